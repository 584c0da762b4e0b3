import { type Cell, inkShare, isFull, type Line, segmentsOf, stepBetween } from '../layout/flow.js';
import { groupRows, isRuledBetween } from '../layout/rows.js';
import { CAPTION } from '../page/figures.js';
import { type Extent, isNear, middleOf, widthOf } from '../page/geometry.js';
import type { Word } from '../page/page.js';
import { type Run, textOf, toRun } from '../page/runs.js';
import { median, shareOf } from '../page/tally.js';
import type { Finder } from './block.js';
import { markerOf } from './markers.js';

/** In ems. */
const MIN_GUTTER = 0.3;
const MAX_STEP = 3.3;

/** From the frame's margin, so that a table can go on in the next frame. */
function extentOf(words: readonly Word[], { frame }: Line): Extent {
  return { left: (words[0]?.left ?? 0) - frame.left, right: (words.at(-1)?.right ?? 0) - frame.left };
}

/** The stretches of a line that are empty, and wider than a space. */
function gapsOf(line: Line): Extent[] {
  const edges = [
    Number.NEGATIVE_INFINITY,
    ...line.words.flatMap(({ left, right }) => [left, right]),
    Number.POSITIVE_INFINITY,
  ];
  const gaps = line.words
    .map((_, at) => at)
    .concat(line.words.length)
    .map((at) => ({
      left: (edges[2 * at] ?? 0) - line.frame.left,
      right: (edges[2 * at + 1] ?? 0) - line.frame.left,
    }));
  return gaps.filter((gap) => widthOf(gap) > 0.48 * line.size);
}

/** What is left of each gutter beside this line, or nothing if the line closes one. */
function narrowed(gutters: readonly Extent[], line: Line): Extent[] | undefined {
  const gaps = gapsOf(line);
  const left = gutters.flatMap((gutter) => {
    const parts = gaps.map((gap) => ({
      left: Math.max(gap.left, gutter.left),
      right: Math.min(gap.right, gutter.right),
    }));
    const widest = parts.reduce((best, part) => (widthOf(part) > widthOf(best) ? part : best));
    return widthOf(widest) > MIN_GUTTER * line.size ? widest : [];
  });
  return left.length === gutters.length ? left : undefined;
}

/** A header may have no title over a column, most often the first, or one title over several. */
function withHiddenGutters(gutters: readonly Extent[], lines: readonly Line[]): Extent[] {
  const second = lines
    .slice(1)
    .reduce((best, line) => (segmentsOf(line).length > segmentsOf(best).length ? line : best), lines[0] as Line);
  const others = guttersOf(second).filter(
    (gutter) => !gutters.some((known) => known.left < gutter.right && known.right > gutter.left),
  );
  const lasting = others.flatMap(
    (gutter) =>
      lines
        .slice(lines.length > 3 ? 1 : 0)
        .reduce<Extent[] | undefined>((rest, line) => rest && narrowed(rest, line), [gutter]) ?? [],
  );
  return [...gutters, ...lasting].sort((a, b) => a.left - b.left);
}

function guttersOf(line: Line): Extent[] {
  const cells = segmentsOf(line).map((words) => extentOf(words, line));
  return cells.slice(1).map((cell, at) => ({ left: cells[at]?.right ?? 0, right: cell.left }));
}

function cellsOf(line: Line, gutters: readonly Extent[]): Word[][] {
  const cells = Array.from({ length: gutters.length + 1 }, (): Word[] => []);
  for (const word of line.words)
    cells[gutters.findLastIndex((gutter) => middleOf(gutter) < middleOf(word) - line.frame.left) + 1]?.push(word);
  return cells;
}

/** The titles of a crowded header are evenly spaced like words, so the row below the rule must show its columns. */
function openingGutters(first: Line, next: Line | undefined): Extent[] {
  const own = guttersOf(first);
  if (own.length > 0 || !next || first.words.length < 3) return own;
  const below = guttersOf(next);
  if (below.length < 2 || !isRuledBetween(first, next, first.frame.rules)) return own;
  const gutters = narrowed(below, first) ?? [];
  return cellsOf(first, gutters).filter(({ length }) => length).length > 2 ? gutters : [];
}

function gather(
  lines: readonly Line[],
  at: number,
  first: Line,
  opening: Extent[],
): { own: Line[]; gutters: Extent[] } {
  const own = [first];
  const history = [opening];
  for (let line = lines[at + 1]; line; line = lines[at + own.length]) {
    const above = own.at(-1) ?? first;
    const gutters = narrowed(history.at(-1) ?? [], line);
    const step = stepBetween(above, line);
    const isClose =
      step === undefined
        ? segmentsOf(line).length > 1
        : step < MAX_STEP + Number(isRuledBetween(above, line, line.frame.rules));
    if (!gutters || !isClose || CAPTION.test(line.text) || !isNear(line.size, first.size, 0.25 * first.size)) break;
    own.push(line);
    history.push(gutters);
  }
  // A short line of the text below fits in the first column too.
  for (let [above, last] = own.slice(-2); above && last; [above, last] = own.slice(-2)) {
    const filled = cellsOf(last, history.at(-1) ?? []).filter(({ length }) => length);
    const isWrapped = (stepBetween(above, last) ?? 9) < 1.35 && !isRuledBetween(above, last, last.frame.rules);
    if (filled.length > 1 || isWrapped) break;
    own.pop();
    history.pop();
  }
  return { own, gutters: withHiddenGutters(history.at(-1) ?? [], own) };
}

function isStraight(column: readonly Extent[]): boolean {
  const sides = [({ left }: Extent) => left, ({ right }: Extent) => right, middleOf];
  return (
    column.length < 3 ||
    sides.some((side) => shareOf(column, (cell) => isNear(side(cell), median(column.map(side)), 3)) >= 0.6)
  );
}

/** A table with no rules between its columns, known by the gutters that run down through its lines. */
export const alignedTable: Finder = (lines, at) => {
  const first = lines[at];
  const opening = first ? openingGutters(first, lines[at + 1]) : [];
  if (!first || opening.length === 0 || markerOf(first) || inkShare(first, ({ font }) => font.isMath) > 0.3)
    return undefined;
  const { own, gutters } = gather(lines, at, first, opening);
  const grid = own.map((line) => cellsOf(line, gutters));
  const columns = [...gutters, 0].map((_, column) =>
    own.flatMap((line, row) => (grid[row]?.[column]?.length ? extentOf(grid[row][column], line) : [])),
  );
  const firstEdge = Math.max(...(columns[0] ?? []).map(({ right }) => right));

  const isUnwrapped = columns.map((_, column) =>
    grid.slice(1).every((cells) => !/[ ,-]$| /.test(textOf(cells[column] ?? []))),
  );
  const startsRow = (line: Line, row: number): boolean => {
    const [cells = [], above = []] = [grid[row], grid[row - 1]];
    const [cell = [], cellAbove = []] = [cells[0], above[0]];
    const hasFewer = cells.filter(({ length }) => length).length < gutters.length + 1;
    const wraps =
      hasFewer &&
      cellAbove.length > 1 &&
      /^[\p{Ll}(]/u.test(textOf(cell)) &&
      isFull(toRun(cellAbove), toRun(cell), firstEdge + line.frame.left);
    // Rows may be grouped under one first cell. A column of single words has nothing to wrap.
    const filled = cells.flatMap(({ length }, column) => (length > 0 ? column : []));
    const isOwnRow = filled.length > 1 && filled.some((column) => isUnwrapped[column]);
    return cell.length > 0 ? !wraps : isOwnRow;
  };
  const isRepeatedHeader = ([line]: readonly Line[]): boolean =>
    line?.frame !== first.frame && line?.text === first.text;
  const rows = groupRows(own, startsRow, first.frame.rules)
    .filter((row) => !isRepeatedHeader(row))
    .map((row) =>
      columns.map(
        (_, column): Cell =>
          row
            .map((line) => grid[own.indexOf(line)]?.[column] ?? [])
            .filter(({ length }) => length)
            .map((words): Run => toRun(words)),
      ),
    );

  const second = own.find((line) => line.words.includes(rows[1]?.flat()[0]?.words[0] as Word));
  const isRuled =
    second !== undefined && isRuledBetween(own[own.indexOf(second) - 1] ?? first, second, first.frame.rules);
  const hasHeader =
    isRuled ||
    (inkShare(first, ({ font }) => font.isBold) > 0.9 &&
      second !== undefined &&
      inkShare(second, ({ font }) => font.isBold) < 0.9);
  const fullRows = rows.filter((row) => row.filter(({ length }) => length).length > 1).length;
  // Two columns without a header are terms and their descriptions, unless every cell is short.
  const isBrief = rows.flat().every((cell) => cell.length <= 1);
  const isTable = hasHeader
    ? fullRows >= 2
    : fullRows >= 3 &&
      fullRows > 0.6 * rows.length &&
      (columns.length > 2 || (isBrief && !first.words[0]?.font.isMono));
  return isTable && columns.every(isStraight)
    ? { block: { kind: 'table', frame: first.frame, rows }, end: at + own.length }
    : undefined;
};
