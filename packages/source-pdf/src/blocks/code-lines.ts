import { inkShare, isAligned, isCjk, isRaised, type Line } from '../layout/flow.js';
import type { Word } from '../page/page.js';
import { textOf } from '../page/runs.js';

const COMMENT = /(?:^|\s)(?:#|\/\/|\/\*|--\s|;|%|<!--|\(\*)/;
const OPENING_COMMENT = /^(?:#|\/\/|\/\*|\* |\*\/|-- |;|%|<!--)/;

/** A small number in the margin, or one in another font. */
export function isLineNumber(word: Word | undefined, next: Word | undefined): boolean {
  return (
    word !== undefined && /^\d{1,4}:?$/.test(word.text) && (!word.font.isMono || word.size < 0.9 * (next?.size ?? 0))
  );
}

/** Code fonts lack some symbols, which typesetters take from others. */
function isBorrowed({ text, font }: Word): boolean {
  return !font.isMono && (font.isMath || /^(?:[^\p{L}\p{N}\p{ASCII}]|['"`~^\\{}<>|_])+$/u.test(text));
}

/** Whether a line is code by its font. With `above`, it must also start where that does. */
export function isCodeLine(line: Line, above?: Line): boolean {
  const words = isLineNumber(line.words[0], line.words[1]) ? line.words.slice(1) : line.words;
  if (/^[•◦▪]/.test(line.text) && !line.panel) return false;
  if (!words.find((word) => !isBorrowed(word))?.font.isMono || (above && !isAligned(above, line))) return false;
  const isDots = (word: Word): boolean => /^\.+$/.test(word.text) && /\. ?\. ?\./.test(line.text);
  const foreign = words.filter(
    (word) => !word.font.isMono && !isBorrowed(word) && !isDots(word) && !isRaised(word, line),
  );
  const [first] = foreign;
  if (!first) return true;
  const head = textOf(words.slice(0, words.indexOf(first) + 1));
  if (COMMENT.test(head) && !OPENING_COMMENT.test(head)) return true;
  // Placeholders are set in italics, and no code font has Han characters.
  const isQuoted = /["'”]/.test(head) && !/[。、]$/.test(line.text);
  const fits = ({ font, text }: Word): boolean =>
    font.isItalic || (isCjk(text) && (isQuoted || line.panel !== undefined));
  return foreign.every(fits) && inkShare({ words }, ({ font }) => font.isMono) > 0.25;
}

/** Whether a line in another font can lie within a listing: a comment, an ellipsis, or a number on a blank line. */
export function fitsInListing(line: Line): boolean {
  const words = isLineNumber(line.words[0], line.words[1]) ? line.words.slice(1) : line.words;
  const text = textOf(words);
  return text === '' || OPENING_COMMENT.test(text) || /^[.…⋮ ]+$/.test(text);
}
