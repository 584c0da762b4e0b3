import { isAscii, isUtf8 } from 'node:buffer';

const SNIFF_BYTES = 64 * 1024;
const CHARSET = /charset\s*=\s*["']?\s*([\w:.-]+)/i;
const DECLARATION =
  /<!--[\s\S]*?(?:-->|$)|<meta\s[^<>]*?charset\s*=\s*["']?\s*([\w:.-]+)|^<\?xml[^>]*?encoding=["']([\w:.-]+)/gi;

const UTF8_OR_STRAY =
  /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,999}|([\x80-\xff])/g;

/** What was used for each language before Unicode, the commonest first. */
const CODE_PAGES: readonly (readonly [languages: RegExp, ...encodings: string[]])[] = [
  [/^(?:pl|cs|sk|hu|ro|hr|sl|bs)\b/, 'windows-1250', 'iso-8859-2'],
  [/^(?:ru|uk|bg|be|mk)\b/, 'windows-1251', 'koi8-r'],
  [/^el\b/, 'windows-1253'],
  [/^tr\b/, 'windows-1254'],
  [/^he\b/, 'windows-1255'],
  [/^(?:ar|fa|ur)\b/, 'windows-1256'],
  [/^(?:lt|lv|et)\b/, 'windows-1257'],
  [/^th\b/, 'windows-874'],
  [/^ja\b/, 'shift_jis', 'euc-jp'],
  [/^ko\b/, 'euc-kr'],
  [/^zh-(?:tw|hk|hant)\b/, 'big5'],
  [/^zh\b/, 'gb18030', 'big5'],
];

export interface TextHints {
  readonly contentType?: string;
  /** Look for a declaration inside the text, as browsers do for HTML and XML. */
  readonly markup?: boolean;
  /** Such as `pl`. It decides between code pages that the bytes cannot tell apart. */
  readonly language?: string | undefined;
}

/** Found as a browser would: by byte-order mark, then header, then declaration, then by the look of the bytes. */
export async function encodingOf(bytes: Buffer, hints: TextHints = {}): Promise<string> {
  return unicodeMark(bytes) ?? declaredEncoding(bytes, hints) ?? guessEncoding(bytes, hints.language);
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

async function guessEncoding(bytes: Buffer, language = ''): Promise<string> {
  if (isUtf8(bytes) || isDamagedUtf8(bytes)) return 'utf-8';
  // Markup and code would drown the few bytes that tell encodings apart.
  const words = bytes.toString('latin1', 0, 16 * SNIFF_BYTES).split(/[\s<>"]+/);
  const foreign = words.filter((word) => /[\x80-\xff]/.test(word)).join(' ');
  const usual = CODE_PAGES.find(([languages]) => languages.test(language))?.slice(1) as string[] | undefined;
  // Western text has its accents one or two at a time; other scripts fill whole words with high bytes.
  if (!usual && foreign.replace(/[\x80-\xff]/g, '').length > foreign.length / 2) return 'windows-1252';
  const { analyse, detect } = await import('chardet');
  if (usual) {
    const likely = analyse(Buffer.from(foreign, 'latin1')).map(({ name }) => canonical(name) ?? '');
    return likely.find((name) => usual.includes(name)) ?? usual[0] ?? 'windows-1252';
  }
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
