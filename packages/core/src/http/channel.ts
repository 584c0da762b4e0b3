import type { SourceContext } from '../context.js';

/** A reply whose body is still to come. */
export interface Arrival {
  readonly status: number;
  header(name: string): string | undefined;
  /** Decompressed. */
  body(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  discard(): void | Promise<void>;
}

/** A way to send a GET request, or with a `body` a POST. It follows no redirect. */
export interface Channel {
  send(
    url: URL,
    headers: Record<string, string>,
    signal: AbortSignal,
    body?: Uint8Array<ArrayBuffer>,
  ): Promise<Arrival>;
  close(): void | Promise<void>;
}

export type Resolve = (hostname: string) => Promise<readonly string[]>;

export function fetchChannel(fetch: NonNullable<SourceContext['fetch']>, close: Channel['close'] = () => {}): Channel {
  return {
    async send(url, headers, signal, body) {
      const response = await fetch(url.href, {
        headers,
        signal,
        redirect: 'manual',
        ...(body && { method: 'POST', body }),
      });
      return {
        status: response.status,
        header: (name) => response.headers.get(name) ?? undefined,
        body: () => response.body ?? [],
        discard: () => response.body?.cancel(),
      };
    },
    close,
  };
}
