import { readsAsProse } from '@seekers/core/internal';
import type { About } from './engine/about.js';
import { isNear } from './page/geometry.js';
import type { Page } from './page/page.js';
import { rowsOf, runsOf, textOf } from './page/runs.js';
import { HEADING_RATIO, type Survey, sizeClass } from './survey/survey.js';

/** What programs write where the author gave no title. */
const NO_TITLE =
  /^(?:untitled|microsoft \w+ -|slide \d|document\d*$|about:blank)|\.(?:docx?|odt|tex|dvi|html?|pdf|indd|md|txt|ps)$|^\W*$/i;

/** The title and version that a PDF states, in its metadata or on its cover. */
export function describe(
  about: About,
  cover: Page | undefined,
  { bodySize, chapterSize = 0 }: Survey,
): { title: string | undefined; version: string | undefined } {
  const rows = rowsOf(runsOf(cover?.words ?? [])).filter(({ words }) => /\p{L}/u.test(textOf(words)));
  const largest = Math.max(...rows.map(({ size }) => size));
  // With no cover, the largest type on the first page is only the first chapter's.
  const isChapter = sizeClass(largest) <= chapterSize && rows.some(({ words }) => readsAsProse(textOf(words)));
  const isTitle = (at: number): boolean =>
    isNear(rows[at]?.size ?? 0, largest, 0.3) && largest >= HEADING_RATIO * bodySize && !isChapter;
  const from = rows.findIndex((_, at) => isTitle(at));
  const end = rows.findIndex((_, at) => at > from && !isTitle(at));
  const printed = from < 0 ? [] : rows.slice(from, Math.min(end < 0 ? rows.length : end, from + 3));
  const opening = rows.slice(0, 8).map(({ words }) => textOf(words));
  return {
    title: NO_TITLE.test(about.title) ? printed.map(({ words }) => textOf(words)).join(' ') || undefined : about.title,
    version: opening
      .filter(({ length }) => length < 70)
      .flatMap((text) => /\b(?:version|release) v?(\d+(?:\.\d+)+)/i.exec(text)?.[1] ?? [])[0],
  };
}
