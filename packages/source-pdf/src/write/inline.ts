import { codeSpan, destination, escapeText } from '@seekers/core/internal';
import { straightened } from '../blocks/typography.js';
import type { Spot, Word } from '../page/page.js';
import { type Look, plainOf, type Span } from './spans.js';

/** What a chapter knows of the places that its words refer to. */
export interface References {
  /** Nothing if a link there would be of no use. */
  addressOf(spot: Spot): string | undefined;
  /** The label of the footnote that a word is the mark of. */
  noteOf(word: Word): string | undefined;
}

/** Runs of neighbours with the same key. */
function stretches<Key>(spans: readonly Span[], keyOf: (span: Span) => Key): { key: Key; spans: [Span, ...Span[]] }[] {
  const result: { key: Key; spans: [Span, ...Span[]] }[] = [];
  for (const span of spans) {
    const [key, last] = [keyOf(span), result.at(-1)];
    if (last && last.key === key) last.spans.push(span);
    else result.push({ key, spans: [span] });
  }
  return result;
}

function styled(text: string, look: Look, isApart: boolean): string {
  if (look === 'code') return codeSpan(straightened(text));
  if (look === 'sup' || look === 'sub') return `<${look}>${escapeText(text)}</${look}>`;
  if (look === 'plain' || !isApart) return escapeText(text);
  // Markdown takes stars beside punctuation for stars.
  const [, head = '', core = '', tail = ''] = /^([^\p{L}\p{N}]*)(.*[\p{L}\p{N}])?(.*)$/su.exec(text) ?? [];
  const stars = look === 'bold' ? '**' : '*';
  return escapeText(head) + (core && stars + escapeText(core) + stars) + escapeText(tail);
}

function withLooks(spans: readonly Span[], ignored: readonly Look[]): string {
  const parts = stretches(spans, ({ look }) => (ignored.includes(look) ? 'plain' : look));
  return parts
    .map(({ key, spans: own }, at) => {
      const [{ before }, previous] = [own[0], parts[at - 1]?.key];
      const isApart = before !== '' || (previous !== 'bold' && previous !== 'italic');
      return (at > 0 ? before : '') + styled(plainOf(own).slice(before.length), key, isApart);
    })
    .join('');
}

/** One line of Markdown. Looks that are `ignored`, such as a heading's bold, are written as plain text. */
export function inlineMarkdown(spans: readonly Span[], references: References, ignored: readonly Look[] = []): string {
  const targetOf = ({ word }: Span): string | undefined => {
    const note = references.noteOf(word);
    return note ? `^${note}` : typeof word.link === 'object' ? references.addressOf(word.link) : word.link;
  };
  let markdown = '';
  for (const { key, spans: own } of stretches(spans, targetOf)) {
    const text = key?.startsWith('^') ? `[${key}]` : withLooks(own, ignored);
    const isLink = key !== undefined && !key.startsWith('^');
    const isBare = isLink && plainOf(own).trim() === key && destination(key) === key;
    markdown += markdown && own[0].before;
    // An exclamation mark before a link would make a picture of it.
    if (key && markdown.endsWith('!')) markdown = `${markdown.slice(0, -1)}\\!`;
    markdown += isBare ? `<${key}>` : isLink ? `[${text}](${destination(key)})` : text;
  }
  return markdown;
}
