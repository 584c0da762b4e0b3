import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { type Parsed, parseDocument } from './parse.js';

/** Up to this many characters stay in memory, parsed. That is all of most sites. */
const MEMORY_BUDGET = 24_000_000;

/** Holds documents until all are known and their links can be resolved. Memory does not grow with their size. */
export class Spool {
  readonly #path: string;
  #file: number | undefined;
  #fileSize = 0;
  #seen = 0;

  constructor(path: string) {
    this.#path = path;
  }

  /** The way to get the document back, or nothing while there is room to keep it in memory. */
  put(markdown: string): (() => Parsed) | undefined {
    this.#seen += markdown.length;
    return this.#seen <= MEMORY_BUDGET ? undefined : this.#write(markdown);
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
  }

  #write(markdown: string): () => Parsed {
    this.#file ??= openSync(this.#path, 'w+');
    const file = this.#file;
    const position = this.#fileSize;
    const size = Buffer.byteLength(markdown);
    writeFileSync(file, markdown);
    this.#fileSize += size;
    return () => {
      const bytes = Buffer.allocUnsafe(size);
      readSync(file, bytes, 0, size, position);
      return parseDocument(bytes.toString());
    };
  }
}
