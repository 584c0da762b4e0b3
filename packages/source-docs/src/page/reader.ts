import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { SeekersError, type SourceContext } from '@seekers/core';
import { HttpError, Pool, type Resource, Store, sha256 } from '@seekers/core/internal';
import type { PageContent, Selectors } from './page.js';
import { type Answer, loadContent, loadReading, type Reading, type Task } from './task.js';

const MAX_WORKERS = 4;

/** Names a page that was read, without holding its body. */
export type PageRef = Pick<Resource, 'url' | 'digest'>;

/** Turns fetched pages into Markdown, which waits in the cache. An unchanged page is not read again. */
export class PageReader {
  readonly #selectors: Selectors;
  readonly #folder: string;
  readonly #store: Store;
  readonly #pool: Pool<Task, Answer>;
  readonly #version: string;
  readonly #reuses: boolean;

  constructor(context: SourceContext, selectors: Selectors) {
    const script = createRequire(import.meta.url).resolve('#worker');
    this.#selectors = selectors;
    this.#folder = join(context.cacheDir, 'pages-1');
    this.#store = new Store(this.#folder);
    this.#pool = new Pool(script, Math.min(availableParallelism(), MAX_WORKERS));
    this.#version = sha256(readFileSync(script));
    this.#reuses = context.cacheMode !== 'fresh';
  }

  async read(resource: Resource): Promise<Reading> {
    const known = this.#reuses && loadReading(this.#store, this.#key(resource), this.#stamp(resource));
    return known || this.reread(resource);
  }

  async reread(resource: Resource): Promise<Reading> {
    const body = await resource.body();
    const task = {
      url: resource.url.href,
      contentType: resource.contentType,
      body,
      selectors: this.#selectors,
      storeFolder: this.#folder,
      key: this.#key(resource),
      stamp: this.#stamp(resource),
    };
    // A large body has its memory to itself, and is handed over rather than copied.
    const transfer = body.length > Buffer.poolSize && body.buffer instanceof ArrayBuffer ? [body.buffer] : [];
    const answer: Answer = await this.#pool.run(task, transfer);
    if ('reading' in answer) return answer.reading;
    throw answer.isStorage ? new SeekersError('storage', answer.error) : new HttpError('permanent', answer.error);
  }

  /** Absent if the cache has lost it since the page was read. */
  content(page: PageRef): PageContent | undefined {
    return loadContent(this.#store, this.#key(page), this.#stamp(page));
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  #key({ url }: PageRef): string {
    return `${url.href} ${JSON.stringify(this.#selectors)}`;
  }

  #stamp({ digest }: PageRef): string {
    return `${this.#version} ${digest}`;
  }
}
