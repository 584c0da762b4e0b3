import { isNear, widthOf } from '../page/geometry.js';
import { textOf, toRun } from '../page/runs.js';
import { type Element, type Footnote, inkShare, isRaised, type Line } from './flow.js';

const MARKER = /^\[?(?:\d{1,3}|[a-z]|[*∗†‡§¶]{1,3})\]?$/;

function markerOf(line: Line, isBelowRule: boolean): string | undefined {
  const [first, second] = line.words;
  if (!first || !second || !MARKER.test(first.text)) return undefined;
  return isRaised(first, line) ||
    (isBelowRule && /^\W*\d/.test(first.text) && !first.font.isMono && first.size < second.size)
    ? first.text
    : undefined;
}

/** Footnotes have a short rule above them. */
function isBelowRule(line: Line, above: Element | undefined): boolean {
  const { frame } = line;
  const from = above?.kind === 'line' ? above.y : line.top - 2 * line.size;
  return frame.rules.some(
    (rule) =>
      rule.top > from &&
      rule.bottom < line.y - 0.5 * line.size &&
      isNear(rule.left, frame.left, 25) &&
      widthOf(rule) > 30 &&
      widthOf(rule) < 0.6 * widthOf(frame),
  );
}

/** Takes the footnotes off the end of a frame. One that goes on from the page before has no marker. */
export function splitFootnotes(elements: readonly Element[], bodySize: number): { body: Element[]; notes: Footnote[] } {
  const isSmall = (element: Element): boolean => element.kind === 'line' && element.size < 1.01 * bodySize;
  const opens = (line: Element, at: number): boolean => {
    if (line.kind !== 'line' || at === 0) return false;
    const isSmaller = line.size < 0.96 * bodySize && inkShare(line, ({ font }) => font.isMono) < 1;
    const hasRule = isBelowRule(line, elements[at - 1]);
    const rest = elements.slice(at);
    const isNote = markerOf(line, hasRule) ? isSmaller || hasRule : isSmaller && hasRule;
    return (
      isNote &&
      rest.every(
        (each) =>
          each.kind === 'line' && (each.size < line.size + 0.3 || inkShare(each, ({ font }) => font.isMono) > 0.5),
      )
    );
  };
  const from = elements.findLastIndex((element) => !isSmall(element)) + 1;
  const start = elements.findIndex((element, at) => at >= from && opens(element, at));
  if (start < 0) return { body: [...elements], notes: [] };

  const notes: Footnote[] = [];
  for (const line of elements.slice(start) as Line[]) {
    const marker = markerOf(line, true);
    const words = line.words.slice(marker ? 1 : 0);
    const rest = { ...line, ...toRun(words), text: textOf(words) };
    if (marker || notes.length === 0)
      notes.push({ kind: 'footnote', frame: line.frame, marker: marker ?? '', lines: [rest], mark: undefined });
    else notes.at(-1)?.lines.push(rest);
  }
  return { body: elements.slice(0, start), notes };
}

/** Finds the superscript that refers to each note. One that is a link is likelier than an exponent. */
export function findMarks(notes: readonly Footnote[], elements: readonly Element[]): void {
  if (notes.length === 0) return;
  const runs = elements.flatMap((element) =>
    element.kind === 'line' ? element : element.kind === 'table' ? element.rows.flat(2) : [],
  );
  const raised = runs.flatMap((run) => run.words.filter((word) => isRaised(word, run)));
  for (const note of notes) {
    const marks = raised.filter(({ text }) => text === note.marker);
    note.mark = marks.find(({ link }) => link) ?? marks[0];
  }
}
