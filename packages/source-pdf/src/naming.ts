import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { percentDecoded } from '@seekers/core/internal';

export const SIGNATURE = '%PDF-';

export function webAddress(input: string): URL | undefined {
  return /^https?:\/\//i.test(input) && URL.canParse(input) ? new URL(input) : undefined;
}

function startsWithSignature(path: string): boolean {
  try {
    if (!statSync(path).isFile()) return false;
    const [handle, head] = [openSync(path, 'r'), Buffer.alloc(SIGNATURE.length)];
    readSync(handle, head);
    closeSync(handle);
    return head.toString() === SIGNATURE;
  } catch {
    return false;
  }
}

/** By its name, so that a missing or broken one gets a message about PDFs, or else by its first bytes. */
export function isPdf(input: string): boolean {
  const url = webAddress(input);
  if (url) return /\.pdf$|\/pdf\/\d+\.\d+(?:v\d+)?$/i.test(url.pathname);
  return /\.pdf$/i.test(input) || startsWithSignature(input);
}

/** `manual` for `docs/manual.pdf`. */
export function stemOf(input: string): string {
  const url = webAddress(input);
  return basename(url ? percentDecoded(url.pathname) : input).replace(/\.pdf$/i, '');
}
