import { groupBy } from '@seekers/core/internal';
import { isNear } from '../page/geometry.js';
import type { Page } from '../page/page.js';
import { type Run, textOf } from '../page/runs.js';
import { shareOf } from '../page/tally.js';

/** The parts of a page's height, from its top and from its bottom, in which running heads can lie. */
const MARGINS = { top: 0.15, bottom: 0.2 };
const ROWS_AN_EDGE = 3;
const ROMAN = /\b(?=[ivxlc])c?(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})\b/g;
const PAGE_NUMBER = /^(?:page )?[-–—[ ]*(?:\d{1,4}|[ivx]{1,5})(?: ?(?:\/|of) ?\d+)?[-–—\] ]*$|\S+:\/\/\S+ \d+\/\d+$/i;
const PRINT_DATE = /^\d{1,4}[./-]\d\d?[./-]\d{2,4},? \d\d?:\d\d\b/;

type Edge = keyof typeof MARGINS;

/** A row near the top or the bottom of a page. */
interface Sighting {
  readonly page: number;
  readonly edge: Edge;
  /** From its edge. */
  readonly distance: number;
  readonly y: number;
  readonly size: number;
  readonly text: string;
  /** Its text without numbers. */
  readonly shape: string;
  /** How far each number at either end is from the page's own. */
  readonly offsets: readonly number[];
  /** 0 for the outermost. */
  readonly rank: number;
  /** Whether more than a line's spacing parts it from the next row inward. */
  readonly isApart: boolean;
}

function sight(page: Page, edge: Edge, rows: readonly Run[]): Sighting[] {
  return rows.slice(0, ROWS_AN_EDGE).flatMap(({ y, size, words }, rank) => {
    const distance = edge === 'top' ? y : page.height - y;
    if (distance > MARGINS[edge] * page.height) return [];
    const text = textOf(words);
    const numbers = [/^\D{0,7}(\d+)/, /(\d+)\D{0,2}$/, /(\d+) ?(?:\/|of) ?\d+$/].flatMap(
      (end) => end.exec(text)?.[1] ?? [],
    );
    const shape = text.toLowerCase().replace(/\d+/g, '#').replace(ROMAN, '#');
    const isApart = !isNear(rows[rank + 1]?.y ?? -99, y, 1.7 * size);
    return {
      page: page.number,
      edge,
      distance,
      y,
      size,
      text,
      shape,
      offsets: numbers.map((each) => Number(each) - page.number),
      rank,
      isApart,
    };
  });
}

/** Rows at one height, page after page. */
function slotsOf(sightings: readonly Sighting[]): Sighting[][] {
  const slots: Sighting[][] = [];
  for (const sighting of sightings.toSorted((a, b) => a.distance - b.distance)) {
    const slot = slots.at(-1);
    if (slot && sighting.distance - (slot[0]?.distance ?? 0) < 0.5 * Math.min(sighting.size, 12)) slot.push(sighting);
    else slots.push([sighting]);
  }
  return slots;
}

/** Whether two rows are the same but for a number that counts the pages. `Timeout: 15` and `Timeout: 30` are text. */
function isRepeatOf(a: Sighting, b: Sighting): boolean {
  const [ours, theirs] = [a, b].map(({ text }) => text.match(/\d+/g) ?? []);
  const counts = ours?.every((number, at) =>
    [0, b.page - a.page].includes(Number(theirs?.[at] ?? number) - Number(number)),
  );
  return (a.shape === b.shape && Boolean(counts)) || b.offsets.some((offset) => a.offsets.includes(offset));
}

function repeating(slot: readonly Sighting[]): Sighting[] {
  const byPage = groupBy(slot, ({ page }) => page);
  return slot.filter((one) =>
    [-2, -1, 1, 2].some((step) => byPage.get(one.page + step)?.some((other) => isRepeatOf(one, other))),
  );
}

/** Finds running heads, feet and page numbers: rows that keep their place, and repeat or count. */
export class Furniture {
  readonly #sightings: Sighting[] = [];

  see(page: Page, rows: readonly Run[]): void {
    this.#sightings.push(...sight(page, 'top', rows), ...sight(page, 'bottom', rows.toReversed()));
  }

  /** The baselines of the rows to leave out, by page. */
  settle(bodySize: number): Map<number, number[]> {
    const found = new Set<Sighting>();
    for (const own of groupBy(this.#sightings, ({ edge }) => edge).values()) {
      const taken = new Map<number, number>();
      const take = (sighting: Sighting): void => {
        if (sighting.rank !== (taken.get(sighting.page) ?? 0)) return;
        found.add(sighting);
        taken.set(sighting.page, sighting.rank + 1);
      };
      const pages = groupBy(own, ({ page }) => page);
      const isApart = ({ page, rank }: Sighting): boolean =>
        pages
          .get(page)
          ?.slice(rank, rank + 2)
          .some((each) => each.isApart) ?? false;
      let body = 0;
      for (const slot of slotsOf(own.filter(({ size }) => size <= 1.3 * bodySize))) {
        const repeats = repeating(slot);
        // Further in than the text of other pages, a repeated row is text too, such as the heading "Examples".
        const isOutside = body < 0.3 * slot.length;
        const isFurniture = isOutside && repeats.length >= 0.5 * slot.length && shareOf(repeats, isApart) >= 0.7;
        const isUsual = (sighting: Sighting): boolean =>
          repeats.includes(sighting) ||
          (isApart(sighting) && repeats.length > 3 && sighting.size < 1.1 * (repeats[0]?.size ?? 0));
        for (const sighting of slot) {
          const standsAlone =
            sighting.isApart &&
            sighting.rank === 0 &&
            (PAGE_NUMBER.test(sighting.text) || PRINT_DATE.test(sighting.text));
          if (standsAlone || (isFurniture && isUsual(sighting))) take(sighting);
          else body += sighting.rank === (taken.get(sighting.page) ?? 0) ? 1 : 0;
        }
      }
    }
    return new Map([...groupBy(found, ({ page }) => page)].map(([page, own]) => [page, own.map(({ y }) => y)]));
  }
}
