import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import type { Dispatcher, RequestInit as UndiciInit } from 'undici';

export async function defaultFetch(url: string, init: RequestInit): Promise<Response> {
  const undici = await import('undici');
  return (await undici.fetch(url, init as UndiciInit)) as Response;
}

export async function defaultLookup(hostname: string): Promise<string[]> {
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
}

/** A connection pool that follows the proxy variables, and otherwise connects where `resolve` says. */
export async function openDispatcher(resolve: (hostname: string) => Promise<readonly string[]>): Promise<Dispatcher> {
  const { EnvHttpProxyAgent } = await import('undici');
  const lookupThroughResolve: LookupFunction = (hostname, options, done) => {
    resolve(hostname).then(
      (addresses) => {
        const all = addresses.map((address) => ({ address, family: isIP(address) }));
        if (options.all) done(null, all);
        else done(null, all[0]?.address ?? '', all[0]?.family);
      },
      (error: NodeJS.ErrnoException) => done(error, ''),
    );
  };
  return new EnvHttpProxyAgent({
    httpProxy: proxyFrom('http_proxy') ?? proxyFrom('all_proxy'),
    httpsProxy: proxyFrom('https_proxy') ?? proxyFrom('all_proxy'),
    // Many proxies refuse to tunnel to port 80.
    proxyTunnel: false,
    connect: { lookup: lookupThroughResolve },
  });
}

/** Like curl, this takes `host:port` for an HTTP proxy. */
function proxyFrom(variable: string): string | undefined {
  const value = process.env[variable] || process.env[variable.toUpperCase()];
  if (!value) return undefined;
  return value.includes('://') ? value : `http://${value}`;
}
