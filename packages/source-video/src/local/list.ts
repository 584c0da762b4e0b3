import { basename, join, resolve } from 'node:path';
import { SeekersError } from '@seekers/core';
import { codeOf, globsOf } from '@seekers/core/internal';
import { filesIn, isVideoFile, statOf } from '../inputs/files.js';
import type { Job, Listing } from '../recording.js';
import { localVideo } from './file.js';
import { SidecarFinder } from './sidecars.js';

/** Without patterns, everything fits. */
async function matcherOf(patterns: readonly string[] | undefined): Promise<(path: string) => boolean> {
  const globs = globsOf(patterns);
  return globs.length > 0 ? (await import('picomatch')).default(globs, { nocase: true }) : () => true;
}

async function finderFor({ settings: { subtitle_patterns: patterns } }: Job): Promise<SidecarFinder> {
  return new SidecarFinder(await matcherOf(patterns), patterns);
}

/** `2` before `10`, and a folder's files together. */
function inNaturalOrder(paths: readonly string[]): string[] {
  const keyOf = (path: string): string =>
    path
      .normalize('NFD')
      .toLowerCase()
      .replace(/\.\w+$/, '')
      .replace(/\d+/g, (digits) => digits.padStart(20, '0'))
      .replaceAll('/', '\0');
  return paths
    .map((path) => ({ path, key: `${keyOf(path)}\0\0${path}` }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ path }) => path);
}

export async function listFolder(given: string, job: Job): Promise<Listing> {
  const [root, { settings, context }] = [resolve(given), job];
  if (!statOf(root)?.isDirectory())
    throw new SeekersError('source', `${given} ${statOf(root) ? 'is not a folder' : 'does not exist'}.`);
  const [title, isWanted, finder] = [basename(root), await matcherOf(settings.file_patterns), await finderFor(job)];
  const files = [
    ...filesIn(root, settings.recursive, (folder, error) =>
      context.warn(`${title}/${folder} cannot be read (${codeOf(error)}).`),
    ),
  ];
  const candidates = inNaturalOrder(files.filter((file) => isWanted(file) && isVideoFile(join(root, file)))).map(
    (file, at) => ({
      ...localVideo(join(root, file), `${title}/${file}`, finder.of(join(root, file)), job),
      playlist: { title: [title, ...file.split('/').slice(0, -1)].join('/'), origin: title, index: at + 1 },
    }),
  );
  return { origin: title, title, candidates };
}

export async function listFile(given: string, job: Job): Promise<Listing> {
  const path = resolve(given);
  if (statOf(path)?.isDirectory()) return listFolder(path, job);
  return {
    origin: basename(path),
    candidates: [localVideo(path, basename(path), (await finderFor(job)).of(path), job)],
  };
}
