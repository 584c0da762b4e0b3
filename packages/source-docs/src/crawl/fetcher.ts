import type { SourceContext } from '@seekers/core';
import { HttpClient, HttpError, type Resource } from '@seekers/core/internal';
import { couldBePage } from '../page/format.js';
import type { PageContent } from '../page/page.js';
import { PageReader, type PageRef } from '../page/reader.js';
import type { Reading } from '../page/task.js';
import type { Settings } from '../settings.js';
import { Robots } from './robots.js';

export interface Fetched extends Reading, PageRef, Pick<Resource, 'staleBecause'> {}

/** Gets a site's pages and files, where its robots.txt allows. */
export class Fetcher {
  readonly robots: Robots;
  readonly #http: HttpClient;
  readonly #reader: PageReader;

  constructor(settings: Settings, context: SourceContext) {
    const { start, moreStarts, llmsTxt, headers, gapMs, timeoutMs } = settings;
    const named = [start, ...moreStarts, ...(llmsTxt instanceof URL ? [llmsTxt] : [])] as const;
    this.#http = new HttpClient(context, { named, headers, gapMs, timeoutMs });
    this.#reader = new PageReader(context, settings.selectors);
    this.robots = new Robots(this.#http, context);
  }

  /** `follow` sees where each redirect leads, and throws to stop there. The start page has none, and must be live. */
  async page(start: URL, follow?: (url: URL) => void): Promise<Fetched> {
    const permit = (url: URL): Promise<void> => {
      if (url !== start) follow?.(url);
      return this.robots.permit(url);
    };
    const resource = await this.#http.get(start, {
      permit,
      acceptsStale: follow !== undefined,
      wants: (type) => couldBePage(start, type),
    });
    const reading = await this.#reader.read(resource);
    if (reading.format === 'other') throw new HttpError('refused', 'neither HTML nor Markdown');
    return { ...reading, url: resource.url, digest: resource.digest, staleBecause: resource.staleBecause };
  }

  file(url: URL): Promise<Resource> {
    return this.#http.get(url, { permit: this.robots.permit });
  }

  /** The Markdown of a page that was fetched. It is made again if the cache has lost it. */
  async content(page: PageRef): Promise<PageContent> {
    const stored = this.#reader.content(page);
    if (stored) return stored;
    const resource = await this.file(page.url);
    await this.#reader.reread(resource);
    const remade = this.#reader.content(resource);
    if (!remade) throw new HttpError('permanent', 'lost from the cache');
    return remade;
  }

  async close(): Promise<void> {
    await Promise.all([this.#http.close(), this.#reader.close()]);
  }
}

/** For a request whose failure is an outcome. Anything else, such as an abort, is thrown on. */
export function asOutcome(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  throw error;
}
