import { parseTime } from '../times.js';
import type { Caption, SpokenWord, Transcript } from '../video.js';
import { type Cue, cuesOf } from './cues.js';
import type { Offer } from './languages.js';
import { decodeEntities, joinWords, VOICE, withoutStyling, wordsOf } from './markup.js';

const WORD_TIME = /<((?:\d+:)?\d\d:\d\d\.\d{3})>/;
/** No screen holds more, so no more can have been on the last one. */
const MAX_REPEATED_WORDS = 100;

interface Token {
  readonly word: string;
  readonly start: number;
  readonly opensLine: boolean;
}

interface Screen {
  readonly start: number;
  readonly end: number;
  readonly tokens: readonly Token[];
  readonly isTimed: boolean;
  readonly speaker: string | undefined;
}

function toScreen({ start, end, lines }: Cue): Screen {
  const tokens: Token[] = [];
  let [time, isTimed, speaker] = [start, false, undefined as string | undefined];
  for (const line of lines) {
    const from = tokens.length;
    const named = line.replace(VOICE, (_, name: string) => {
      if (speaker !== undefined && name !== speaker) return ` ${name}: `;
      speaker = name;
      return '';
    });
    let isJoined = false;
    withoutStyling(named)
      .split(WORD_TIME)
      .forEach((part, at) => {
        if (at % 2 === 1) [time, isTimed] = [parseTime(part), true];
        else {
          const words = wordsOf(decodeEntities(part));
          // A time may stand within a word.
          const last = isJoined && /^\S/.test(part) ? tokens.pop() : undefined;
          if (last) tokens.push({ ...last, word: last.word + (words.shift() ?? '') });
          for (const word of words) tokens.push({ word, start: time, opensLine: tokens.length === from });
          isJoined = part === '' ? isJoined : /\S$/.test(part);
        }
      });
  }
  return { start, end: Math.max(start, end), tokens, isTimed, speaker };
}

/** How many words at the start of a screen were at the end of the one just before. */
function repeatedWords(before: Screen | undefined, { start, tokens, isTimed }: Screen): number {
  if (!before || start > before.end + 0.25) return 0;
  const old = before.tokens;
  for (let count = Math.min(old.length, tokens.length, MAX_REPEATED_WORDS); count > 0; count--) {
    const from = old.length - count;
    const endsLine = tokens[count]?.opensLine ?? !isTimed;
    const isWhole = isTimed ? endsLine && old[from]?.opensLine : old[from]?.opensLine || count > 2;
    if (isWhole && old.slice(from).every(({ word }, at) => word === tokens[at]?.word)) return count;
  }
  return 0;
}

function timedWords(tokens: readonly Token[], end: number): SpokenWord[] {
  return tokens.map(({ word, start }, at) => ({ word, start, end: Math.max(tokens[at + 1]?.start ?? end, start) }));
}

/** Nothing if the text has no cues with words. Rolling captions, which show each line two or three times, give it once. */
export function readSubtitles(
  text: string,
  source: Transcript['source'],
  { language, kind }: Offer,
): Transcript | undefined {
  const screens = cuesOf(text)
    .map(toScreen)
    .filter(({ tokens }) => tokens.length > 0);
  const repeats = screens.map((screen, at) => repeatedWords(screens[at - 1], screen));
  const rolls = screens.filter(
    ({ tokens }, at) =>
      repeats[at] && (repeats[at] < tokens.length || repeats[at] < (screens[at - 1]?.tokens.length ?? 0)),
  ).length;
  // People repeat themselves too, but not all the time.
  const isRolling = rolls > 0.3 * screens.length;

  let speaker: string | undefined;
  const captions = screens.flatMap((screen, at): Caption | [] => {
    const { start, end, isTimed } = screen;
    // A cue may be drawn twice, as an outline and a fill.
    const isEcho = screens[at - 1]?.start === start && repeats[at] === screen.tokens.length;
    const tokens = screen.tokens.slice(isRolling || isEcho ? repeats[at] : 0);
    if (tokens.length === 0) return [];
    const lead = screen.speaker && screen.speaker !== speaker ? `${screen.speaker}: ` : '';
    speaker = screen.speaker ?? speaker;
    return {
      start,
      end,
      text: lead + joinWords(tokens.map(({ word }) => word)),
      ...(isTimed && { words: timedWords(tokens, end) }),
    };
  });
  if (captions.length === 0) return undefined;
  return { source, kind: isRolling && kind === 'manual' ? 'automatic' : kind, ...(language && { language }), captions };
}
