import { isNear, middleOf, widthOf } from './geometry.js';
import type { Font, Word } from './page.js';
import { linesOf, type Run } from './runs.js';

/** Cells of one width, and the left edge of any one of them. */
interface Grid {
  readonly pitch: number;
  readonly origin: number;
}

function isLoneLetter({ text, font, spaces }: Word): boolean {
  return text.length === 1 && spaces === 0 && !font.isMath && !font.isMono && /[a-z]/i.test(text);
}

/** The grid that a word shows whose letters are evenly spread over as many cells. */
function gridOf({ words }: Run): Grid | undefined {
  const gapAfter = (at: number): number => (words[at + 1]?.left ?? Number.NaN) - (words[at]?.right ?? 0);
  for (let from = 0, to = 0; from < words.length; from = ++to) {
    const [first, gap] = [words[from], gapAfter(from)];
    if (!first || !isLoneLetter(first)) continue;
    while (isNear(gapAfter(to), gap, 0.02 * first.size) && isLoneLetter(words[to + 1] ?? first)) to++;
    const letters = words.slice(from, to + 1);
    const pitch = ((words[to]?.right ?? 0) - first.left + 2 * gap) / letters.length;
    const isWord = letters.length > 2 && letters.some(({ text }) => /[a-z]/.test(text));
    if (isWord && gap < 0.3 * first.size && isNear(pitch / first.size, 0.615, 0.03))
      return { pitch, origin: first.left - gap };
  }
  return undefined;
}

function cellOf(word: Word, { pitch, origin }: Grid): number {
  return (middleOf(word) - origin) / pitch - word.text.length / 2;
}

/** Without its line number. */
function codeOf({ words, size }: Run): readonly Word[] {
  const [first, second] = words;
  const isNumber = first && /^\d+$/.test(first.text) && (!second || second.left - first.right > 0.8 * size);
  return isNumber ? words.slice(1) : words;
}

function fits(row: Run, grid: Grid): boolean {
  return codeOf(row).every((word) => {
    const [cell, { length }] = [cellOf(word, grid), word.text];
    const width = widthOf(word) / grid.pitch;
    return isNear(cell, Math.round(cell), 0.42) && (length < 3 || isNear(width, length, 0.4 + 0.24 * length));
  });
}

/** Moves the words into their cells, and returns those that have become a part of the one before. */
function snap(row: Run, grid: Grid, font: Font): Word[] {
  const absorbed: Word[] = [];
  let last: Word | undefined;
  for (const word of codeOf(row)) {
    const left = grid.origin + Math.round(cellOf(word, grid)) * grid.pitch;
    const right = left + word.text.length * grid.pitch;
    if (last && left < last.right + grid.pitch / 2) {
      Object.assign(last, { text: last.text + word.text, right });
      absorbed.push(word);
    } else last = Object.assign(word, { left, right, font, y: row.y, size: row.size });
  }
  return absorbed;
}

/** LaTeX's listings spread a proportional font over fixed cells, `l i k e  t h i s`. Such lines become monospaced. */
export function gatherSpread(words: Word[]): Word[] {
  if (!words.some((word, at) => at > 1 && isLoneLetter(word) && words.slice(at - 2, at).every(isLoneLetter)))
    return words;
  const font: Font = { name: '', isMono: true, isBold: false, isItalic: false, isMath: false };
  const lines = linesOf(words);
  const absorbed = new Set<Word>();
  let done = -1;
  lines.forEach((seed, at) => {
    const grid = at > done && gridOf(seed);
    if (!grid || !fits(seed, grid)) return;
    const joins = (line: Run | undefined, beside: Run = seed): boolean =>
      line !== undefined && line.size < 1.1 * seed.size && isNear(line.y, beside.y, 4 * seed.size) && fits(line, grid);
    let [from, to] = [at, at];
    while (from - 1 > done && joins(lines[from - 1], lines[from])) from--;
    while (joins(lines[to + 1], lines[to])) to++;
    for (const line of lines.slice(from, to + 1)) for (const word of snap(line, grid, font)) absorbed.add(word);
    done = to;
  });
  return words.filter((word) => !absorbed.has(word));
}
