import { closeSync, type Dirent, openSync, readdirSync, readSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';

export const VIDEO_NAME = /\.(?:mp4|mkv|webm|avi|mov|flv|wmv|m4v|ogv)$/i;
export const SUBTITLE_NAME = /\.(?:srt|vtt|ass|ssa)$/i;
/** What lies beside videos without making a folder anything else. */
const COMPANION = /\.(?:json|txt|nfo|url|description|jpe?g|png|webp|part|db|ini)$/i;
const PACKET = 188;
const SYNC_BYTE = 0x47;
const MAX_SAMPLED = 400;

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function headOf(path: string, bytes: number): Buffer {
  const [handle, head] = [openSync(path, 'r'), Buffer.alloc(bytes)];
  try {
    return head.subarray(0, readSync(handle, head));
  } finally {
    closeSync(handle);
  }
}

/** Every packet of an MPEG transport stream starts with the same byte. */
function isTransportStream(path: string): boolean {
  try {
    const head = statOf(path)?.isFile() ? headOf(path, 5 * PACKET) : Buffer.alloc(0);
    return [0, 1, 2, 3, 4].every((packet) => head[packet * PACKET] === SYNC_BYTE) && head.includes(0);
  } catch {
    return false;
  }
}

export function isVideoFile(path: string): boolean {
  return VIDEO_NAME.test(path) || (/\.ts$/i.test(path) && isTransportStream(path));
}

export function entriesOf(folder: string, onError: (error: unknown) => void = () => {}): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(
      ({ name }) => !name.startsWith('.') && name !== 'node_modules',
    );
  } catch (error) {
    onError(error);
    return [];
  }
}

/** Paths from `root`, the shallowest first. A link to a folder is not followed, as it may lead in a circle. */
export function* filesIn(
  root: string,
  isRecursive: boolean,
  onError?: (folder: string, error: unknown) => void,
): Generator<string> {
  const folders = [''];
  for (const folder of folders) {
    for (const entry of entriesOf(join(root, folder), (error) => onError?.(folder, error))) {
      if (!entry.isDirectory()) yield folder + entry.name;
      else if (isRecursive) folders.push(`${folder}${entry.name}/`);
    }
  }
}

/** By count, among the first few hundred files. A video with subtitles counts twice, and thumbnails and the like not at all. */
export function isMostlyVideo(folder: string): boolean {
  let [seen, videos, others, subtitles] = [0, 0, 0, 0];
  for (const file of filesIn(folder, true)) {
    if (++seen > MAX_SAMPLED) break;
    if (SUBTITLE_NAME.test(file)) subtitles++;
    else if (!COMPANION.test(file) || file === 'package.json') {
      if (isVideoFile(join(folder, file))) videos++;
      else others++;
    }
  }
  return videos + Math.min(subtitles, videos) > others;
}
