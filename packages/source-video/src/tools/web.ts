import type { SourceContext } from '@seekers/core';
import {
  type Channel,
  type Exchange,
  exchange,
  HttpError,
  openChannel,
  retryAfter,
  shorten,
} from '@seekers/core/internal';
import { Fault } from '../faults.js';
import { jsonOf, lineOf, record } from '../json.js';

export interface WebRequest {
  /** Who is asked, for messages. */
  readonly who: string;
  readonly headers: Record<string, string>;
  readonly body?: Uint8Array<ArrayBuffer> | undefined;
  readonly timeoutS?: number;
}

/** What an API says of a request that it cannot use. The reply to a wrong key may quote the key, so that is not read. */
function reasonIn({ status, body }: Exchange): string {
  const reply = status === 401 ? undefined : jsonOf(String(body));
  const said = lineOf(record(reply?.error).message ?? reply?.error ?? reply?.detail);
  return said ? `: ${shorten(said, 200).replace(/\.$/, '')}` : '';
}

function faultOf(who: string, reply: Exchange): Fault {
  const { status } = reply;
  const waitS = retryAfter(reply.header('retry-after')) ?? 0;
  if (status === 429)
    return new Fault('rate_limited', `${who} is limiting the rate of requests (HTTP 429)`, waitS * 1000);
  if (status === 403) return new Fault('blocked', `${who} has blocked the request (HTTP 403)`);
  return new Fault(
    status >= 500 || status === 408 ? 'network' : 'failed',
    `${who} answered with HTTP ${status}${reasonIn(reply)}`,
  );
}

/** Single requests, through the context's `fetch` or the user's proxy. No redirect is followed. */
export class Web {
  readonly #context: SourceContext;
  #channel: Promise<Channel> | undefined;

  constructor(context: SourceContext) {
    this.#context = context;
  }

  /** The text of the reply, which is never empty. */
  async ask(url: URL, { who, headers, body, timeoutS = 30 }: WebRequest): Promise<string> {
    const { signal, debug } = this.#context;
    this.#channel ??= openChannel(this.#context);
    const options = {
      channel: await this.#channel,
      headers,
      body,
      signal,
      timeoutMs: timeoutS * 1000,
      wants: () => true,
      readsErrors: true,
    };
    const reply = await exchange(url, options).catch((error: unknown) => {
      if (!(error instanceof HttpError)) throw error;
      throw new Fault('network', `${who} cannot be reached: ${error.message}`);
    });
    debug(`${reply.status} ${url.origin}${url.pathname}`);
    if (/\/sorry\//.test(reply.header('location') ?? ''))
      throw new Fault('blocked', `${who} has blocked the request, and asks for a captcha`);
    if (!reply.body || reply.status >= 300) throw faultOf(who, reply);
    const text = reply.body.toString();
    if (text.trim() === '') throw new Fault('empty_reply', `${who} sent an empty reply with HTTP ${reply.status}`);
    return text;
  }

  async close(): Promise<void> {
    await (await this.#channel?.catch(() => undefined))?.close();
  }
}
