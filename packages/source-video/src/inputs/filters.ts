import type { Settings } from '../config.js';
import { dateOf } from '../json.js';
import { clock } from '../times.js';
import type { VideoDetails } from '../video.js';

/** A pattern is a part of the title in any letter case, where `*` stands for anything, or else a regular expression. */
function fits(title: string, pattern: string): boolean {
  const text = title.toLowerCase();
  let from = 0;
  const hasParts = pattern
    .toLowerCase()
    .split('*')
    .every((part) => {
      const at = text.indexOf(part, from);
      from = at + part.length;
      return at >= 0;
    });
  try {
    // `C++`, `.NET` and `[live]` are meant as they stand.
    return hasParts || (/^\^|\$$|\||\\[dbsw]|\.[*+]/.test(pattern) && new RegExp(pattern, 'i').test(title));
  } catch {
    return false;
  }
}

/** Why a video of a list is left out, if it is. What is not known of it rules nothing out. */
export function exclusionOf(
  { title, duration, view_count: views, upload_date: date }: Partial<VideoDetails>,
  settings: Settings,
): string | undefined {
  const {
    min_duration,
    max_duration,
    min_views = 0,
    title_include_patterns: wanted = [],
    title_exclude_patterns: unwanted = [],
  } = settings;
  if (title && wanted.length > 0 && !wanted.some((pattern) => fits(title, pattern)))
    return 'its title fits none of title_include_patterns';
  if (title && unwanted.some((pattern) => fits(title, pattern))) return 'its title fits title_exclude_patterns';
  if (duration && duration < min_duration) return `it lasts ${clock(duration)}, and --min-duration is ${min_duration}`;
  if (duration && duration > max_duration) return `it lasts ${clock(duration)}, and --max-duration is ${max_duration}`;
  if (views !== undefined && views < min_views) return `its views are ${views}, and --min-views is ${min_views}`;
  const first = dateOf(settings.upload_after) ?? '';
  return date && date < first ? `it is from ${date}, and --upload-after is ${first}` : undefined;
}
