import { sha256 } from '@seekers/core/internal';
import type { Spot } from '../page/page.js';

/** Names the places in a PDF as its viewers do. They pass over the parameters that they do not know. */
export class Addresses {
  readonly #label: string;
  /** Keeps apart the places of two files that have one name. */
  readonly #stamp: string;
  readonly #pages: ReadonlySet<number>;

  /** Only `pages` can be linked to. */
  constructor(label: string, bytes: Uint8Array, pages: Iterable<number>) {
    this.#label = label;
    this.#stamp = sha256(bytes.subarray(-4096)).slice(0, 6);
    this.#pages = new Set(pages);
  }

  ofPage(page: number): string {
    return `${this.#label}#page=${page}`;
  }

  idOf({ page, y }: Spot): string {
    return `page=${page}&at=${this.#stamp}-${y ?? 'top'}`;
  }

  ofSpot(spot: Spot): string | undefined {
    return this.#pages.has(spot.page) ? `${this.#label}#${this.idOf(spot)}` : undefined;
  }

  ofFigure(page: number, number: number): string {
    return `${this.ofPage(page)}&figure=${this.#stamp}-${number}`;
  }
}
