import { isAscii, isUtf8 } from 'node:buffer';

const SNIFF_BYTES = 64 * 1024;
const CHARSET = /charset\s*=\s*["']?\s*([\w:.-]+)/i;
const DECLARATION =
  /<!--[\s\S]*?(?:-->|$)|<meta\s[^<>]*?charset\s*=\s*["']?\s*([\w:.-]+)|^<\?xml[^>]*?encoding=["']([\w:.-]+)/gi;

const UTF8_OR_STRAY =
  /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,999}|([\x80-\xff])/g;

export interface TextHints {
  readonly contentType?: string;
  /** Look for a declaration inside the text, as browsers do for HTML and XML. */
  readonly markup?: boolean;
}

/** Found as a browser would: by byte-order mark, then header, then declaration, then by the look of the bytes. */
export async function encodingOf(bytes: Buffer, hints: TextHints = {}): Promise<string> {
  return unicodeMark(bytes) ?? declaredEncoding(bytes, hints) ?? guessEncoding(bytes);
}

export async function decodeText(bytes: Buffer, hints: TextHints = {}): Promise<string> {
  return (await decode(bytes, await encodingOf(bytes, hints))).replace(/^\uFEFF/, '');
}

function unicodeMark(bytes: Buffer): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  // With no mark, UTF-16 still shows in the zero bytes beside the ASCII that formats begin with.
  if (a && b === 0 && c && d === 0) return 'utf-16le';
  if (a === 0 && b && c === 0 && d) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Buffer, { contentType = '', markup }: TextHints): string | undefined {
  const header = canonical(CHARSET.exec(contentType)?.[1]);
  const utf8 = isUtf8(bytes);
  // Servers often announce UTF-8 or Latin-1 whatever the file holds, so the bytes can overrule those two.
  const fits = (encoding: string | undefined): encoding is string =>
    encoding === 'utf-8' ? utf8 : encoding !== undefined && (encoding !== 'windows-1252' || !utf8);
  if (fits(header)) return header;
  const inner = markup ? innerDeclaration(bytes) : undefined;
  return fits(inner) ? inner : undefined;
}

function innerDeclaration(bytes: Buffer): string | undefined {
  for (const [, meta, xml] of bytes.toString('latin1', 0, SNIFF_BYTES).matchAll(DECLARATION)) {
    const encoding = canonical(meta ?? xml);
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    if (encoding) return encoding.startsWith('utf-16') ? 'utf-8' : encoding;
  }
  return undefined;
}

/** The Encoding Standard's name for a label, such as `shift_jis` for `x-sjis`. */
function canonical(label: string | undefined): string | undefined {
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

async function guessEncoding(bytes: Buffer): Promise<string> {
  if (isUtf8(bytes) || isDamagedUtf8(bytes)) return 'utf-8';
  // Markup and code would drown the few bytes that tell encodings apart.
  const words = bytes.toString('latin1', 0, 16 * SNIFF_BYTES).split(/[\s<>"]+/);
  const foreign = words.filter((word) => /[\x80-\xff]/.test(word)).join(' ');
  // Western text has its accents one or two at a time; other scripts fill whole words with high bytes.
  if (foreign.replace(/[\x80-\xff]/g, '').length > foreign.length / 2) return 'windows-1252';
  const { detect } = await import('chardet');
  return canonical(detect(Buffer.from(foreign, 'latin1')) ?? undefined) ?? 'windows-1252';
}

function isDamagedUtf8(bytes: Buffer): boolean {
  const foreign = bytes.toString().replace(/[ -~\s]+/g, '');
  return foreign.replaceAll('\uFFFD', '').length >= foreign.length * 0.6;
}

async function decode(bytes: Buffer, encoding: string): Promise<string> {
  if (encoding === 'utf-8' && isUtf8(bytes)) return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  // Node's own decoder reads windows-1252 as Latin-1, and lacks the extensions of EUC-KR.
  const { default: iconv } = await import('iconv-lite');
  if (encoding === 'utf-8') {
    // A stray byte in UTF-8 was nearly always pasted in from Windows.
    const decodeRun = (run: string, stray?: string): string =>
      iconv.decode(Buffer.from(run, 'latin1'), stray ? 'windows-1252' : 'utf-8');
    return bytes.toString('latin1').replace(UTF8_OR_STRAY, decodeRun);
  }
  const name: string = encoding === 'gbk' ? 'gb18030' : encoding;
  return iconv.encodingExists(name) ? iconv.decode(bytes, name) : new TextDecoder(encoding).decode(bytes);
}
