import { basename, dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SeekersError } from '@seekers/core';
import { percentDecoded } from '@seekers/core/internal';
import type { VideoConfig } from '../config.js';
import { parseAddress } from './addresses.js';
import { isMostlyVideo, isVideoFile, statOf, VIDEO_NAME } from './files.js';

export function stemOf(path: string): string {
  return basename(path, extname(path));
}

/** A file goes by its name, so that a missing one gets a message about videos. */
export function detect(input: string): (VideoConfig & { name: string }) | undefined {
  const stats = statOf(input);
  if (stats?.isDirectory())
    return isMostlyVideo(input) ? { directory: input, name: basename(resolve(input)) } : undefined;
  const address = stats ? undefined : parseAddress(input);
  if (address) return { [address.key]: address.url, name: address.name };
  if (/^\w+:\/\//.test(input)) {
    const path = /^https?:/i.test(input) ? (URL.parse(input)?.pathname ?? '') : '';
    return VIDEO_NAME.test(path) ? { url: input, name: stemOf(percentDecoded(path)) } : undefined;
  }
  // Under the skill's own name, the new one would replace it and its other sources.
  if (/(?:^|[\\/])video_data[\\/]metadata\.json$/.test(input))
    return { from_json: input, name: `${basename(dirname(dirname(resolve(input))))}-videos` };
  return isVideoFile(input) ? { path: input, name: stemOf(input) } : undefined;
}

/** For an input that the caller says is video, even if it does not look it. */
export function configFor(input: string): VideoConfig {
  if (typeof input !== 'string' || input === '')
    throw new SeekersError('config', 'A video needs an address or a path, as text.');
  if (statOf(join(input, 'video_data')) || basename(input) === 'video_data' || input.endsWith('.json'))
    return { from_json: input };
  if (statOf(input) === undefined && (/^https?:\/\//i.test(input) || parseAddress(input))) return { url: input };
  return { path: input.startsWith('file://') ? fileURLToPath(input) : input };
}
