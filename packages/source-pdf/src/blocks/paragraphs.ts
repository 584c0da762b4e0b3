import {
  indentOf,
  inkShare,
  isAligned,
  isCjk,
  isFull,
  isTight,
  type Line,
  segmentsOf,
  sharesPanel,
  stepBetween,
} from '../layout/flow.js';
import { isBold } from '../layout/prominent.js';
import { CAPTION } from '../page/figures.js';
import { isNear, middleOf, widthOf } from '../page/geometry.js';
import type { Found, Style } from './block.js';
import { isCodeLine } from './code-lines.js';
import { markerOf } from './markers.js';

export const SENTENCE_END = /[.!?:。！？：]["”’)\]]?\d{0,2}$/;

/** The right margin at a line. A quotation or a note has its own, which its neighbours show. */
function limitAt(lines: readonly Line[], at: number, { leading }: Style): number {
  const line = lines[at];
  if (!line) return 0;
  const near = lines
    .slice(Math.max(at - 2, 0), at + 3)
    .filter((other) => other.frame === line.frame && Math.abs(other.y - line.y) < 2.3 * leading * line.size);
  const longest = Math.max(...near.map(({ right }) => right));
  return longest > line.frame.left + 0.78 * widthOf(line.frame)
    ? Math.min(longest, line.frame.right)
    : line.frame.right;
}

function isCentred(line: Line): boolean {
  return indentOf(line) > 2 * line.size && isNear(middleOf(line), middleOf(line.frame), 3);
}

/** Where the text of a paragraph's first line starts, if a term stands before it. */
function hangOf(line: Line): number | undefined {
  const second = segmentsOf(line)[1]?.[0];
  return second && second.left - line.frame.left;
}

/** Whether `next` starts where the paragraph's lines do. The first line may start further in, or hang out. */
function keepsMargin(own: readonly Line[], next: Line): boolean {
  const last = own.at(-1) ?? next;
  if (isAligned(last, next) || isCentred(next)) return true;
  if (own.length > 1) return false;
  const shift = (indentOf(next) - indentOf(last)) / last.size;
  return shift < 0 ? shift > -4.5 : isNear(hangOf(last) ?? -99, indentOf(next), 2) || !SENTENCE_END.test(last.text);
}

function continues(own: readonly Line[], lines: readonly Line[], at: number, style: Style): boolean {
  const [last, next] = [own.at(-1), lines[at]];
  if (!last || !next || !sharesPanel(last, next) || markerOf(next)?.isSure) return false;
  const isOpen = !SENTENCE_END.test(last.text);
  const goesOn = isOpen && /^\p{Ll}/u.test(next.text) && !next.words[0]?.font.isMono;
  // A tall formula pushes lines apart.
  const isClose = isTight(last, next, style.leading + (goesOn ? 0.25 : 0));
  const isMixed = [last, next].some((line) => inkShare(line, ({ font }) => font.isMono) > 0.4);
  if (!isClose || !isNear(last.size, next.size, (isMixed ? 0.22 : 0.07) * last.size)) return false;

  const wasFull = isFull(last, next, limitAt(lines, at - 1, style));
  const address = next.words[0]?.link;
  if (typeof address === 'string' && address === last.words.at(-1)?.link && wasFull) return true;
  if (isCodeLine(next)) {
    const isInMargin = isAligned(last, next) || (own.length === 1 && indentOf(next) < indentOf(last));
    return (
      wasFull &&
      isInMargin &&
      (isOpen || stepBetween(last, next) !== undefined) &&
      !isCodeLine(lines[at + 1] ?? last, next)
    );
  }
  if (markerOf(next) && (!isOpen || !wasFull || indentOf(next) < indentOf(last) - 2 || !isAligned(last, next)))
    return false;
  if (hangOf(next) !== undefined && !(wasFull && isAligned(last, next) && own.length > 1)) return false;
  // Two indented lines in a row are a paragraph of one line, and the start of the next.
  const after = lines[at + 1];
  const isIndented = (line: Line): boolean =>
    style.paragraphIndent > 0 && isNear(indentOf(line), style.paragraphIndent, 1);
  if (!isOpen && isIndented(next) && after && indentOf(after) < 1 && /^\p{Ll}/u.test(after.text)) return false;
  if (!keepsMargin(own, next) || (CAPTION.test(next.text) && !isOpen)) return false;
  if (isBold(last) && !isBold(next) && own.length === 1 && !goesOn && !wasFull) return false;
  if (stepBetween(last, next) === undefined && !isOpen && !style.paragraphIndent)
    return last.right > last.frame.right - 1 && !isCjk(last.text.at(-1) ?? '');
  return (
    wasFull ||
    (goesOn && isAligned(last, next) && widthOf(last) > 0.3 * widthOf(last.frame)) ||
    (isCentred(last) && isCentred(next) && isOpen)
  );
}

/** Any line starts a paragraph, so this is what is tried last. */
export function paragraphAt(lines: readonly Line[], at: number, first: Line, style: Style): Found {
  const item = markerOf(first);
  const own = [item?.rest ?? first];
  for (let next = lines[at + 1]; next && continues(own, lines, at + own.length, style); next = lines[at + own.length])
    own.push(next);
  const indent = item ? indentOf(first) : Math.min(...own.slice(0, 2).map(indentOf));
  return {
    block: { kind: 'paragraph', frame: first.frame, lines: own, marker: item?.marker, indent },
    end: at + own.length,
  };
}
