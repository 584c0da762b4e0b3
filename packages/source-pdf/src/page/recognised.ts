import { readsAsProse } from '@seekers/core/internal';
import { isNear, widthOf } from './geometry.js';
import type { Font, Word } from './page.js';
import { linesOf, type Run, textOf } from './runs.js';
import { median } from './tally.js';

/** The usual advance of a monospaced font, in ems. */
const MONO_PITCH = 0.6;

function fontOf(isMono: boolean): Font {
  return { name: '', isMono, isBold: false, isItalic: false, isMath: false };
}

/** The width of a cell, if the words start on a grid in which each character takes one. */
function pitchOf({ words }: Run): number | undefined {
  const steps = words.slice(1).flatMap((word, at) => {
    const before = words[at];
    return before && word.left - before.right < 1.3 * word.size
      ? [{ span: word.left - before.left, cells: before.text.length + 1, gap: word.left - before.right }]
      : [];
  });
  const cells = steps.reduce((sum, step) => sum + step.cells, 0);
  const pitch = steps.reduce((sum, step) => sum + step.span, 0) / cells;
  const fits = steps.filter((step) => isNear(step.span, step.cells * pitch, 0.45 * pitch) && step.gap > 0.95 * pitch);
  const hasRoom = words.every(
    (word) => widthOf(word) < (word.text.length + 0.8) * pitch && widthOf(word) > (word.text.length - 1.6) * pitch,
  );
  return steps.length > 0 && hasRoom && fits.length >= 0.8 * steps.length ? pitch : undefined;
}

/** Whether a line takes a cell for each character, and is no sentence. Proportional type is narrower. */
function isWide(row: Run, pitch: number): boolean {
  const text = textOf(row.words);
  // OCR may see a space beside a bracket or a stop.
  const cells = text.replace(/ (?=[(.,[])/g, '').length;
  return widthOf(row) + 0.6 * pitch > 0.94 * cells * pitch && !readsAsProse(text.replace(/(?:#|\/\/).*/, ''));
}

/** Text that came from OCR has no fonts and unsteady sizes. This gives its lines one size, and finds the monospaced. */
export function asRecognised(words: readonly Word[]): Word[] {
  const [plain, mono] = [fontOf(false), fontOf(true)];
  const usual = median(words.map(({ size }) => size));
  const rows = linesOf(words);
  const pitches = rows.map(pitchOf);
  const pitch = median(rows.flatMap((row, at) => (row.words.length > 2 ? (pitches[at] ?? []) : [])));
  const isMono = rows.map((row, at) => isNear(pitches[at] ?? -1, pitch, 0.06 * pitch) && isWide(row, pitch));
  // A line of one word has no grid to show, and one that was misread a faulty one. Their neighbours speak for them.
  const isBeside = (row: Run, other: number): boolean =>
    Boolean(isMono[other]) && isNear(row.y, rows[other]?.y ?? 0, 3 * usual);
  for (const at of [...rows.keys(), ...[...rows.keys()].reverse()]) {
    const row = rows[at];
    if (!row || !(pitch > 0)) continue;
    const isBracket = /^[\])}{]+[;,]?$/.test(textOf(row.words));
    if (isBracket || (isWide(row, pitch) && (isBeside(row, at - 1) || isBeside(row, at + 1)))) isMono[at] = true;
  }

  rows.forEach((row, at) => {
    const [first] = row.words;
    if (first && row.words.length > 2 && /^[®¢°«]$/.test(first.text)) first.text = '•';
    const own = median(row.words.map(({ size }) => size));
    const size = isMono[at]
      ? Math.min(pitch / MONO_PITCH, usual)
      : isNear(own, usual, 0.17 * usual)
        ? usual
        : Math.round(own);
    for (const word of row.words) {
      // Ink is narrower than its cells.
      const left = isMono[at] ? (word.left + word.right - word.text.length * pitch) / 2 : word.left;
      const right = isMono[at] ? left + word.text.length * pitch : word.right;
      Object.assign(word, { left, right, size, y: row.y, spaces: isMono[at] ? 0 : 1, font: isMono[at] ? mono : plain });
    }
  });
  return [...words];
}
