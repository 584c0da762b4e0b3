import { createRequire } from 'node:module';
import type { SourceContext } from '@seekers/core';
import { decodeText, type HttpClient, HttpError, USER_AGENT } from '@seekers/core/internal';

interface Rules {
  isDisallowed(url: string, agent: string): boolean | undefined;
  getCrawlDelay(agent: string): number | undefined;
  getSitemaps(): string[];
}

// The package's own types describe a default export that it does not have.
const parseRules = createRequire(import.meta.url)('robots-parser') as (url: string, text: string) => Rules;

const MAX_CRAWL_DELAY_S = 60;

export class Disallowed extends HttpError {
  constructor() {
    super('refused', 'disallowed by robots.txt');
  }
}

/** Each origin's robots.txt, read once and followed as RFC 9309 says. */
export class Robots {
  readonly #http: HttpClient;
  readonly #context: SourceContext;
  readonly #rules = new Map<string, Promise<Rules>>();

  constructor(http: HttpClient, context: SourceContext) {
    this.#http = http;
    this.#context = context;
  }

  readonly permit = async (url: URL): Promise<void> => {
    if ((await this.#rulesFor(url)).isDisallowed(url.href, USER_AGENT)) throw new Disallowed();
  };

  async sitemaps(url: URL): Promise<string[]> {
    return (await this.#rulesFor(url)).getSitemaps();
  }

  #rulesFor({ origin }: URL): Promise<Rules> {
    const rules = this.#rules.get(origin) ?? this.#read(new URL('/robots.txt', origin));
    this.#rules.set(origin, rules);
    return rules;
  }

  async #read(url: URL): Promise<Rules> {
    const rules = parseRules(url.href, await this.#text(url));
    const delay = Math.min(rules.getCrawlDelay(USER_AGENT) ?? 0, MAX_CRAWL_DELAY_S);
    if (delay >= 1 && this.#context.cacheMode !== 'offline')
      this.#context.warn(`${url.href} asks for ${delay} s between requests, so this will be slow.`);
    this.#http.slowDown(url, delay * 1000);
    return rules;
  }

  /** A missing file allows everything. A file that cannot be had for now allows nothing. */
  async #text(url: URL): Promise<string> {
    try {
      return await decodeText(await (await this.#http.get(url)).body());
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      if (error.kind !== 'transient') return '';
      throw error.status ? new HttpError('transient', `its robots.txt answers ${error.message}`, error.status) : error;
    }
  }
}
