import { isCjk, isRaised, segmentsOf } from '../layout/flow.js';
import type { Word } from '../page/page.js';
import { isSpaced, type Run } from '../page/runs.js';
import type { Vocabulary } from '../survey/vocabulary.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

export type Look = 'plain' | 'code' | 'bold' | 'italic' | 'sup' | 'sub';

/** A word of running text, with what parts it from the one before. */
export interface Span {
  text: string;
  readonly before: string;
  readonly look: Look;
  readonly word: Word;
}

function lookOf(word: Word, line: Run): Look {
  if (isRaised(word, line)) return 'sup';
  if (word.font.isMono && !isCjk(word.text)) return 'code';
  if (word.size < 0.9 * line.size && word.y > line.y + 0.1 * line.size) return 'sub';
  return word.font.isBold ? 'bold' : word.font.isItalic ? 'italic' : 'plain';
}

/** An option such as `-n` is printed with a minus sign, which nobody would search for. */
function withHyphens(word: Word, next: Word | undefined): string {
  if (!word.text.startsWith('−')) return word.text;
  const rest = next && !isSpaced(word, next) && !next.font.isMath && !next.font.isItalic ? next.text : '';
  return /^−+[a-z]/i.test(word.text + rest) ? word.text.replaceAll('−', '-') : word.text;
}

/** Joins the last word of a line to the first of the next. This may take a hyphen off `last`. */
function joint(last: Span, word: Word, vocabulary: Vocabulary): string {
  const { text, look } = last;
  if (/[\p{L}\p{N}][-‐\u00ad]$/u.test(text)) {
    const head = text.slice(0, -1);
    const isAddress = /:\/\/|^www\./.test(text) || (look === 'code' && !vocabulary.knows(head, word.text));
    if (/^(?:and|or|und|oder)$/.test(word.text)) return ' ';
    if (
      text.endsWith('\u00ad') ||
      (!isAddress && /\p{L}$/u.test(head) && /^\p{L}/u.test(word.text) && vocabulary.isBroken(head, word.text))
    )
      last.text = head;
    return '';
  }
  if (isCjk(text.at(-1) ?? '') && isCjk(word.text[0] ?? '')) return '';
  const staysInLink =
    typeof word.link === 'string' && last.word.link === word.link && word.link.includes(text + word.text.slice(0, 2));
  const staysInCode =
    look === 'code' &&
    word.font.isMono &&
    /[^\s.]{2}[/_]$|^--?$|^\w+:$(?<=https?:)|\/.*\w\.$/.test(text) &&
    /^[\w/]/.test(word.text);
  return staysInLink || staysInCode || (/\S[—–]$|\w\/$/.test(text) && look !== 'code') || /:\/\/\S*[/=?&_]$/.test(text)
    ? ''
    : ' ';
}

/** Hebrew and Arabic are set from the left, like any other text. This puts them in the order in which they are read. */
function inReadingOrder(spans: Span[]): Span[] {
  const isBackward = ({ text }: Span): boolean => RIGHT_TO_LEFT.test(text);
  const from = spans.findIndex(isBackward);
  if (from < 0) return spans;
  const to = spans.findLastIndex(isBackward) + 1;
  const turned = spans.slice(from, to).map((span, at, own) => ({
    ...span,
    text: isBackward(span) ? (span.text.match(/[\da-z]+|\P{M}\p{M}*/giu) ?? []).reverse().join('') : span.text,
    before: (own[at + 1] ?? own[0] ?? span).before,
  }));
  return [...spans.slice(0, from), ...turned.reverse(), ...spans.slice(to)];
}

/** The words of lines that were wrapped. `wideGap` stands for a gap that is no mere space, in the first of them. */
export function spansOf(lines: readonly Run[], vocabulary: Vocabulary, wideGap = ' '): Span[] {
  const spans: Span[] = [];
  for (const line of lines) {
    const openers = wideGap !== ' ' && line === lines[0] ? segmentsOf(line).map(([first]) => first) : [];
    const own = inReadingOrder(
      line.words.map((word, at): Span => {
        const previous = at > 0 ? line.words[at - 1] : undefined;
        const isHan =
          previous &&
          word.spaces === 0 &&
          word.text >= '\u2e80' &&
          isCjk(previous.text.at(-1) ?? '') &&
          isCjk(word.text[0] ?? '') &&
          word.left - previous.right < 0.7 * word.size;
        const before =
          !previous || isHan || !isSpaced(previous, word)
            ? ''
            : openers.includes(word) && !/\d\.?$/.test(previous.text)
              ? wideGap
              : ' ';
        return { text: withHyphens(word, line.words[at + 1]), before, look: lookOf(word, line), word };
      }),
    );
    const [last, first] = [spans.at(-1), own[0]];
    if (last && first) own[0] = { ...first, before: joint(last, first.word, vocabulary) };
    spans.push(...own);
  }
  return spans;
}

export function plainOf(spans: readonly Span[]): string {
  return spans
    .map(({ before, text }) => before + text)
    .join('')
    .replaceAll('\u00ad', '');
}
