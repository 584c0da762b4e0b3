import { isNear } from '../page/geometry.js';
import type { Word } from '../page/page.js';
import { textOf } from '../page/runs.js';
import { shareOf } from '../page/tally.js';
import { type Element, inkShare, type Line, segmentsOf } from './flow.js';
import { lettersOf, spellingsOf } from './titles.js';

const MAX_TITLE_LINES = 4;
/** How far below its destination a heading can stand, in points. */
const REACH = 160;

/** The elements that spell a title of the outline. */
export interface Match {
  readonly at: number;
  readonly count: number;
  /** Set if the title is only so many words of a line whose text goes on. */
  readonly words?: number;
}

function linesFrom(elements: readonly Element[], at: number): Line[] {
  const lines: Line[] = [];
  for (const line of elements.slice(at, at + MAX_TITLE_LINES)) {
    if (line.kind !== 'line') break;
    lines.push(line);
  }
  return lines;
}

function spelledAt(elements: readonly Element[], at: number, wanted: readonly string[]): number {
  let text = '';
  // Room for its number, spaces and punctuation.
  const limit = 2 * Math.max(...wanted.map(({ length }) => length)) + 30;
  return (
    linesFrom(elements, at).findIndex((line) => {
      const words = line.words.filter(({ size, y }) => size > 0.8 * line.size || y >= line.y);
      text += ` ${textOf(words)}`;
      return (
        text.length < limit &&
        [...new Set([text, text + line.text.slice(textOf(words).length)])].some((each) =>
          spellingsOf(each.trim()).some((spelling) => wanted.includes(spelling)),
        )
      );
    }) + 1
  );
}

function prominence(line: Line, bodySize: number): number {
  return line.size / bodySize + 0.1 * inkShare(line, ({ font }) => font.isBold);
}

function leadingWords(words: readonly Word[], wanted: readonly string[]): number {
  return (
    words
      .slice(0, 20)
      .findIndex((_, at) => spellingsOf(textOf(words.slice(0, at + 1))).some((spelling) => wanted.includes(spelling))) +
    1
  );
}

/** A title that runs into its paragraph, or a name with its description beside it. */
function runIn(elements: readonly Element[], at: number, wanted: readonly string[]): Match | undefined {
  const [line, ...below] = linesFrom(elements, at);
  const words = line ? leadingWords(line.words, wanted) : 0;
  const rest = line?.words[words];
  if (!line || !rest || words === 0 || rest.font === line.words[words - 1]?.font) return undefined;
  if (!rest.font.isItalic || !segmentsOf(line).some(([first]) => first === rest)) return { at, count: 1, words };
  const end = below.findIndex(
    (each, index) => !isNear(each.left, rest.left, 2) || each.y - line.y > 1.4 * (index + 1) * line.size,
  );
  return { at, count: 1 + (end < 0 ? below.length : end) };
}

/** Finds a title on its page: at or soon after `y` if that is known, and in the most prominent type. */
export function findTitle(
  elements: readonly Element[],
  title: string,
  y: number | undefined,
  bodySize: number,
): Match | undefined {
  const wanted = spellingsOf(title);
  const lines = elements.flatMap((line, at) => (line.kind === 'line' ? { line, at } : []));
  const near = y === undefined ? [] : lines.filter(({ line }) => line.y > y - 1.5 * line.size && line.y < y + REACH);
  const best = (among: typeof lines): Match | undefined => {
    const found = among.map(({ line, at }) => ({
      at,
      count: spelledAt(elements, at, wanted),
      rank: prominence(line, bodySize),
    }));
    return found.filter(({ count }) => count > 0).sort((a, b) => Math.round(10 * (b.rank - a.rank)))[0];
  };
  const standsOut = ({ line }: { line: Line }): boolean => prominence(line, bodySize) > 1.05;

  // The outline cannot spell formulas and logos.
  const resembles = ({ line }: { line: Line }): boolean =>
    shareOf(title.split(' '), (word) => lettersOf(line.text).includes(lettersOf(word))) >= 0.6;
  const similar = (): Match | undefined => {
    const at = near.filter(standsOut).slice(0, 3).find(resembles)?.at;
    return at === undefined ? undefined : { at, count: 1 };
  };
  const opening = (): Match | undefined => near.slice(0, 4).flatMap(({ at }) => runIn(elements, at, wanted) ?? [])[0];
  return (
    best(near.filter(standsOut)) ??
    best(near.slice(0, 3)) ??
    opening() ??
    best(lines.filter(standsOut)) ??
    similar() ??
    best(y === undefined ? lines : near)
  );
}
