import { groupBy } from '@seekers/core/internal';
import type { Word } from '../page/page.js';
import { UNREADABLE } from './characters.js';

const MIN_GLYPHS = 30;
const MIN_LETTERS = 150;

function count(text: string, pattern: RegExp): number {
  return text.length - text.replace(pattern, '').length;
}

/** A font without a map to Unicode gives control and private characters, or letters that make no words. */
function isGarbage(words: readonly Word[]): boolean {
  const text = words.map((word) => word.text).join('');
  if (text.length < MIN_GLYPHS || words[0]?.font.isMath) return false;
  if (count(text, UNREADABLE) > 0.1 * text.length) return true;
  const letters = count(text, /[a-z]+/gi);
  // Hashes and gene sequences have few vowels too, but not so many different letters.
  return (
    letters > MIN_LETTERS &&
    count(text, /[aeiouy]+/gi) < 0.16 * letters &&
    new Set(text.match(/[a-z]/gi)).size > 20 &&
    !words[0]?.font.isMono
  );
}

/** Leaves out the words of fonts that map to garbage. The page is garbled if they are more than a symbol or two. */
export function legibility(words: readonly Word[]): { legible: readonly Word[]; isGarbled: boolean } {
  const bad = new Set([...groupBy(words, ({ font }) => font)].flatMap(([font, own]) => (isGarbage(own) ? font : [])));
  return { legible: bad.size > 0 ? words.filter(({ font }) => !bad.has(font)) : words, isGarbled: bad.size > 0 };
}
