import { type Box, type Extent, widthOf } from '../page/geometry.js';
import type { Word } from '../page/page.js';
import { shareOf, Tally } from '../page/tally.js';

const MAX_DEPTH = 3;

/** A run of text, a table or a figure. Runs come in the order in which they were set. */
export interface Piece extends Box {
  readonly words?: readonly Word[];
}

export interface Region<Item extends Piece> extends Extent {
  readonly pieces: readonly Item[];
}

function boundsOf(pieces: readonly Piece[]): Extent {
  const rights = pieces.map(({ right }) => right).sort((a, b) => a - b);
  // A line or two may stick out.
  return { left: Math.min(...pieces.map(({ left }) => left)), right: rights[Math.floor(rights.length * 0.92)] ?? 0 };
}

function isFilled(column: readonly Piece[]): boolean {
  const bounds = boundsOf(column);
  const full = column.filter((piece) => widthOf(piece) > 0.85 * widthOf(bounds) && (piece.words?.length ?? 0) > 4);
  return full.length >= 6 && full.length > 0.55 * column.length;
}

/**
 * A table's cells, and code with comments beside it, also leave a gutter. But they are set row by row, and columns one
 * after the other. Failing that sign, both sides must be running text.
 */
function areColumns(band: readonly Piece[], x: number, whole: Extent): boolean {
  const text = band.filter(({ words }) => words);
  const [left, right] = [text.filter((piece) => piece.left < x), text.filter((piece) => piece.left >= x)];
  if (left.length < 3 || right.length === 0) return false;
  const [first, second] = [boundsOf(left), boundsOf(right)];
  if (widthOf(first) < 0.15 * widthOf(whole) || second.left - first.right < 4) return false;
  const top = Math.min(...right.map((piece) => piece.top));
  if (left.filter(({ bottom }) => bottom > top).length < 3) return false;
  const rows = new Set(right.map((piece) => Math.round(piece.top))).size;
  const turns = text.filter((piece, at) => piece.left < x && (text[at - 1]?.left ?? 0) >= x).length;
  const isInTurn =
    turns <= Math.floor(Math.min(left.length, right.length) / 12) && shareOf(left, (piece) => piece.right > x) < 0.1;
  return (isInTurn && (rows > 2 || isFilled(left))) || (isFilled(left) && isFilled(right));
}

/** Cuts the pieces into bands, at those that span the gutter before `x`. */
function bandsOf<Item extends Piece>(
  pieces: readonly Item[],
  x: number,
  whole: Extent,
): { pieces: Item[]; isDivided: boolean }[] {
  const isOverfull = ({ left, right }: Piece): boolean =>
    left < whole.left + 30 && right < x + 40 && right < whole.right - 80;
  const spanning = pieces
    .filter((piece) => piece.left < x && piece.right > x - 2 && !isOverfull(piece))
    .sort((a, b) => a.top - b.top);
  const bands = Array.from({ length: 2 * spanning.length + 1 }, (): Item[] => []);
  for (const piece of pieces) {
    const middle = (piece.top + piece.bottom) / 2;
    const next = spanning.findIndex(({ bottom }) => bottom >= middle);
    bands[next < 0 ? bands.length - 1 : 2 * next + Number((spanning[next]?.top ?? 0) <= middle)]?.push(piece);
  }
  return bands.map((band, at) => ({ pieces: band, isDivided: at % 2 === 0 && areColumns(band, x, whole) }));
}

/** Where a second column could start: a left edge that several pieces share. */
function gutters(pieces: readonly Piece[], whole: Extent): number[] {
  const edges = new Tally<number>();
  for (const piece of pieces) {
    const place = (piece.left - whole.left) / widthOf(whole);
    if (place > 0.2 && place < 0.8) edges.add(Math.floor(piece.left), widthOf(piece));
  }
  const likeliest = [...edges].sort((a, b) => b[1] - a[1]).slice(0, 5);
  return likeliest.map(([x]) => x - 1).sort((a, b) => a - b);
}

/** The parts of a page in reading order: down each column, and across where something spans them. */
export function regionsOf<Item extends Piece>(region: Region<Item>, depth = 0): Region<Item>[] {
  const { pieces } = region;
  let best: { x: number; bands: ReturnType<typeof bandsOf<Item>>; count: number } | undefined;
  for (const x of depth < MAX_DEPTH ? gutters(pieces, region) : []) {
    const bands = bandsOf(pieces, x, region);
    const count = bands.reduce((sum, band) => sum + (band.isDivided ? band.pieces.length : 0), 0);
    if (count > (best?.count ?? 0)) best = { x, bands, count };
  }
  if (!best) return [region];

  const { x, bands } = best;
  const regions: Region<Item>[] = [];
  let undivided: Item[] = [];
  for (const band of bands) {
    if (!band.isDivided) {
      undivided.push(...band.pieces);
      continue;
    }
    regions.push({ ...region, pieces: undivided });
    undivided = [];
    const [first, second] = [band.pieces.filter(({ left }) => left < x), band.pieces.filter(({ left }) => left >= x)];
    const [left, right] = [boundsOf(first), boundsOf(second)];
    const width = Math.max(widthOf(right), Math.min(widthOf(left), region.right - right.left));
    regions.push(
      ...regionsOf({ ...left, pieces: first }, depth + 1),
      ...regionsOf({ left: right.left, right: right.left + width, pieces: second }, depth + 1),
    );
  }
  return [...regions, { ...region, pieces: undivided }].filter((each) => each.pieces.length > 0);
}
