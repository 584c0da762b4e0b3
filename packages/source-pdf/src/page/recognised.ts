import { isNear, widthOf } from './geometry.js';
import type { Font, Word } from './page.js';
import { type Run, rowsOf, runsOf } from './runs.js';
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

/** Text that came from OCR has no fonts and unsteady sizes. This gives its lines one size, and finds the monospaced. */
export function asRecognised(words: readonly Word[]): Word[] {
  const [plain, mono] = [fontOf(false), fontOf(true)];
  const runs = runsOf(words);
  const usual = median(words.map(({ size }) => size));
  const rows = rowsOf(runs);
  const pitches = rows.map(pitchOf);
  const pitch = median(rows.flatMap((row, at) => (row.words.length > 2 ? (pitches[at] ?? []) : [])));
  const fills = (row: Run): boolean =>
    row.words.every((word) => isNear(widthOf(word), (word.text.length - 0.4) * pitch, 0.7 * pitch));
  const isMono = rows.map((_, at) => isNear(pitches[at] ?? -1, pitch, 0.06 * pitch));
  // A line of one word has no grid to show, so its neighbours speak for it.
  const isBeside = (at: number, other: number): boolean =>
    Boolean(isMono[other]) && isNear(rows[at]?.y ?? 0, rows[other]?.y ?? 0, 3 * usual);
  for (const at of [...rows.keys(), ...[...rows.keys()].reverse()]) {
    const row = rows[at];
    if (row && fills(row) && (isBeside(at, at - 1) || isBeside(at, at + 1))) isMono[at] = true;
  }

  rows.forEach((row, at) => {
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
      Object.assign(word, { left, right, size, y: row.y, spaces: 1, font: isMono[at] ? mono : plain });
    }
  });
  return [...words];
}
