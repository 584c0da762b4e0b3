import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SourceContext } from '../context.js';
import { SeekersError } from '../errors.js';
import { AddressGuard } from './addresses.js';
import type { Channel } from './channel.js';
import { HttpError } from './error.js';
import { type Exchange, type ExchangeOptions, exchange } from './exchange.js';
import { openChannel } from './open.js';
import { withoutLogin } from './secrets.js';
import { Throttle } from './throttle.js';

export const USER_AGENT = 'Seekers/1 (documentation crawler)';

const FIRST_BACKOFF_MS = 250;
const RETRIES = 3;
const RETRIES_WHEN_SLOWED = 6;
const MAX_RETRY_AFTER_S = 300;

export interface TransportOptions {
  /** The URLs that the user gave. Only these may be in a private network, and the first owns `headers`. */
  readonly named: readonly [URL, ...URL[]];
  readonly headers: Readonly<Record<string, string>>;
  /** The least time between two requests to one host. */
  readonly gapMs: number;
  readonly timeoutMs: number;
}

/** Requests single URLs politely and safely: paced, retried, and only where they may go. */
export class Transport {
  readonly #context: SourceContext;
  readonly #options: TransportOptions;
  readonly #guard: AddressGuard;
  readonly #throttles = new Map<string, Throttle>();
  readonly #closing = new AbortController();
  readonly #abort = (): void => this.#closing.abort(this.#context.signal.reason);
  #channel: Promise<Channel> | undefined;

  constructor(context: SourceContext, options: TransportOptions) {
    this.#context = context;
    this.#options = options;
    this.#guard = new AddressGuard(options.named, context.lookup);
    setMaxListeners(0, this.#closing.signal);
    context.signal.addEventListener('abort', this.#abort);
  }

  async request(url: URL, headers: Record<string, string>, wants: ExchangeOptions['wants']): Promise<Exchange> {
    this.#context.signal.throwIfAborted();
    const { signal } = this.#closing;
    await this.#guard.check(url);
    this.#channel ??= openChannel(this.#context, (hostname) => this.#guard.resolve(hostname));
    const options: ExchangeOptions = {
      channel: await this.#channel,
      headers: { 'user-agent': USER_AGENT, accept: 'text/html,*/*;q=0.8', ...this.#headersFor(url), ...headers },
      timeoutMs: this.#options.timeoutMs,
      signal,
      wants,
    };
    const throttle = this.throttle(url);

    for (let attempt = 0; ; attempt++) {
      const backoffMs = FIRST_BACKOFF_MS * 2 ** attempt;
      try {
        return await throttle.run(signal, async () => {
          const reply = await exchange(url, options);
          this.#context.debug(`${reply.status} ${withoutLogin(url.href)}`);
          return judge(url, reply, throttle, backoffMs);
        });
      } catch (error) {
        if (!(error instanceof HttpError) || error.kind !== 'transient') throw error;
        if (attempt >= (error.status === 429 ? RETRIES_WHEN_SLOWED : RETRIES)) throw error;
        this.#context.debug(`Trying ${withoutLogin(url.href)} again: ${error.message}`);
        await sleep(backoffMs, undefined, { signal });
      }
    }
  }

  throttle(url: URL): Throttle {
    const throttle = this.#throttles.get(url.host) ?? new Throttle(this.#options.gapMs);
    this.#throttles.set(url.host, throttle);
    return throttle;
  }

  async close(): Promise<void> {
    this.#context.signal.removeEventListener('abort', this.#abort);
    this.#closing.abort();
    await (await this.#channel?.catch(() => undefined))?.close();
  }

  /** The user's headers go to their own origin, and to its HTTPS twin. */
  #headersFor(url: URL): Record<string, string> {
    const [owner] = this.#options.named;
    if (url.origin !== owner.origin && url.origin !== `https://${owner.host}`) return {};
    return Object.fromEntries(Object.entries(this.#options.headers).map(([name, text]) => [name.toLowerCase(), text]));
  }
}

/** Passes on a final reply, and throws for one that is worth asking for again. */
function judge(url: URL, reply: Exchange, throttle: Throttle, backoffMs: number): Exchange {
  const { status } = reply;
  if (status < 500 && status !== 408 && status !== 429) {
    throttle.succeeded();
    return reply;
  }
  const seconds = retryAfter(reply.header('retry-after'));
  if (seconds !== undefined && seconds > MAX_RETRY_AFTER_S) {
    throw new SeekersError('source', `${url.host} asks for a pause of ${Math.ceil(seconds / 60)} minutes.`, {
      hint: 'Run again later, perhaps with --rate-limit 1. What was fetched so far is in the cache.',
    });
  }
  if (seconds !== undefined) throttle.objected(seconds * 1000);
  else if (status === 429 || status === 503) throttle.objected(backoffMs);
  throw new HttpError('transient', `HTTP ${status}`, status);
}

/** `Retry-After` holds seconds or a date. */
export function retryAfter(value: string | undefined): number | undefined {
  if (!value) return undefined;
  const seconds = /^\d+(\.\d+)?$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(seconds, 0);
}
