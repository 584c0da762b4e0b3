import type { SourceContext } from '../context.js';
import { type Channel, fetchChannel, type Resolve } from './channel.js';
import { directChannel } from './direct.js';
import { proxyChannel } from './proxy.js';

/** The caller's own `fetch` if there is one, else through any proxy, else direct. */
export async function openChannel({ fetch, lookup }: SourceContext, resolve: Resolve = lookup): Promise<Channel> {
  return fetch ? fetchChannel(fetch) : ((await proxyChannel(resolve)) ?? directChannel(resolve));
}
