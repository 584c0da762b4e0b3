// TextTiling (Hearst, 1997): a topic ends where the words before a point have least in common with those after it.
import type { Term } from './terms.js';

/** The terms on each side that are compared: about a minute of speech. */
const BLOCK = 60;
const MIN_BLOCK = 12;
/** How many captions away the peaks beside a valley are sought. */
const REACH = 20;

/** The cosine between two bags of words, kept current as words enter and leave. */
class Bags {
  readonly #counts = new Map<string, [number, number]>();
  readonly #squares: [number, number] = [0, 0];
  #product = 0;

  add(side: 0 | 1, stem: string | undefined, change: 1 | -1): void {
    if (stem === undefined) return;
    const counts = this.#counts.get(stem) ?? [0, 0];
    this.#counts.set(stem, counts);
    this.#squares[side] += 2 * counts[side] * change + 1;
    this.#product += change * counts[side === 0 ? 1 : 0];
    counts[side] += change;
  }

  get cosine(): number {
    return this.#product / Math.sqrt(this.#squares[0] * this.#squares[1] || 1);
  }
}

/** Before each caption. NaN where one side has too few words to tell. */
function cohesions(terms: readonly (readonly Term[])[]): number[] {
  const stems = terms.flat().map(({ stem }) => stem);
  const bags = new Bags();
  for (const stem of stems.slice(0, BLOCK)) bags.add(1, stem, 1);
  let at = 0;
  return terms.map(({ length }) => {
    const cohesion = Math.min(at, stems.length - at) < MIN_BLOCK ? Number.NaN : bags.cosine;
    for (const end = at + length; at < end; at++) {
      bags.add(0, stems[at], 1);
      bags.add(1, stems[at], -1);
      if (at >= BLOCK) bags.add(0, stems[at - BLOCK], -1);
      bags.add(1, stems[at + BLOCK], 1);
    }
    return cohesion;
  });
}

/** How sharply the topic shifts before each caption, from 0 to 1: the share by which cohesion lies under its peaks on both sides. */
export function shiftsOf(terms: readonly (readonly Term[])[]): number[] {
  const values = cohesions(terms);
  const peakOf = (from: number, to: number): number =>
    values.slice(Math.max(from, 0), to).reduce((peak, value) => Math.max(peak, value || 0), 0);
  return values.map((value, at) => {
    const peak = Math.min(peakOf(at - REACH, at + 1), peakOf(at, at + REACH + 1));
    // Between small values, any difference is chance.
    return Number.isNaN(value) ? 0 : (peak - value) / (peak + 0.1);
  });
}
