import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { SeekersError, type SourceContext } from '@seekers/core';
import { Pool } from '@seekers/core/internal';
import { PASSWORD_VARIABLE, type Settings } from './config.js';
import type { About } from './engine/about.js';
import type { Input } from './input.js';
import type { Reply, Task, Tasks } from './tasks.js';

/** Each takes about 150 MB. Two read text as fast as the main thread can lay it out. */
const MAX_WORKERS = { text: 2, ocr: 4 };
const MAX_PAGES = 50_000;

/** A PDF, open on worker threads. A page that hangs or exhausts one costs only itself. */
export class Pdf {
  readonly input: Input;
  readonly workers: number;
  readonly #pool: Pool<Task, Reply>;
  readonly #variable: string;
  readonly #password: string | undefined;
  readonly #signal: AbortSignal;
  readonly #stop = (): void => void this.#pool.close();

  constructor(input: Input, { password, password_env, ocr }: Settings, { signal }: SourceContext) {
    this.input = input;
    const cores = availableParallelism();
    // Text leaves cores free for the main thread, and for compiling pdf.js, which each worker does anew.
    this.workers = ocr ? Math.min(cores, MAX_WORKERS.ocr) : Math.min(Math.max(cores >> 1, 1), MAX_WORKERS.text);
    this.#pool = new Pool(createRequire(import.meta.url).resolve('#worker'), this.workers);
    this.#variable = password_env ?? PASSWORD_VARIABLE;
    this.#password = password ?? (process.env[this.#variable] || undefined);
    this.#signal = signal;
    signal.addEventListener('abort', this.#stop);
  }

  async ask<Name extends keyof Tasks>(name: Name, given: Tasks[Name]['given']): Promise<Reply<Name>> {
    this.#signal.throwIfAborted();
    const reply = await this.#pool.run({ name, given, bytes: this.input.bytes, password: this.#password } as Task);
    this.#signal.throwIfAborted();
    return reply as Reply<Name>;
  }

  /** Throws if the file cannot be opened. */
  async about(): Promise<About> {
    const reply = await this.ask('about', undefined);
    const { label, isCutShort } = this.input;
    const refuse = (message: string, hint: string): SeekersError => new SeekersError('source', message, { hint });
    if ('answer' in reply) {
      if (reply.answer.pageCount <= MAX_PAGES) return reply.answer;
      throw refuse(`${label} has more than ${MAX_PAGES.toLocaleString('en')} pages.`, 'Split it into several files.');
    }
    if (reply.isLocked) {
      throw this.#password === undefined
        ? refuse(`${label} needs a password.`, `Give it with --password, or in ${this.#variable}.`)
        : refuse(`The password for ${label} is wrong.`, `Check --password, or ${this.#variable}.`);
    }
    throw isCutShort
      ? refuse(`${label} is truncated: it ends before its list of pages.`, 'Download or copy it again.')
      : refuse(
          `${label} is damaged: ${reply.error.replace(/\.$/, '')}.`,
          'Export it again, or try `qpdf` to repair it.',
        );
  }

  /** Starts all workers, which take a while to load. */
  warmUp(): void {
    this.#pool.warmUp();
  }

  close(): Promise<void> {
    this.#signal.removeEventListener('abort', this.#stop);
    return this.#pool.close();
  }
}
