import { CAPTION } from '../page/figures.js';
import { isNear, widthOf } from '../page/geometry.js';
import { HEADING_RATIO, type Survey } from '../survey/survey.js';
import { type Element, inkShare, isFull, type Line, segmentsOf, stepBetween } from './flow.js';
import { NUMBERING } from './titles.js';

const MAX_LINES = 3;
const MAX_LENGTH = 200;
const NOTICE = /^(?:note|tip|warning|caution|important|attention|hint|danger|see also|注意|警告|ティップ)\W*$/i;

export function isBold(line: Pick<Line, 'words'>): boolean {
  return (
    inkShare(line, ({ font }) => font.isBold) > 0.5 &&
    line.words.every(({ font, text }) => font.isBold || font.isMono || font.isMath || !/[a-z]/i.test(text))
  );
}

function isLarge({ size }: Line, { bodySize }: Survey): boolean {
  return size >= HEADING_RATIO * bodySize;
}

/** A heading in the size of the text must stand clear of it, and be bold or have a section's number. */
function standsOut(line: Line, last: Line, before: Element | undefined, survey: Survey): boolean {
  const isClear = before?.kind !== 'line' || (stepBetween(before, line) ?? 9) > survey.leading + 0.25;
  const isNumbered = NUMBERING.test(line.text);
  if (!isClear || line.size < 0.88 * survey.bodySize || line.panel || /[.,;:。]$/.test(last.text)) return false;
  if (isBold(line))
    return (
      inkShare(line, ({ font }) => font.isMono) < 1 &&
      (isNumbered || (line === last && widthOf(line) < 0.85 * widthOf(line.frame)))
    );
  const isMarked =
    /^\d+\.\d+[\d.]* \p{Lu}\p{L}/u.test(line.text) ||
    !/[\p{Ll}\p{Lo}]/u.test(line.text) ||
    inkShare(line, ({ font }) => font.isItalic) > 0.9;
  return (
    isNumbered &&
    isMarked &&
    /\p{L}{3}/u.test(line.text) &&
    line === last &&
    widthOf(line) < 0.8 * widthOf(line.frame) &&
    !line.words[0]?.font.isMono
  );
}

/** How many lines from `at` make a heading by their type alone, or 0. */
export function prominentLines(elements: readonly Element[], at: number, survey: Survey): number {
  const first = elements[at];
  if (first?.kind !== 'line' || !(isLarge(first, survey) || first.words[0]?.font.isBold || NUMBERING.test(first.text)))
    return 0;
  const isSameType = (a: Line, b: Element | undefined): b is Line =>
    b?.kind === 'line' && isNear(a.size, b.size, 0.3) && isBold(a) === isBold(b);
  const wraps = (a: Line, b: Element | undefined): b is Line =>
    isSameType(a, b) &&
    (stepBetween(a, b) ?? 9) < Math.max(survey.leading, 1.3) + 0.15 &&
    !NUMBERING.test(b.text) &&
    (isLarge(a, survey) || isFull(a, b, a.frame.right));
  const before = elements[at - 1];
  if (before?.kind === 'line' && wraps(before, first)) return 0;

  const lines = [first];
  for (
    let next = elements[at + 1], last = first;
    wraps(last, next) && lines.length <= MAX_LINES;
    next = elements[at + lines.length]
  ) {
    lines.push(next);
    last = next;
  }
  const text = lines.map((line) => line.text).join(' ');
  const isTabular = segmentsOf(first).length > (NUMBERING.test(text) ? 2 : 1);
  const isTitle =
    lines.length <= MAX_LINES && text.length <= MAX_LENGTH && /\p{L}{2}|^\p{Lo}$/u.test(text) && !isTabular;
  if (!isTitle || CAPTION.test(text) || /^[•◦▪]/.test(text) || inkShare(first, ({ font }) => font.isMath) > 0.3)
    return 0;
  if (NOTICE.test(text) && (first.panel || !/^see/i.test(text))) return 0;
  const below = elements[at + lines.length];
  // A term of a list has its description close below it, and further in.
  const isTerm =
    below?.kind === 'line' &&
    below.left - first.left > 3 * first.size &&
    (stepBetween(first, below) ?? 9) < survey.leading + 0.1;
  if (isTerm && first.size < 1.05 * survey.bodySize && !NUMBERING.test(text)) return 0;
  const isCode = inkShare(first, ({ font }) => font.isMono && !font.isBold) === 1 && first.size < 1.3 * survey.bodySize;
  return (isLarge(first, survey) ? !isCode : standsOut(first, lines.at(-1) ?? first, before, survey))
    ? lines.length
    : 0;
}
