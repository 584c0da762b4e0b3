import { isUtf8 } from 'node:buffer';
import { decodeText, encodingOf } from '@seekers/core/internal';

/** Character references mean nothing inside these. */
const RAW_TEXT = /<(?:xmp|textarea|plaintext)\b|math\/tex/i;
const SAMPLE_STEP = 97;

function isMostlyAscii(bytes: Buffer): boolean {
  let others = 0;
  for (let at = 0; at < bytes.length; at += SAMPLE_STEP) if ((bytes[at] ?? 0) > 0x7f) others++;
  return others * SAMPLE_STEP < bytes.length / 50;
}

function asReferences(run: string): string {
  return Array.from(Buffer.from(run, 'latin1').toString(), (char) => `&#${char.codePointAt(0)};`).join('');
}

/**
 * The text of an HTML page. One curly quote makes V8 hold a whole page, and every slice of it, in two bytes
 * a character. Spelling the few such characters as references makes reading a page a fifth faster.
 */
export async function htmlSource(bytes: Buffer, contentType: string): Promise<string> {
  const hints = { contentType, markup: true };
  if (isMostlyAscii(bytes) && isUtf8(bytes) && (await encodingOf(bytes, hints)) === 'utf-8') {
    const narrow = bytes.toString('latin1');
    if (!RAW_TEXT.test(narrow)) return narrow.replace(/^\xef\xbb\xbf/, '').replace(/[\x80-\xff]+/g, asReferences);
  }
  return decodeText(bytes, hints);
}
