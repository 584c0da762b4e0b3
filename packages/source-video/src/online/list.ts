import { groupBy, withoutLogin } from '@seekers/core/internal';
import { cached } from '../cache.js';
import type { InputKey } from '../config.js';
import { factsOf } from '../details.js';
import { addressOf, watchUrl } from '../inputs/addresses.js';
import { type Json, known, lineOf, records } from '../json.js';
import type { Job, Listing } from '../recording.js';
import { ytDlpInfo } from '../tools/yt-dlp.js';
import type { VideoDetails } from '../video.js';
import { onlineVideo } from './video.js';

const MAX_LISTED = 5000;
const LOGIN = /(?<=^https?:\/\/)[^/?#]*@/;

interface List {
  readonly title: string | undefined;
  readonly entries: readonly { readonly url: string; readonly known: Partial<VideoDetails> }[];
}

function entriesOf(info: Json): List['entries'] {
  return records(info.entries).flatMap((entry) => {
    if (entry.entries) return entriesOf(entry);
    const isYoutube = entry.ie_key === 'Youtube' && /^[\w-]{11}$/.test(String(entry.id));
    const url = isYoutube ? watchUrl(String(entry.id)) : (lineOf(entry.webpage_url ?? entry.url) ?? '');
    const { title, duration, view_count, upload_date } = factsOf(entry);
    return /^https?:\/\//.test(url)
      ? { url: url.replace(LOGIN, ''), known: known({ title, duration, view_count, upload_date }) }
      : [];
  });
}

/** A list's login is kept out of the cache, and given back to the entries on its own site. */
function withLoginOf(list: string, entry: string): string {
  return URL.parse(list)?.origin === URL.parse(entry)?.origin
    ? entry.replace('://', () => `://${LOGIN.exec(list)?.[0] ?? ''}`)
    : entry;
}

export async function listOnline(given: InputKey, value: string, job: Job): Promise<Listing> {
  const { key, url } = addressOf(given, value);
  if (key === 'url') {
    const candidate = onlineVideo(url, job);
    return { origin: candidate.origin, candidates: [candidate] };
  }
  const origin = withoutLogin(url);
  const read = async (): Promise<List> => {
    const info = await ytDlpInfo(url, ['--yes-playlist', '--playlist-items', `1:${MAX_LISTED}`], job.context);
    return {
      title: lineOf(key === 'channel' ? (info.channel ?? info.title) : info.title),
      entries: [...groupBy(entriesOf(info), (entry) => entry.url).values()].map(([first]) => first),
    };
  };
  // A list is read every time, so that new videos are found.
  const { title = origin, entries } = await cached(
    job.context,
    { origin, key: url, isOnline: true },
    ['list'],
    read,
    () => false,
  );
  const ordered =
    key === 'channel' ? entries.toSorted((a, b) => (b.known.view_count ?? -1) - (a.known.view_count ?? -1)) : entries;
  const candidates = ordered.map((entry, at) => ({
    ...onlineVideo(withLoginOf(url, entry.url), job),
    known: entry.known,
    playlist: { title, origin, index: at + 1 },
  }));
  return { origin, title, candidates, isCut: entries.length >= MAX_LISTED };
}
