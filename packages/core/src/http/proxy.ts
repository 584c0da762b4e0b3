import type { RequestInit as UndiciInit } from 'undici';
import { SeekersError } from '../errors.js';
import { type Channel, fetchChannel, type Resolve } from './channel.js';
import { lookupThrough } from './direct.js';

/** Like curl, this takes a bare `host:port` for an HTTP proxy. */
function proxyFrom(variable: string): string | undefined {
  const value = process.env[variable] || process.env[variable.toUpperCase()];
  if (!value) return undefined;
  return value.includes('://') ? value : `http://${value}`;
}

/** A channel that follows the proxy variables, if any is set. */
export async function proxyChannel(resolve: Resolve): Promise<Channel | undefined> {
  const httpProxy = proxyFrom('http_proxy') ?? proxyFrom('all_proxy');
  const httpsProxy = proxyFrom('https_proxy') ?? proxyFrom('all_proxy');
  if (!httpProxy && !httpsProxy) return undefined;
  const { EnvHttpProxyAgent, fetch } = await import('undici');
  try {
    // Many proxies refuse to tunnel to port 80.
    const dispatcher = new EnvHttpProxyAgent({
      httpProxy,
      httpsProxy,
      proxyTunnel: false,
      connect: { lookup: lookupThrough(resolve) },
    });
    return fetchChannel(
      async (url, init) => (await fetch(url, { ...(init as UndiciInit), dispatcher })) as Response,
      () => dispatcher.destroy(),
    );
  } catch {
    // The cause is left out because a proxy URL may hold a password.
    throw new SeekersError('config', 'HTTP_PROXY, HTTPS_PROXY or ALL_PROXY is not a valid proxy URL.', {
      hint: 'Use the form http://proxy.example.com:8080.',
    });
  }
}
