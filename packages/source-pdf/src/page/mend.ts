import type { Shapes } from '../engine/shapes.js';
import { type Box, heightOf, isNear, widthOf } from './geometry.js';
import type { Word } from './page.js';
import { gatherSpread } from './spread.js';

const MAX_MARKS = 600;
/** In words of the same text. */
const MAX_ECHO_DISTANCE = 40;

/** Some programs make bold or shadowed text by setting it twice. */
function withoutEchoes(words: readonly Word[]): Word[] {
  const seen = new Map<string, Word[]>();
  return words.filter((word) => {
    const earlier = seen.get(word.text);
    if (!earlier) return seen.set(word.text, [word]);
    const reach = 0.1 * word.size;
    if (earlier.some(({ left, y }) => isNear(y, word.y, reach) && isNear(left, word.left, reach))) return false;
    if (earlier.push(word) > MAX_ECHO_DISTANCE) earlier.shift();
    return true;
  });
}

/** Browsers draw a list's bullets as small discs and squares. */
function isBulletOf(mark: Box, word: Word): boolean {
  const [width, height, gap] = [widthOf(mark), heightOf(mark), word.left - mark.right];
  const isAtHeight = mark.top > word.y - 0.7 * word.size && mark.bottom < word.y + 0.1 * word.size;
  return (
    isAtHeight &&
    gap > 0 &&
    gap < 1.6 * word.size &&
    isNear(width, height, 0.5) &&
    width > 0.15 * word.size &&
    width < 0.5 * word.size
  );
}

/** TeX's text fonts have no underscore, so it draws one. */
function isUnderscoreAfter(mark: Box, word: Word): boolean {
  const isOnBaseline = isNear(mark.bottom, word.y, 0.12 * word.size) && heightOf(mark) < 0.1 * word.size;
  return (
    isOnBaseline &&
    isNear(mark.left, word.right, 0.15 * word.size) &&
    isNear(widthOf(mark), 0.45 * word.size, 0.22 * word.size)
  );
}

/** Gives back the characters that were drawn, not set. */
export function mendWords(given: readonly Word[], { strokes, rules }: Shapes): Word[] {
  const words = withoutEchoes(given);
  const small = (marks: readonly Box[]): Box[] =>
    marks.filter((mark) => widthOf(mark) < 12 && heightOf(mark) < 12).slice(0, MAX_MARKS);
  for (const mark of small(rules)) {
    const word = words.find((each) => isUnderscoreAfter(mark, each));
    if (word) Object.assign(word, { text: `${word.text}_`, right: mark.right });
  }
  for (const mark of small(strokes)) {
    const at = words.findIndex((word) => isBulletOf(mark, word));
    const [before, word] = [words[at - 1], words[at]];
    if (!word || (before && isNear(before.y, word.y, 1) && isNear(before.right, mark.left, word.size))) continue;
    words.splice(at, 0, { ...word, text: '•', left: mark.left, right: mark.right, link: undefined });
    strokes.splice(strokes.indexOf(mark), 1);
  }
  return gatherSpread(words);
}
