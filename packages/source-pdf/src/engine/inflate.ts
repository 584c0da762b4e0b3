import { inflateSync } from 'node:zlib';

const MAX_BYTES = 2 ** 29;

/**
 * Stands in for `DecompressionStream`, as far as pdf.js uses that: one write, then a read. Node's own costs more to set up
 * than a page does to inflate. If this throws, pdf.js uses its own decoder, which reads on past damage.
 */
export class Inflater {
  #input: Uint8Array = new Uint8Array();

  readonly writable = {
    getWriter: () => ({
      write: async (bytes: Uint8Array): Promise<void> => {
        this.#input = bytes;
      },
      close: (): void => {},
    }),
  };

  readonly readable = {
    [Symbol.iterator]: (): Iterator<Uint8Array> => [inflateSync(this.#input, { maxOutputLength: MAX_BYTES })].values(),
  };
}
