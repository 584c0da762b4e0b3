import { eachLine, type Span } from '@seekers/core/internal';

/** Ranks 1 to 6 are headings of that level. A lower rank is a better place to cut. */
const BLOCK = 7;
const ITEM = 8;
const ANY_LINE = 9;
const TABLE_RULE = /^\|?\s*:?-+:?\s*\|[\s|:-]*$/;

interface Cut {
  readonly offset: number;
  /** The size of everything before it. */
  readonly before: number;
  readonly rank: number;
  readonly repeat?: Span & { readonly size: number };
}

export interface Piece extends Span {
  readonly repeat?: Span;
}

/** Gives the size that a line will have when written. It is called for each line in turn. */
export type Measure = (line: string, start: number) => number;

function findCuts(markdown: string, measure: Measure): Cut[] {
  const cuts: Cut[] = [];
  let size = 0;
  let previous = { line: '', start: 0, before: 0 };
  let table: Cut['repeat'];
  let isUnderHeading = false;

  eachLine(markdown, (line, start, kind) => {
    const lineSize = measure(line, start);
    const followsBlank = /^[\s>]*$/.test(previous.line);
    if (kind !== 'text' || !line.includes('|')) table = undefined;
    const isRule = kind === 'text' && !table && TABLE_RULE.test(line);
    if (isRule)
      table = { start: previous.start, end: start + line.length + 1, size: size + lineSize - previous.before };

    // A line indented further would read as code once cut from the list around it.
    const canOpen =
      (kind === 'text' || (kind === 'open' && followsBlank)) && !isRule && !/^(?: {4}|\t|[=-]+\s*$)/.test(line);
    if (canOpen) {
      const level = /^#{1,6}(?= )/.exec(line)?.[0].length;
      const isTopLevel = !/^[\s>]/.test(line);
      const rank = level ?? (isTopLevel && followsBlank ? BLOCK : isTopLevel ? ITEM : ANY_LINE);
      if (!isUnderHeading) cuts.push({ offset: start, before: size, rank, repeat: table });
      else if (level) cuts.push({ offset: start, before: size, rank: ANY_LINE });
      isUnderHeading = level !== undefined;
    }
    previous = { line, start, before: size };
    size += lineSize;
  });
  return [...cuts, { offset: markdown.length, before: size, rank: 0 }];
}

/** A high heading is worth an uneven part, but not a tiny one. */
function cost({ rank }: Cut, fill: number): number {
  return rank + (fill < 0.15 ? 20 : fill < 0.4 ? 4 : 0) - fill;
}

/**
 * Cuts Markdown into pieces of at most `budget` bytes: at headings where it can, then between blocks,
 * then between rows or items, and never inside a fence. A fence larger than the budget stays whole.
 */
export function splitMarkdown(markdown: string, budget: number, measure: Measure): Piece[] {
  const cuts = findCuts(markdown, measure);
  const pieces: Piece[] = [];
  let from: Cut = { offset: 0, before: 0, rank: 0 };
  let next = 0;

  while (from.offset < markdown.length) {
    const { before, repeat, offset } = from;
    const room = budget - (repeat?.size ?? 0);
    while ((cuts[next]?.offset ?? Number.POSITIVE_INFINITY) <= offset) next++;
    let best: Cut | undefined;
    for (let index = next, cut = cuts[index]; cut && (!best || cut.before - before <= room); cut = cuts[++index]) {
      const isBetter =
        !best || cut.rank === 0 || cost(cut, (cut.before - before) / room) <= cost(best, (best.before - before) / room);
      if (isBetter) best = cut;
    }
    if (!best) break;
    pieces.push({ start: offset, end: best.offset, repeat: repeat && { start: repeat.start, end: repeat.end } });
    from = best;
  }
  return pieces;
}
