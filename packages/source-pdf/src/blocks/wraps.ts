// The signs by which a line of a listing is the rest of the one above.
import { isFull, type Line } from '../layout/flow.js';
import { isNear } from '../page/geometry.js';
import { isLineNumber } from './code-lines.js';

/** Where a typesetter had to break a long line, it marks the end of the first part or the start of the second. */
export const BROKEN_END = /( ?) *(?:←[-֓↩]|[↩↵⏎])$/;
export const BROKEN_START = /^ *(?:[,˓↪]→|[↪⤷➥])/;
/** By which LaTeX's listings indent the rest of a line, in points. */
const BREAK_INDENT = 19.9;
/** A word is cut only if it is about as long as a line. */
const MIN_CUT_WORD = 40;

/** Where every line of the source has a number, a line without one goes on with the line above. */
function unnumbered(lines: readonly Line[]): boolean[] {
  const numbers = lines.map(({ words }) =>
    isLineNumber(words[0], words[1]) ? Number.parseInt(words[0]?.text ?? '', 10) : undefined,
  );
  const present = numbers.filter((number) => number !== undefined);
  const isCounted = present.length > 1 && present.every((number, at) => number === (present[0] ?? 0) + at);
  return numbers.map((number, at) => isCounted && number === undefined && at > numbers.indexOf(present[0]));
}

function limitOf({ panel, frame, size }: Line): number {
  return panel ? panel.right - size : frame.right;
}

/**
 * For each line, what joins it to the one above, or nothing if it is a line of its own. `numbered` still have their
 * numbers, and `offsets` are from the listing's left edge.
 */
export function jointsOf(
  numbered: readonly Line[],
  lines: readonly Line[],
  offsets: readonly number[],
  pitch = 0,
): (string | undefined)[] {
  const lacksNumber = unnumbered(numbered);
  let home = 0;
  return lines.map((line, at) => {
    const [above, offset = 0] = [lines[at - 1], offsets[at]];
    const hadNoRoom = above !== undefined && isFull(above, line, limitOf(above));
    const isOffGrid = [2, 4].every((cells) => !isNear(offset - home, cells * pitch, 0.5));
    if (above && (lacksNumber[at] || (hadNoRoom && isOffGrid && isNear(offset - home, BREAK_INDENT, 0.8))))
      return /[([.␣/]$| --?$/.test(above.text) || /^[\]);,.(␣]/.test(line.words[0]?.text ?? '') ? '' : ' ';
    // A browser or word processor goes on at the margin. It sets the space at which it wraps, if there is one.
    if (hadNoRoom && offset < 1 && line.words[0]?.spaces === 1) return ' ';
    const isCut =
      hadNoRoom &&
      (above.words.at(-1)?.text.length ?? 0) >= MIN_CUT_WORD &&
      above.right + pitch > limitOf(above) &&
      above.words.some(({ spaces }) => spaces > 0) &&
      /\w$/.test(above.text);
    if (isCut && offset < 1) return '';
    home = offset;
    return undefined;
  });
}
