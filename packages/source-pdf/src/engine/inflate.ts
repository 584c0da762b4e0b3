import { constants, inflateSync } from 'node:zlib';
import { noteDamage } from './damage.js';

const MAX_BYTES = 2 ** 29;

function inflate(bytes: Uint8Array): Uint8Array {
  try {
    // Many programs leave the checksum off.
    return inflateSync(bytes, { maxOutputLength: MAX_BYTES, finishFlush: constants.Z_SYNC_FLUSH });
  } catch (error) {
    noteDamage();
    throw error;
  }
}

/**
 * Stands in for `DecompressionStream`, as far as pdf.js uses that: one write, then a read. Node's own costs more to set up
 * than a page does to inflate. If this throws, pdf.js uses its own decoder, which reads on past damage.
 */
export class Inflater {
  #input: Uint8Array = new Uint8Array();

  constructor(format: string) {
    if (format !== 'deflate') throw new Error(`${format} is left to pdf.js`);
  }

  readonly writable = {
    getWriter: () => ({
      write: async (bytes: Uint8Array): Promise<void> => {
        this.#input = bytes;
      },
      close: (): void => {},
    }),
  };

  readonly readable = {
    [Symbol.iterator]: (): Iterator<Uint8Array> => [inflate(this.#input)].values(),
  };
}
