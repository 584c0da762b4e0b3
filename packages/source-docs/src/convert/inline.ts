import { codeSpan, escapeText } from '@seekers/core/internal';

// Whether a delimiter works depends on what follows it. So inline Markdown is gathered with control
// characters in their place, which text never holds, and these are settled when the line is whole.
const EMPHASIS = '\x01';
const STRONG = '\x02';
const END_EMPHASIS = '\x03';
const CODE = '\x04';
const END_CODE = '\x05';
const LINK = '\x06';
const END_LABEL = '\x07';

const IRREGULAR = /[^!-~ ]| {2}/;
/** White space other than one plain space, which is by far the commonest and needs no replacing. */
const SPACE = /(?! [!-~])[ \t\n\r\f\u00a0\u2002-\u200a\u2028\u2029]+/g;
const INVISIBLE = /[\0-\x08\x0b\x0e-\x1f\u00ad\u200b\ufeff]/g;
const PLACEHOLDER = /[\x01-\x07]/;
const CODE_RUN = /\x04([^\x05]*)\x05/g;
const EMPHASIS_RUN = /([\x01\x02])([^\x03]*)\x03/g;
/** Brackets in text that would make a link or a link definition, past escapes and code. */
const LINK_LOOKALIKE = /\\[\\[\]]|\x04[^\x05]*\x05|\](?=[\x01-\x03]*\()|^\[(?=[^\]\n]*\]:)/gm;
const PUNCTUATION = /[\p{P}\p{S}]/u;
const BOUNDARY = /^$|[\s\p{P}$+<=>^`|~]/u;

export function inlineText(text: string, inLink: boolean): string {
  const regular = IRREGULAR.test(text) ? text.replace(INVISIBLE, '').replace(SPACE, ' ') : text;
  return escapeText(regular, inLink ? 'escape' : 'leave');
}

/** Puts the marks around the words, and the spaces outside the marks. */
function wrap(inner: string, open: string, close: string): string {
  const words = inner.trim();
  if (words === '') return inner && ' ';
  const start = inner.length - inner.trimStart().length;
  return inner.slice(0, start) + open + words + close + inner.slice(start + words.length);
}

export function emphasis(inner: string, strong: boolean): string {
  const plain = PLACEHOLDER.test(inner) ? inner.replace(/[\x01-\x03]/g, '') : inner;
  return wrap(plain, strong ? STRONG : EMPHASIS, END_EMPHASIS);
}

/** For the few things that Markdown can say only in HTML, such as a power. */
export function tagged(inner: string, tag: string): string {
  return wrap(inner, `<${tag}>`, `</${tag}>`);
}

export function linked(inner: string, destination: string): string {
  return wrap(inner, LINK, `${END_LABEL}(${destination})`);
}

/** Whether a line that was gathered outside any link can still become the label of one. */
export function fitsInLink(gathered: string): boolean {
  return !/\n\s*\n|[[\]\x06]/.test(gathered.trim());
}

export function image(alt: string, destination: string): string {
  return `![${alt}${END_LABEL}(${destination})`;
}

export function inlineCode(text: string): string {
  const regular = IRREGULAR.test(text) ? text.replace(INVISIBLE, '').replace(/[ \t\n\r\f]+/g, ' ') : text;
  return wrap(regular, CODE, END_CODE);
}

/** Gathered inline Markdown as it is written out. Line breaks stay bare newlines. */
export function settle(gathered: string): string {
  let line = gathered.trim();
  if (line.includes('  ')) line = line.replace(/ {2,}/g, ' ');
  if (line.includes('\n')) line = line.replace(/ ?\n ?/g, '\n');
  if (line.includes(']')) line = line.replace(LINK_LOOKALIKE, (match) => (match.length === 1 ? `\\${match}` : match));
  if (!PLACEHOLDER.test(line)) return line;
  if (line.includes(CODE)) {
    line = line
      .replace(/\x05[\x01-\x03]*\x04/g, (between) => between.slice(1, -1))
      .replace(CODE_RUN, (_, code: string) => spanKeepingMarks(code));
  }
  if (line.includes(END_EMPHASIS)) line = line.replace(EMPHASIS_RUN, settleEmphasis).replace(/[\x01-\x03]/g, '');
  if (!line.includes(END_LABEL)) return line;
  return line.replaceAll(`!${LINK}`, '\\![').replaceAll(LINK, '[').replaceAll(END_LABEL, ']');
}

/** Code spans that touch are one span. Emphasis cannot begin or end inside it, so its marks move behind. */
function spanKeepingMarks(code: string): string {
  if (/^[ -~]*$/.test(code)) return codeSpan(code);
  const marks = code.replace(/[^\x01-\x03]/g, '');
  return codeSpan((marks ? code.replace(/[\x01-\x03]/g, '') : code).replaceAll('\u00a0', ' ')) + marks;
}

/** Where a renderer would show the asterisks rather than the emphasis, the emphasis goes. */
function settleEmphasis(run: string, mark: string, inner: string, at: number, line: string): string {
  const before = line[at - 1] ?? '';
  const after = line[at + run.length] ?? '';
  const isPunctuation = (char: string): boolean => char === LINK || PUNCTUATION.test(char);
  const opens = before !== END_EMPHASIS && (!isPunctuation(inner[0] ?? '') || BOUNDARY.test(before));
  const closes = !isPunctuation(inner.at(-1) ?? '') || BOUNDARY.test(after) || after === LINK;
  const stars = mark === STRONG ? '**' : '*';
  return opens && closes && /^\S/.test(inner) ? stars + inner + stars : inner;
}
