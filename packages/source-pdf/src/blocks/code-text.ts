import { indentOf, isCjk, isRaised, type Line, stepBetween } from '../layout/flow.js';
import { isNear, widthOf } from '../page/geometry.js';
import type { Word } from '../page/page.js';
import { isSpaced, toRun } from '../page/runs.js';
import { median, shareOf } from '../page/tally.js';
import type { Code } from './block.js';
import { isLineNumber } from './code-lines.js';
import { straightened } from './typography.js';
import { BROKEN_END, BROKEN_START, jointsOf } from './wraps.js';

const MAX_SPACES = 200;
/** The width of a space in a proportional font, in ems. */
const SPACE = 0.265;
/** A number at the start of the lines that counts them, and is not the data that they show. */
function withoutNumbers(lines: readonly Line[]): readonly Line[] {
  const numbers = lines.map(({ words }) => Number(/^(\d{1,4})[:.|]?$/.exec(words[0]?.text ?? '')?.[1] ?? Number.NaN));
  const present = numbers.filter((number) => !Number.isNaN(number));
  const isCounting = present.every((number, at) => at === 0 || number > (present[at - 1] ?? 0));
  const isApart = ({ words }: Line): boolean => isLineNumber(words[0], words[1]);
  const isPlain =
    lines.length > 2 &&
    numbers.every((number, at) => number === Math.max(numbers[0] ?? 0, 1) + at) &&
    shareOf(lines, ({ text }) => /[(){};=]/.test(text)) >= 0.4;
  if (!isCounting || !(isPlain || lines.some(isApart))) return lines;
  return lines.map((line) => (isPlain || isApart(line) ? { ...line, ...toRun(line.words.slice(1)), y: line.y } : line));
}

/** The width of a character's cell. LaTeX's listings make cells wider than their glyphs. */
function pitchOf(lines: readonly Line[], origin: number): number {
  const words = lines.flatMap((line) => line.words.map((word) => ({ word, x: word.left - line.frame.left - origin })));
  const own = words.filter(({ word }) => word.font.isMono || !lines[0]?.words[0]?.font.isMono).slice(0, 200);
  const widths = own.map(({ word }) => widthOf(word) / word.text.length);
  const glyph = median(widths) || 0.6 * (lines[0]?.size ?? 10);
  if (Math.max(...widths) - Math.min(...widths) < 0.02 * glyph) return glyph;
  const misfit = (pitch: number): number =>
    own.reduce((sum, { x }) => sum + Math.abs(x / pitch - Math.round(x / pitch)), 0);
  let best = glyph;
  for (let step = -5; step <= 40; step++)
    if (misfit(glyph * (1 + step / 400)) < misfit(best) - 0.05) best = glyph * (1 + step / 400);
  return best;
}

/** Some typesetters squeeze the spaces of a listing, its indentation too. */
function spaceWidthOf(lines: readonly Line[], pitch: number): number {
  const gaps = lines.flatMap(({ words }) =>
    words.map((word, at) =>
      word.font.isMono && words[at - 1]?.font.isMono ? word.left - (words[at - 1]?.right ?? 0) : 0,
    ),
  );
  const usual = median(gaps.filter((gap) => gap > 0.4 * pitch && gap < 1.25 * pitch));
  return usual > 0 && usual < 0.85 * pitch ? usual : pitch;
}

function spaces(count: number): string {
  return ' '.repeat(Math.min(Math.max(count, 0), MAX_SPACES));
}

function lineText(line: Line, pitch: number | undefined): string {
  const between = (before: Word, word: Word): number => {
    const isOnGrid = pitch !== undefined && (before.font.isMono || before.font === word.font);
    const cells = Math.round((word.left - before.right) / (pitch ?? SPACE * word.size) - 0.1);
    if (pitch === undefined) return word.spaces || Number(isSpaced(before, word));
    return isOnGrid && word.font.isMono
      ? Math.max(cells, Math.min(word.spaces, 1))
      : Math.max(cells, Number(isSpaced(before, word) && !isCjk(word.text)));
  };
  const words = line.words.filter((word) => !(isRaised(word, line) && typeof word.link === 'object'));
  return words.map((word, at) => spaces(at === 0 ? 0 : between(words[at - 1] ?? word, word)) + word.text).join('');
}

/** With flexible columns, LaTeX indents in steps that are a little short of whole cells. */
function cellsOf(offsets: readonly number[], pitch: number): number[] {
  const unit = Math.min(...offsets.filter((offset) => offset > 1.2 * pitch));
  const isStepped =
    Number.isFinite(unit) && offsets.every((offset) => isNear(offset / unit, Math.round(offset / unit), 0.02));
  return offsets.map((offset) =>
    isStepped ? Math.round(offset / unit) * Math.round(unit / pitch) : Math.round(offset / pitch),
  );
}

/** Without a grid, the smallest step of indentation is taken for one level. */
function levelsOf(offsets: readonly number[], size: number): number[] {
  const unit = Math.min(...offsets.filter((offset) => offset > 0.3 * size));
  const width = unit < 3 * SPACE * size ? 2 : 4;
  return offsets.map((offset) => (Number.isFinite(unit) ? Math.round(offset / unit) * width : 0));
}

function blankLines(lines: readonly Line[]): number[] {
  const steps = lines.map((line, at) =>
    at > 0 && stepBetween(lines[at - 1] ?? line, line) ? line.y - (lines[at - 1]?.y ?? 0) : 0,
  );
  const size = Math.max(...lines.map((line) => line.size));
  const least = Math.min(...steps.filter((step) => step > 0.8 * size));
  const leading = least < 1.9 * size ? least : 1.2 * size;
  return steps.map((step) => Math.min(Math.max(Math.round(step / leading + 0.1) - 1, 0), 4));
}

/** Rebuilds a listing's text from where its glyphs lie. */
export function codeBlock(given: readonly [Line, ...Line[]], method: Code['method'], isGridded: boolean): Code {
  const lines = withoutNumbers(given);
  const filled = lines.filter(({ words }) => words.length > 0);
  // A frame's margin is an estimate, where a panel's edge is exact.
  const inset = (line: Line): number => (line.panel && given[0].panel ? line.left - line.panel.left : indentOf(line));
  const origin = Math.min(...filled.filter(({ text }) => !BROKEN_START.test(text)).map(inset));
  const pitch = isGridded ? spaceWidthOf(filled, pitchOf(filled, Math.min(...filled.map(indentOf)))) : undefined;
  const offsets = lines.map((line) => (line.words.length > 0 ? inset(line) - origin : 0));
  const indents = pitch ? cellsOf(offsets, pitch) : levelsOf(offsets, given[0].size);
  const joints = jointsOf(given, lines, offsets, pitch);
  const blanks = blankLines(lines);

  let code = '';
  lines.forEach((line, at) => {
    const text = lineText(line, pitch);
    const end = BROKEN_END.exec(code.slice(-12));
    if (end) code = code.slice(0, -end[0].length) + end[1] + text;
    else if (BROKEN_START.test(text)) code += text.replace(BROKEN_START, '');
    else if (joints[at] !== undefined) code += joints[at] + text;
    else code += `${at > 0 ? '\n' : ''}${'\n'.repeat(blanks[at] ?? 0)}${text && spaces(indents[at] ?? 0)}${text}`;
  });
  const text = code
    .split('\n')
    .map((line) =>
      straightened(line)
        .replace(/\. \. \./g, '...')
        .trimEnd(),
    )
    .join('\n');
  return {
    kind: 'code',
    frame: given[0].frame,
    code: text.replace(/^\n+|\n+$/g, ''),
    method,
    indent: Math.min(...given.map(indentOf)),
  };
}
