import type { Agent, IncomingMessage } from 'node:http';
import { isIP, type LookupFunction } from 'node:net';
import { pipeline, type Readable } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import type { Channel, Resolve } from './channel.js';

/** Sites with long security policies and cookies exceed Node's 16 KB. */
const MAX_HEADER_BYTES = 256 * 1024;

const SHORT_BODY_BYTES = 64 * 1024;

export function lookupThrough(resolve: Resolve): LookupFunction {
  return (hostname, options, done) => {
    resolve(hostname).then(
      (addresses) => {
        const all = addresses.map((address) => ({ address, family: isIP(address) }));
        if (options.all) done(null, all);
        else done(null, all[0]?.address ?? '', all[0]?.family);
      },
      (error: NodeJS.ErrnoException) => done(error, ''),
    );
  };
}

function decompressed(message: IncomingMessage): Readable {
  const encoding = message.headers['content-encoding']?.toLowerCase() ?? '';
  if (!/^(?:br|(?:x-)?gzip|deflate)$/.test(encoding)) return message;
  // The reader of the last stream sees any error.
  return pipeline(message, encoding === 'br' ? createBrotliDecompress() : createUnzip(), () => {});
}

/** Reading a short body to its end keeps the connection for the next request. */
function discard(message: IncomingMessage): void {
  let size = 0;
  message
    .on('error', () => {})
    .on('data', ({ length }: Buffer) => {
      size += length;
      if (size > SHORT_BODY_BYTES) message.destroy();
    });
}

/** Node's own client, which costs a third of the processor time of `fetch`. It connects where `resolve` says. */
export function directChannel(resolve: Resolve): Channel {
  const agents = new Map<string, Agent>();
  return {
    async send(url, headers, signal, body) {
      const client = await (url.protocol === 'https:' ? import('node:https') : import('node:http'));
      const agent = agents.get(url.protocol) ?? new client.Agent({ keepAlive: true, lookup: lookupThrough(resolve) });
      agents.set(url.protocol, agent);
      const options = {
        agent,
        method: body ? 'POST' : 'GET',
        signal,
        headers: { 'accept-encoding': 'gzip, br', ...headers },
        maxHeaderSize: MAX_HEADER_BYTES,
      };
      const message = await new Promise<IncomingMessage>((done, fail) =>
        client.request(url, options, done).on('error', fail).end(body),
      );
      return {
        status: message.statusCode ?? 0,
        header: (name) => message.headers[name]?.toString(),
        body: () => decompressed(message),
        discard: () => discard(message),
      };
    },
    close() {
      for (const agent of agents.values()) agent.destroy();
    },
  };
}
