import { isNear, middleOf, widthOf } from './geometry.js';
import type { Font, Word } from './page.js';
import { linesOf, type Run } from './runs.js';

/** In ems, beside roman and typewriter type. */
const USUAL_PITCHES = [0.6, 0.63];

/** Cells of one width, and the left edge of any one of them. */
interface Grid {
  readonly pitch: number;
  readonly origin: number;
}

function isLoneLetter({ text, font, spaces }: Word): boolean {
  return text.length === 1 && spaces === 0 && !font.isMath && !font.isMono && /[a-z]/i.test(text);
}

/** The grid that a word shows whose letters are evenly spread over as many cells. */
function gridOf(line: Run): Grid | undefined {
  const { words } = line;
  const gapAfter = (at: number): number => (words[at + 1]?.left ?? Number.NaN) - (words[at]?.right ?? 0);
  for (let from = 0, to = 0; from < words.length; from = ++to) {
    const [first, gap] = [words[from], gapAfter(from)];
    if (!first || !isLoneLetter(first)) continue;
    while (isNear(gapAfter(to), gap, 0.02 * first.size) && isLoneLetter(words[to + 1] ?? first)) to++;
    const letters = words.slice(from, to + 1);
    const pitch = ((words[to]?.right ?? 0) - first.left + 2 * gap) / letters.length;
    const isWord = letters.length > 2 && letters.some(({ text }) => /[a-z]/.test(text));
    if (!isWord || gap > 0.3 * first.size || !isNear(pitch / first.size, 0.6, 0.06)) continue;
    // Signs beside the word may share its cells, and the usual widths are then nearer the truth.
    const [opening = first] = codeOf(line);
    const usual = USUAL_PITCHES.map((ems) => ems * first.size).map((each) => ({
      pitch: each,
      origin: middleOf(opening) - (each * opening.text.length) / 2,
    }));
    const grid = [{ pitch, origin: first.left - gap }, ...usual].find(
      (each) => isNear(each.pitch / first.size, 0.615, 0.03) && fits(line, each),
    );
    if (grid) return grid;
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

/** The words between spaces. A letter may lie well off its cell, but a whole word lies on its own. */
function tokensOf(row: Run, { pitch }: Grid): { whole: Word; parts: Word[] }[] {
  const tokens: { whole: Word; parts: Word[] }[] = [];
  for (const word of codeOf(row)) {
    const last = tokens.at(-1);
    if (last && word.left - last.whole.right < 0.65 * pitch) {
      last.whole = { ...last.whole, text: last.whole.text + word.text, right: word.right };
      last.parts.push(word);
    } else tokens.push({ whole: word, parts: [word] });
  }
  return tokens;
}

function fits(row: Run, grid: Grid): boolean {
  return tokensOf(row, grid).every(({ whole }) => {
    const cell = cellOf(whole, grid);
    return isNear(cell, Math.round(cell), 0.3) && isNear(widthOf(whole) / grid.pitch, whole.text.length - 0.25, 0.75);
  });
}

/** Moves the words into their cells, and returns those that have become a part of the one before. */
function snap(row: Run, grid: Grid, font: Font): Word[] {
  return tokensOf(row, grid).flatMap(({ whole, parts: [first, ...others] }) => {
    const left = grid.origin + Math.round(cellOf(whole, grid)) * grid.pitch;
    if (first)
      Object.assign(first, {
        text: whole.text,
        left,
        right: left + whole.text.length * grid.pitch,
        font,
        y: row.y,
        size: row.size,
      });
    return others;
  });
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
    if (!grid) return;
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
