import { groupBy } from '@seekers/core/internal';
import { type Box, clustersOf, heightOf, isNear, middleOf, widthOf } from '../page/geometry.js';
import { liesIn, type Word } from '../page/page.js';
import { type Run, rowsOf, runsOf } from '../page/runs.js';
import { median, shareOf } from '../page/tally.js';
import type { Cell } from './flow.js';
import { groupRows } from './rows.js';

/** Rules this close are one, as are the two of a double rule. */
const SNAP = 4;

/** A table whose columns have rules between them. */
export interface Grid extends Box {
  readonly rows: Cell[][];
  readonly taken: readonly Word[];
}

export function isLevel(rule: Box): boolean {
  return widthOf(rule) > heightOf(rule);
}

function distinct(places: readonly number[]): number[] {
  return places
    .toSorted((a, b) => a - b)
    .filter((place, at, all) => place - (all[at - 1] ?? Number.NEGATIVE_INFINITY) > SNAP);
}

function slotOf(place: number, cuts: readonly number[]): number {
  return Math.min(
    Math.max(
      cuts.findLastIndex((cut) => cut < place),
      0,
    ),
    cuts.length - 2,
  );
}

function readGrid(box: Box, rules: readonly Box[], words: readonly Word[]): Grid | undefined {
  const uprights = rules.filter((rule) => !isLevel(rule) && heightOf(rule) > SNAP);
  const levels = rules.filter(isLevel);
  const xs = distinct([box.left, ...uprights.map(middleOf), box.right]);
  const ys = distinct([box.top, ...levels.map(({ top, bottom }) => (top + bottom) / 2), box.bottom]);
  if (xs.length < 3) return undefined;
  const taken = words.filter((word) => liesIn(word, box));

  const walls = xs.map((x) => uprights.filter((rule) => isNear(middleOf(rule), x, SNAP)));
  // Where a rule is missing, cells are merged, and their text goes to the first.
  const columnOf = (run: Word): number => {
    const y = run.y - 0.3 * run.size;

    let column = slotOf(Math.min(run.left + 0.3 * run.size, middleOf(run)), xs);
    while (column > 0 && !walls[column]?.some((rule) => rule.top - 2 < y && rule.bottom + 2 > y)) column--;
    return column;
  };
  const columns = new Map<Word | undefined, number>();
  taken.forEach((word, at) => {
    // What follows a word that has run over its cell's edge is of that cell too.
    const before = taken[at - 1];
    const column = columns.get(before) ?? 0;
    const spills =
      before &&
      isNear(before.y, word.y, 1) &&
      isNear(word.left - before.right, 0.4 * word.size, 0.3 * word.size) &&
      before.font === word.font &&
      before.right > (xs[column + 1] ?? 0);
    columns.set(word, spills ? column : columnOf(word));
  });
  const used = [...new Set(columns.values())].sort((a, b) => a - b);
  const cellsOf = (own: readonly Word[]): Cell[] => {
    const cells = groupBy(own, (word) => columns.get(word));
    return used.map((column) => rowsOf(runsOf(cells.get(column) ?? [])));
  };

  const bands = [...groupBy(taken, (word) => slotOf(word.y - 0.3 * word.size, ys))]
    .sort(([a], [b]) => a - b)
    .map(([, own]) => own);
  // With rules only around the header, the text must tell where the rows end.
  const isOpen = (band: readonly Word[]): boolean => {
    if (bands.length > 3) return false;
    const counts = cellsOf(band).map(({ length }) => length);
    return (
      (counts[0] ?? 0) > 1 &&
      median(counts) > 1 &&
      counts.filter((count) => count >= (counts[0] ?? 0)).length > 1 &&
      band.length > 0.5 * taken.length
    );
  };
  const split = (band: readonly Word[]): (readonly Word[])[] => {
    const hasFirst = (line: Run): boolean => line.words.some((word) => columns.get(word) === used[0]);
    return isOpen(band)
      ? groupRows(rowsOf(runsOf(band)), hasFirst, []).map((row) => row.flatMap((line) => line.words))
      : [band];
  };
  const rows = bands.flatMap(split).map(cellsOf);

  // A listing may have a rule beside its line numbers, and a chart has rules and little text.
  const isListing =
    rows.some((row) => row.some(({ length }) => length > 3)) &&
    shareOf(taken, ({ font, text }) => font.isMono || /^\d+$/.test(text)) > 0.8;
  const isFilled =
    shareOf(rows.flat(), ({ length }) => length) > 0.25 &&
    shareOf(rows, (row) => row.filter(({ length }) => length).length > 1) > 0.3;
  const isTable = used.length > 1 && (rows.length > 1 || used.length > 2) && isFilled && !isListing;
  return isTable ? { ...box, rows, taken } : undefined;
}

export function findGrids(rules: readonly Box[], words: readonly Word[]): Grid[] {
  if (rules.every(isLevel)) return [];
  const grids: Grid[] = [];
  for (const { box, members } of clustersOf(rules, 2.5)) {
    if (members.every(isLevel)) continue;
    const grid = readGrid(
      box,
      members,
      words.filter((word) => liesIn(word, box) && !grids.some((other) => liesIn(word, other))),
    );
    if (grid) grids.push(grid);
  }
  return grids;
}
