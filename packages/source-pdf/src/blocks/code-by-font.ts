import {
  indentOf,
  isAligned,
  isFull,
  isTight,
  type Line,
  segmentsOf,
  sharesPanel,
  stepBetween,
} from '../layout/flow.js';
import { isNear } from '../page/geometry.js';
import { shareOf } from '../page/tally.js';
import type { Finder, Style } from './block.js';
import { fitsInListing, isCodeLine } from './code-lines.js';
import { codeBlock } from './code-text.js';
import { markerOf } from './markers.js';

/** Up to two blank lines, in ems. */
const MAX_STEP = 4.2;
const MAX_TERMS = 6;

/** In a panel that is mostly code, everything is. */
function isInListing(lines: readonly Line[], at: number): boolean {
  const panel = lines[at]?.panel;
  if (!panel) return false;
  const own = lines.slice(Math.max(at - 12, 0), at + 12).filter((line) => line.panel === panel);
  return own.some((line) => isCodeLine(line)) && shareOf(own, (line) => isCodeLine(line) || fitsInListing(line)) >= 0.7;
}

/** Whether a monospaced line is the start of a paragraph that `next` goes on with. */
function flowsInto(line: Line, next: Line, { leading, paragraphIndent }: Style): boolean {
  const isInMargin = isAligned(line, next) || isNear(indentOf(line) - indentOf(next), paragraphIndent, 1);
  const isClose =
    stepBetween(line, next) === undefined
      ? /^\p{Ll}/u.test(next.text) && indentOf(line) < 2
      : isTight(line, next, leading);
  return isInMargin && isClose && sharesPanel(line, next) && !markerOf(next) && isFull(line, next, line.frame.right);
}

/** Whether `next` is the description of a term in a list of options or functions. */
function describes(term: Line, next: Line, { leading, paragraphIndent, hasCodePanels }: Style): boolean {
  const isClose = stepBetween(term, next) !== undefined && isTight(term, next, leading + 0.1);
  if (term.panel || markerOf(next)?.isSure) return false;
  if (isAligned(term, next)) return isClose && Boolean(next.words[0]?.font.isMono) && segmentsOf(next).length > 1;
  const isNewParagraph = paragraphIndent > 0 && isNear(indentOf(next), paragraphIndent, 1.5);
  const depth = (indentOf(next) - indentOf(term)) / next.size;
  return (
    depth > 0.8 && !isNewParagraph && (isClose || (depth < 6 && (hasCodePanels || !/[;})]$|^[$>#]/.test(term.text))))
  );
}

/** A remark such as "[body omitted]", set off like the lines of code that closely surround it. */
function isRemark(lines: readonly Line[], at: number, { leading }: Style): boolean {
  const [above, line, below] = [lines[at - 1], lines[at], lines[at + 1]];
  if (!above || !line || !below || !isCodeLine(below) || markerOf(line)?.isSure || /:$/.test(line.text)) return false;
  const isEnclosed = isTight(above, line, leading) && isTight(line, below, leading) && above.frame === below.frame;
  const depth = indentOf(line) - Math.min(indentOf(above), indentOf(below));
  return isEnclosed && depth > 0.5 * line.size && depth < 4.5 * line.size && !/\w\.$/.test(line.text);
}

function extent(lines: readonly Line[], at: number, style: Style): number {
  let end = at;
  for (let index = at; index < lines.length; index++) {
    const [above, line] = [lines[index - 1], lines[index]];
    if (!line) break;
    if (index > at && above) {
      const step = stepBetween(above, line) ?? 0;
      const isSamePlace = sharesPanel(above, line) && (line.panel !== undefined || step < MAX_STEP);
      if (
        !isSamePlace ||
        !isNear(above.size, line.size, (fitsInListing(line) || fitsInListing(above) ? 1 : 0.15) * line.size)
      )
        break;
    }
    if (isCodeLine(line) || isInListing(lines, index) || (end === index && index > at && isRemark(lines, index, style)))
      end = index + 1;
    else if (!fitsInListing(line) || index - end > 8 || (markerOf(line) && index === end)) break;
    else if (
      end === index &&
      index > at &&
      above &&
      stepBetween(above, line) !== undefined &&
      isTight(above, line, style.leading)
    )
      end++;
  }
  return end;
}

export const codeByFont: Finder = (lines, at, style) => {
  let end = extent(lines, at, style);
  const [last, next] = [lines[end - 1], lines[end]];
  if (end > at && last && next && !isInListing(lines, end - 1)) {
    if (flowsInto(last, next, style)) end--;
    else if (describes(last, next, style)) {
      const isTerm = (line: Line | undefined, below: Line | undefined): boolean =>
        line !== undefined && below !== undefined && isAligned(line, below) && isTight(line, below, style.leading);
      const from = end--;
      while (end > at && isTerm(lines[end - 1], lines[end])) end--;
      // So many lines, or ones that differ in their indentation, are a listing that a quotation follows.
      if (from - end > MAX_TERMS || (end > at && isTight(lines[end - 1] ?? last, lines[end] ?? last, style.leading)))
        end = from;
    }
  }
  const own = lines.slice(at, end);
  const [first] = own;
  if (!first) return undefined;
  const isLoneWord =
    own.length === 1 &&
    !first.panel &&
    (/^\w+:\/\/\S+$/.test(first.text) || (/^[\w./~-]+$/.test(first.text) && indentOf(first) < 2));
  const address = first.words[0]?.link;
  const isAddress =
    typeof address === 'string' &&
    !first.panel &&
    own.every(({ words }) => words.every(({ link, text }) => link === address || text.length === 1));
  return isLoneWord || isAddress ? undefined : { block: codeBlock([first, ...own.slice(1)], 'font', true), end };
};
