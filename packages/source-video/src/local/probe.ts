import type { Facts } from '../details.js';
import { dateOf, known, lineOf } from '../json.js';
import { parseTime, toMillisecond } from '../times.js';
import { ffmpeg } from '../tools/ffmpeg.js';

/** The others are pictures of text. */
const TEXT_CODECS = /^(?:subrip|srt|mov_text|webvtt|ass|ssa|text)$/;
const STREAM = /^ {2,4}Stream #0:(\d+)(?:\[\w+\])?(?:\(([\w-]+)\))?(?:\[\w+\])?: (\w+): (\w+)(.*)/gm;

export interface Probe {
  readonly facts: Facts;
  readonly has: { readonly sound: boolean; readonly picture: boolean };
  readonly subtitles: readonly {
    readonly index: string;
    readonly codec: string;
    readonly language: string | undefined;
    readonly isForced: boolean;
  }[];
}

/** The sections of ffmpeg's metadata format, the file's own first. A backslash keeps the next character as text. */
function sectionsOf(text: string): { name: string; values: Record<string, string> }[] {
  const sections = [{ name: '', values: {} as Record<string, string> }];
  for (const line of text.match(/(?:\\[\s\S]|[^\\\n])+/g) ?? []) {
    const [, key, value = ''] = /^([^=;#]+)=(.*)/s.exec(line) ?? [];
    const section = sections.at(-1);
    if (line.startsWith('[')) sections.push({ name: line.trim(), values: {} });
    else if (key && section) section.values[key.toLowerCase()] = value.replace(/\\([\s\S])/g, '$1');
  }
  return sections;
}

/** A recording that was streamed, as from a browser, does not state its length. */
async function measuredDuration(file: string, signal: AbortSignal): Promise<number> {
  const { log } = await ffmpeg(file, ['-c', 'copy', '-sn', '-f', 'null', '-'], signal);
  return parseTime(log.match(/(?<=time=)[\d:.]+/g)?.at(-1) ?? '0');
}

/** Through ffmpeg itself, since ffmpeg-static has no ffprobe. */
export async function probe(file: string, signal: AbortSignal): Promise<Probe> {
  const { output, log } = await ffmpeg(file, ['-f', 'ffmetadata', '-'], signal);
  const [head, ...sections] = sectionsOf(output);
  const tags = head?.values ?? {};
  const streams = [...log.matchAll(STREAM)].map(([, index = '', language, type, codec = '', rest = '']) => ({
    index,
    language,
    type,
    codec,
    rest,
  }));
  const stated = /^ {2}Duration: ([\d:.]+)/m.exec(log)?.[1];
  const marks = sections.flatMap(({ name, values: { timebase = '1/1000000000', start, title } }) => {
    const [ticks = 1, per = 1] = timebase.split('/').map(Number);
    return name === '[CHAPTER]'
      ? { title: lineOf(title) ?? '', start: toMillisecond(Math.max((Number(start) * ticks) / per, 0)) }
      : [];
  });
  return {
    facts: known({
      title: lineOf(tags.title),
      description: tags.description ?? tags.synopsis ?? tags.comment,
      channel: lineOf(tags.artist ?? tags.author),
      upload_date: dateOf(tags.date),
      duration: stated ? parseTime(stated) : await measuredDuration(file, signal),
      marks,
    }),
    has: { sound: streams.some(({ type }) => type === 'Audio'), picture: streams.some(({ type }) => type === 'Video') },
    subtitles: streams
      .filter(({ type, codec }) => type === 'Subtitle' && TEXT_CODECS.test(codec))
      .map(({ index, codec, language, rest }) => ({
        index,
        codec,
        language: language === 'und' ? undefined : language,
        isForced: rest.includes('(forced)'),
      })),
  };
}
