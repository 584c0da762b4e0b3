import type { Asset, Skipped } from '@seekers/core';
import { sha256 } from '@seekers/core/internal';
import type { Element, Illustration } from './layout/flow.js';
import { Tally } from './page/tally.js';
import type { Pdf } from './pdf.js';
import type { Reply } from './tasks.js';
import type { Addresses } from './write/addresses.js';

const AT_ONCE = 8;

/** Draws figures on the workers, and saves each distinct one once. */
export class Gallery {
  readonly addresses = new Map<Illustration, string>();
  readonly #pdf: Pdf;
  readonly #names: Addresses;
  readonly #drawn = new Map<Illustration, Promise<Reply<'figure'>>>();
  readonly #byHash = new Map<string, string>();
  readonly #counts = new Tally<number>();

  constructor(pdf: Pdf, names: Addresses) {
    this.#pdf = pdf;
    this.#names = names;
  }

  /** Starts on the first figures of a chapter, while those before it are written. Says whether it has any. */
  prepare(elements: readonly Element[]): boolean {
    const first = elements.filter((each) => each.kind === 'figure').slice(0, AT_ONCE);
    for (const element of first) this.#draw(element).catch(() => {});
    return first.length > 0;
  }

  #draw(illustration: Illustration): Promise<Reply<'figure'>> {
    const { figure, frame } = illustration;
    const reply =
      this.#drawn.get(illustration) ??
      this.#pdf.ask('figure', { ...figure, page: frame.page, rotation: frame.rotation });
    this.#drawn.set(illustration, reply);
    return reply;
  }

  /** Afterwards, `addresses` has those of the figures among these elements. */
  async *save(elements: readonly Element[]): AsyncGenerator<Asset | Skipped> {
    this.addresses.clear();
    const waiting = elements.filter((element) => element.kind === 'figure');
    while (waiting.length > 0) {
      const drawn = waiting
        .splice(0, AT_ONCE)
        .map(async (illustration) => ({ illustration, reply: await this.#draw(illustration) }));
      for (const { illustration, reply } of await Promise.all(drawn)) {
        this.#drawn.delete(illustration);
        const { page } = illustration.frame;
        if ('answer' in reply) yield* this.#keep(illustration, reply.answer.extension, reply.answer.base64);
        else
          yield {
            kind: 'skipped',
            origin: this.#names.ofPage(page),
            cause: 'failed',
            reason: `a figure cannot be drawn: ${reply.error}`,
          };
      }
    }
  }

  *#keep(illustration: Illustration, extension: string, base64: string): Generator<Asset> {
    const [{ page }, hash] = [illustration.frame, sha256(base64)];
    let origin = this.#byHash.get(hash);
    if (origin === undefined) {
      this.#counts.add(page);
      origin = this.#names.ofFigure(page, this.#counts.count(page));
      this.#byHash.set(hash, origin);
      yield { kind: 'asset', path: `page-${page}-${this.#counts.count(page)}.${extension}`, origin, base64 };
    }
    this.addresses.set(illustration, origin);
  }
}
