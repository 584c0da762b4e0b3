import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SeekersError, type SourceContext } from '@seekers/core';
import { codeOf, HttpClient, HttpError, messageOf, percentDecoded, withoutLogin } from '@seekers/core/internal';
import { SIGNATURE, webAddress } from './naming.js';

const MAX_FILE_MB = 1024;
const TIMEOUT_MS = 60_000;
/** Readers look this far for the marks at a PDF's two ends. */
const SLACK = 2048;

export interface Input {
  /** What origins start with: the file's name, or its address without a login. */
  readonly label: string;
  /** Shared with the workers. */
  readonly bytes: Uint8Array;
  /** Whether it lacks the mark with which every PDF ends. */
  readonly isCutShort: boolean;
}

async function fromDisk(path: string): Promise<Buffer> {
  try {
    const file = path.startsWith('file://') ? fileURLToPath(path) : path;
    const facts = await stat(file);
    if (!facts.isFile()) throw new Error('it is not a file');
    if (facts.size > MAX_FILE_MB * 2 ** 20) throw new Error(`it is larger than ${MAX_FILE_MB} MB`);
    return await readFile(file);
  } catch (cause) {
    const message =
      codeOf(cause) === 'ENOENT' ? `${path} does not exist.` : `Cannot read ${path}: ${messageOf(cause)}.`;
    throw new SeekersError('source', message, { cause });
  }
}

async function fromWeb(url: URL, login: string | undefined, context: SourceContext): Promise<Buffer> {
  const headers: Record<string, string> = login
    ? { authorization: `Basic ${Buffer.from(login).toString('base64')}` }
    : {};
  const http = new HttpClient(context, { named: [url], headers, gapMs: 0, timeoutMs: TIMEOUT_MS });
  try {
    return await (await http.get(url)).body();
  } catch (cause) {
    if (!(cause instanceof HttpError)) throw cause;
    throw new SeekersError('source', `Cannot read ${withoutLogin(url.href)}: ${cause.message}.`, {
      hint: 'Check the address, or download the file and give its path.',
      cause,
    });
  } finally {
    await http.close();
  }
}

function requirePdf(bytes: Buffer, label: string): void {
  const head = bytes.toString('latin1', 0, SLACK);
  if (head.includes(SIGNATURE)) return;
  const guesses: readonly [RegExp, string][] = [
    [/^$/, 'it is empty'],
    [/^\W*<(?:!doctype|html|head)/i, 'it is a web page, perhaps a login or an error page'],
    [/^version https:\/\/git-lfs/, 'it is a Git LFS pointer, for which `git lfs pull` gets the file'],
    [/^.\x8b/s, 'it is compressed with gzip, so unpack it first'],
    [/^PK/, 'it is a zip archive or an office document'],
  ];
  const why = guesses.find(([pattern]) => pattern.test(head))?.[1] ?? `it does not start with ${SIGNATURE}`;
  throw new SeekersError('source', `${label} is not a PDF: ${why}.`);
}

export async function readInput(path: string, context: SourceContext): Promise<Input> {
  const url = webAddress(path);
  const login = url?.username ? percentDecoded(`${url.username}:${url.password}`) : undefined;
  if (url) url.username = url.password = url.hash = '';
  const read = await (url ? fromWeb(url, login, context) : fromDisk(path));
  const label = url ? withoutLogin(url.href) : basename(path);
  requirePdf(read, label);
  const bytes = new Uint8Array(new SharedArrayBuffer(read.length));
  bytes.set(read);
  return { label, bytes, isCutShort: !read.subarray(-SLACK).includes('%%EOF') };
}
