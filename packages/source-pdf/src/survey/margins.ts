import { type Extent, widthOf } from '../page/geometry.js';
import type { Page } from '../page/page.js';
import type { Run } from '../page/runs.js';
import { Tally } from '../page/tally.js';

/** The value that a share of the tally lies below. */
function quantile(tally: Tally<number>, share: number): number | undefined {
  let rest = share * tally.total();
  for (const [value, count] of [...tally].sort(([a], [b]) => a - b)) {
    rest -= count;
    if (rest <= 0) return value;
  }
  return undefined;
}

class Edges {
  readonly left = new Tally<number>();
  readonly right = new Tally<number>();

  /** How well these edges lie on the others when moved by `shift`. */
  agreement(others: Edges, shift: number): number {
    const near = (tally: Tally<number>, x: number): number =>
      tally.count(x - 0.5) + tally.count(x) + tally.count(x + 0.5);
    return (['left', 'right'] as const).reduce(
      (sum, side) =>
        [...this[side]].reduce((part, [x, count]) => part + Math.min(count, near(others[side], x + shift)), sum),
      0,
    );
  }
}

/** Where the text lies on pages of each width. A book's odd and even pages may differ by a shift. */
export class Margins {
  readonly #edges = new Map<number, [even: Edges, odd: Edges]>();
  readonly #settled = new Map<number, [even: Extent, odd: Extent]>();

  see({ width, number }: Page, runs: readonly Run[]): void {
    const both = this.#edges.get(Math.round(width)) ?? [new Edges(), new Edges()];
    this.#edges.set(Math.round(width), both);
    const edges = both[number % 2 ? 1 : 0];
    for (const run of runs) {
      edges.left.add(Math.round(run.left * 2) / 2, widthOf(run));
      if (run.words.length > 5) edges.right.add(Math.round(run.right * 2) / 2, widthOf(run));
    }
  }

  of({ width, number }: Page): Extent {
    const both = this.#settled.get(Math.round(width)) ?? this.#settle(width);
    this.#settled.set(Math.round(width), both);
    return both[number % 2 ? 1 : 0];
  }

  #settle(width: number): [Extent, Extent] {
    const [even, odd] = this.#edges.get(Math.round(width)) ?? [new Edges(), new Edges()];
    const guesses = (['left', 'right'] as const).map(
      (side) => (odd[side].commonest() ?? 0) - (even[side].commonest() ?? 0),
    );
    const fit = (shift: number): number => even.agreement(odd, shift) * (shift === 0 ? 1.5 : 1);
    const shift = [0, ...guesses].reduce((best, guess) => (fit(guess) > fit(best) ? guess : best));
    for (const side of ['left', 'right'] as const) for (const [x, count] of odd[side]) even[side].add(x - shift, count);
    const left = quantile(even.left, 0.08) ?? 0;
    // Where no line is long, the page is taken to be symmetrical.
    const longest = quantile(even.right, 0.92) ?? 0;
    const right = longest > 0.65 * width ? longest : width - left;
    return [
      { left, right },
      { left: left + shift, right: right + shift },
    ];
  }
}
