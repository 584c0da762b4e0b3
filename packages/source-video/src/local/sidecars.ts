import { basename, dirname, join } from 'node:path';
import { stemOf } from '../inputs/detect.js';
import { entriesOf, SUBTITLE_NAME } from '../inputs/files.js';
import { languageCode, languageNamed } from '../transcript/languages.js';

const SUBTITLE_FOLDER = /^(?:subs?|subtitles|captions)$/i;
const QUALIFIER = /^(?:forced|sdh|cc|auto|orig|default|captions|subtitles|subs|transcript|generated|autogen|x)$/;

export interface SubtitleFile {
  readonly path: string;
  readonly language: string | undefined;
  /** It has only the lines that are spoken in another language. */
  readonly isForced: boolean;
}

export interface Sidecars {
  readonly subtitles: readonly SubtitleFile[];
  readonly json: string | undefined;
}

function folded(name: string): string {
  return name.normalize().toLowerCase();
}

/** From `en`, `pt-BR`, `eng` or `English`. Nothing if the words name no language. */
function languageOf([first = '', ...rest]: readonly string[]): string | undefined {
  if (rest.length > 2 || rest.some((part) => !/^(?:[a-z]{2}|[a-z]{4}|\d{3})$/.test(part))) return undefined;
  const code = languageCode(first);
  if (/^[a-z]{2}$/.test(code) || /^(?:yue|fil)$/.test(code)) return [code, ...rest].join('-');
  return languageNamed(first);
}

/** Finds the files that belong to videos. Each folder is listed once. */
export class SidecarFinder {
  readonly #isWanted: (path: string) => boolean;
  readonly #folders: readonly string[];
  readonly #listed = new Map<string, readonly string[]>();

  /** `patterns` may name a folder beside the video, in which subtitles are sought too. */
  constructor(isWanted: (path: string) => boolean, patterns: readonly string[] = []) {
    this.#isWanted = isWanted;
    this.#folders = patterns.map((pattern) => folded(pattern.split(/[\\/]/)[0] ?? ''));
  }

  of(video: string): Sidecars {
    const [folder, stem, name] = [dirname(video), folded(stemOf(video)), folded(basename(video))];
    const files = this.#filesIn(folder);
    const subtitles = files.flatMap((file): SubtitleFile | [] => {
      const own = folded(stemOf(file));
      if (!own.startsWith(stem) || !SUBTITLE_NAME.test(file) || !this.#isWanted(file)) return [];
      const suffix = own.slice((own.startsWith(name) ? name : stem).length);
      const words = suffix.split(/[._ ()[\]-]+/).filter((word) => word && !QUALIFIER.test(word));
      const language = words.length > 0 ? languageOf(words) : undefined;
      // `part-1-intro.srt` is not of `part-1.mp4`, nor `intro-go.srt` of `intro.mp4` if there is an `intro-go.mp4`.
      const isAnothers =
        suffix !== '' &&
        files.some((other) => !/\.(?:srt|vtt|ass|ssa|json|txt)$/i.test(other) && folded(stemOf(other)) === own);
      const isOwn = /^(?:[._ -]|$)/.test(suffix) && (words.length === 0 || language !== undefined) && !isAnothers;
      return isOwn ? { path: join(folder, file), language, isForced: suffix.includes('forced') } : [];
    });
    const json = [`${stem}.json`, `${stem}.info.json`, `${name}.json`].flatMap(
      (wanted) => files.find((file) => folded(file) === wanted) ?? [],
    )[0];
    return { subtitles, json: json && join(folder, json) };
  }

  #filesIn(folder: string): readonly string[] {
    const isSought = (name: string): boolean => SUBTITLE_FOLDER.test(name) || this.#folders.includes(folded(name));
    const files =
      this.#listed.get(folder) ??
      entriesOf(folder)
        .flatMap((entry) =>
          !entry.isDirectory()
            ? entry.name
            : isSought(entry.name)
              ? entriesOf(join(folder, entry.name)).map(({ name }) => `${entry.name}/${name}`)
              : [],
        )
        .sort();
    this.#listed.set(folder, files);
    return files;
  }
}
