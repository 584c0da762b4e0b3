import { codeOf, messageOf } from '../errors.js';
import type { Arrival, Channel } from './channel.js';
import { HttpError } from './error.js';

export const MAX_BODY_BYTES = 64 * 1024 * 1024;
/** A reply that keeps trickling in is given this many timeouts in all. */
const TIMEOUTS_PER_REPLY = 10;

export interface Exchange {
  readonly status: number;
  readonly header: Arrival['header'];
  /** Absent unless the status is 2xx, or errors are read, and the content type was wanted. */
  readonly body?: Buffer;
}

export interface ExchangeOptions {
  readonly channel: Channel;
  readonly headers: Record<string, string>;
  readonly body?: Uint8Array<ArrayBuffer> | undefined;
  readonly signal: AbortSignal;
  readonly timeoutMs: number;
  /** Also read the body of a 4xx reply, for the reason that it gives. */
  readonly readsErrors?: boolean;
  readonly wants: (contentType: string) => boolean;
}

/** Sends one request and reads its reply, within the limits on time and size. */
export async function exchange(url: URL, options: ExchangeOptions): Promise<Exchange> {
  const { signal, timeoutMs } = options;
  const controller = new AbortController();
  const abort = (): void => controller.abort(signal.reason);
  const expire = (kind: HttpError['kind'], what: string, ms: number): NodeJS.Timeout =>
    setTimeout(() => controller.abort(new HttpError(kind, `timed out: ${what} ${ms / 1000} s`)), ms);
  const idle = expire('transient', 'no answer for', timeoutMs);
  const whole = expire('permanent', 'the reply had not ended after', timeoutMs * TIMEOUTS_PER_REPLY);
  signal.addEventListener('abort', abort);
  try {
    signal.throwIfAborted();
    const arrival = await options.channel.send(url, options.headers, controller.signal, options.body);
    const { status, header } = arrival;
    const hasBody = (status >= 200 && status < 300) || (options.readsErrors && status >= 400 && status < 500);
    if (hasBody && options.wants(header('content-type') ?? '')) {
      return { status, header, body: await readBody(arrival, idle) };
    }
    await arrival.discard();
    return { status, header };
  } catch (error) {
    if (controller.signal.aborted) throw controller.signal.reason;
    signal.throwIfAborted();
    throw error instanceof HttpError ? error : networkError(error);
  } finally {
    clearTimeout(idle);
    clearTimeout(whole);
    signal.removeEventListener('abort', abort);
  }
}

/** Counts bytes as they leave decompression, so a compression bomb meets the same limit. */
async function readBody(arrival: Arrival, idle: NodeJS.Timeout): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of arrival.body()) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) throw new HttpError('permanent', `larger than ${MAX_BODY_BYTES / 2 ** 20} MB`);
    chunks.push(chunk);
    idle.refresh();
  }
  return Buffer.concat(chunks);
}

function networkError(error: unknown): HttpError {
  let cause = error;
  while (cause instanceof Error && cause.cause instanceof Error) cause = cause.cause;
  const code = codeOf(cause) ?? '';
  if (code === 'ENOTFOUND') return new HttpError('permanent', 'no such host');
  if (code === 'ECONNREFUSED') return new HttpError('transient', 'connection refused');
  if (/CERT|SSL|TLS|SELF_SIGNED|UNABLE_TO_VERIFY/.test(code)) return new HttpError('permanent', `TLS failed (${code})`);
  return new HttpError('transient', `connection failed (${code || messageOf(cause)})`);
}
