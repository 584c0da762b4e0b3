import { join } from 'node:path';
import type { SourceContext } from '@seekers/core';
import { type Channel, Store } from '@seekers/core/internal';

const TIMEOUT_MS = 30_000;
const MAX_REDIRECTS = 5;
const HEADERS = [
  'content-type',
  'link',
  'etag',
  'location',
  'retry-after',
  'x-ratelimit-limit',
  'x-ratelimit-remaining',
  'x-ratelimit-reset',
];

interface Reply {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: string;
}

/**
 * The `fetch` that Octokit is given. It keeps to the API's origin, since requests carry the token, and it
 * revalidates cached replies, which costs none of an authenticated user's quota.
 */
export function apiFetch(
  channel: Channel,
  apiUrl: string,
  context: SourceContext,
): (url: string, init: RequestInit) => Promise<Response> {
  const store = new Store(join(context.cacheDir, 'github-1'));

  const send = async (url: URL, headers: Record<string, string>): Promise<Reply> => {
    if (url.origin !== new URL(apiUrl).origin)
      return { status: 400, headers: {}, body: 'the API pointed to another host' };
    const known = context.cacheMode === 'fresh' ? undefined : store.getJson<Reply>(url.href);
    if (context.cacheMode === 'offline') return known ?? { status: 400, headers: {}, body: 'not in the cache' };

    const condition: Record<string, string> = known?.headers.etag ? { 'if-none-match': known.headers.etag } : {};
    const arrival = await channel.send(
      url,
      { ...headers, ...condition },
      AbortSignal.any([context.signal, AbortSignal.timeout(TIMEOUT_MS)]),
    );
    const chunks: Uint8Array[] = [];
    for await (const chunk of arrival.body()) chunks.push(chunk);
    context.debug(`${arrival.status} ${url.href}`);
    if (arrival.status === 304 && known) return known;
    const present = HEADERS.flatMap((name) =>
      arrival.header(name) === undefined ? [] : [[name, arrival.header(name)]],
    );
    const reply = {
      status: arrival.status,
      headers: Object.fromEntries(present),
      body: Buffer.concat(chunks).toString(),
    };
    if (reply.status < 400) store.setJson(url.href, reply);
    return reply;
  };

  return async (start, init) => {
    const headers = Object.fromEntries(new Headers(init.headers));
    let url = new URL(start);
    let reply = await send(url, headers);
    // A repository that was renamed answers with a redirect.
    for (let hops = 0; reply.headers.location && reply.status < 400 && hops < MAX_REDIRECTS; hops++) {
      url = new URL(reply.headers.location, url);
      reply = await send(url, headers);
    }
    return new Response(reply.body || null, reply);
  };
}
