import { type Box, isNear } from './geometry.js';
import type { Word } from './page.js';

/** No gutter between columns is narrower, and few spaces are wider. In ems. */
const RUN_GAP = 0.9;

/** Words that were set one after another along a baseline, with their superscripts and subscripts. */
export interface Run extends Box {
  readonly words: readonly Word[];
  readonly y: number;
  readonly size: number;
}

/** The word whose size and baseline most of the characters share. A large one counts for more than a script. */
function typicalWord(words: readonly Word[]): Word | undefined {
  const first = words[0];
  if (words.every(({ size, y }) => size === first?.size && y === first.y)) return first;
  const weights = new Map<number, number>();
  let [best, most] = [first, 0];
  for (const word of words) {
    const key = Math.round(word.size * 4) + 1000 * Math.round(word.y);
    const weight = (weights.get(key) ?? 0) + word.text.length * word.size ** 3;
    weights.set(key, weight);
    if (weight > most) [best, most] = [word, weight];
  }
  return best;
}

export function toRun(words: readonly Word[]): Run {
  const { y = 0, size = 0 } = typicalWord(words) ?? {};
  let left = Number.POSITIVE_INFINITY;
  let right = Number.NEGATIVE_INFINITY;
  for (const word of words) {
    if (word.left < left) left = word.left;
    if (word.right > right) right = word.right;
  }
  return { words, left, right, top: y - 0.75 * size, bottom: y + 0.2 * size, y, size };
}

function follows(word: Word, last: Word): boolean {
  const size = Math.max(word.size, last.size);
  const rise = isNear(word.size, last.size, 0.1 * size) ? 0.35 : 0.6;
  return (
    word.left > last.left - 0.1 * size && word.left - last.right < RUN_GAP * size && isNear(word.y, last.y, rise * size)
  );
}

/** In the order in which they were set. */
export function runsOf(words: readonly Word[]): Run[] {
  const runs: Run[] = [];
  let from = 0;
  words.forEach((word, at) => {
    const next = words[at + 1];
    if (next && follows(next, word)) return;
    runs.push(toRun(words.slice(from, at + 1)));
    from = at + 1;
  });
  return runs;
}

/** Whole lines, however wide their gaps, in the order in which they were set. That keeps the columns of a page apart. */
export function linesOf(words: readonly Word[]): Run[] {
  const lines: Word[][] = [];
  for (const word of words) {
    const last = lines.at(-1)?.at(-1);
    if (last && isNear(word.y, last.y, 0.3 * word.size) && word.left > last.left) lines.at(-1)?.push(word);
    else lines.push([word]);
  }
  return lines.map(toRun);
}

/** Joins the runs that share a baseline. Top to bottom, each from left to right. */
export function rowsOf(runs: readonly Run[]): Run[] {
  const rows: { anchor: Run; runs: Run[] }[] = [];
  for (const run of runs.toSorted((a, b) => a.y - b.y || a.left - b.left)) {
    const row = rows.at(-1);
    const size = Math.max(run.size, row?.anchor.size ?? 0);
    const isScript =
      row &&
      Math.min(run.size, row.anchor.size) < 0.82 * size &&
      Math.min(run.words.length, row.anchor.words.length) < 4;
    if (row && run.y - row.anchor.y < Math.min((isScript ? 0.55 : 0.3) * size, 7)) {
      row.runs.push(run);
      if (run.size > row.anchor.size) row.anchor = run;
    } else rows.push({ anchor: run, runs: [run] });
  }
  return rows.map(({ anchor, runs: own }) =>
    own.length === 1 ? anchor : toRun(own.sort((a, b) => a.left - b.left).flatMap(({ words }) => words)),
  );
}

/** Whether a space stands between two neighbours on a line. */
export function isSpaced(before: Word, word: Word): boolean {
  return word.spaces > 0 || word.left - before.right > 0.14 * Math.max(word.size, before.size);
}

export function textOf(words: readonly Word[]): string {
  let text = '';
  let before: Word | undefined;
  for (const word of words) {
    text += before && isSpaced(before, word) ? ` ${word.text}` : word.text;
    before = word;
  }
  return text;
}
