import type { Shapes } from '../engine/shapes.js';
import { areaOf, type Box, clustersOf, heightOf, overlap, touches, union, widthOf } from './geometry.js';
import { type Figure, liesIn, type Page, type Word } from './page.js';
import { type Run, runsOf, textOf } from './runs.js';

/** How near the parts of one figure lie, in points. */
const REACH = 8;
const MIN_SIDE = 24;
/** Drawings have no pixels of their own, and are saved at 144 to the inch. */
const DRAWING_SCALE = 2;
const MAX_SCALE = 6;
export const CAPTION =
  /^(?:fig(?:ure|\.)?|table|tab\.|listing|example|algorithm|exhibit|abbildung|tabelle|図|表|图)\s*[A-Z]?\d[\d.-]*(?:[:.]|\s+[^a-z\s]|$)/iu;

type Sheet = Pick<Page, 'width' | 'height' | 'words' | 'asides'>;

/** A frame around a listing, a tinted note and a page's background all hold running text. */
function holdsRunningText(box: Box, runs: readonly Run[]): boolean {
  const inside = runs.filter((run) => liesIn(run, box));
  const ink = inside.reduce((sum, run) => sum + areaOf(run), 0);
  const long = inside.filter((run) => textOf(run.words).length > 50 && run.size > 7);
  const code = inside.filter(({ words }) => words.length > 2 && words.every(({ font }) => font.isMono));
  return code.length > 3 || ink > 0.22 * areaOf(box) || long.length > 2;
}

function candidates({ width, height }: Sheet, shapes: Shapes, runs: readonly Run[], minPixels: number): Box[] {
  const isPart = (box: Box): boolean => areaOf(box) < 0.8 * width * height && !holdsRunningText(box, runs);
  const isLarge = (box: Box): boolean => widthOf(box) >= MIN_SIDE && heightOf(box) >= MIN_SIDE;
  // A picture may come in strips, each of which is too low.
  const pictures = clustersOf(shapes.images, 0.5)
    .filter(({ box, members }) => Math.min(widthOf(box), heightOf(box)) * (members[0]?.scale ?? 0) >= minPixels - 0.5)
    .map(({ box }) => box)
    .filter((box) => isLarge(box) && !holdsRunningText(box, runs));
  const drawings = clustersOf(
    [...shapes.strokes, ...shapes.rules, ...shapes.panels.filter(isPart)],
    shapes.strokes.length > 0 ? REACH : 0,
  )
    .filter(({ box }) => {
      // The icon of a note, or a tick in a table, is a small part of what it touches.
      const own = shapes.strokes.filter((stroke) => touches(stroke, box));
      return own.length > 0 && areaOf(own.reduce(union)) > (own.length > 1 ? 0.15 : 0.3) * areaOf(box);
    })
    .map(({ box }) => box);
  // A browser prints a site's fixed menu bar over the first lines of every page.
  const isBar = (box: Box): boolean => widthOf(box) > 8 * heightOf(box) && box.bottom < 0.15 * height;
  const drawn = [...drawings, ...shapes.forms].filter(
    (box) => isPart(box) && isLarge(box) && Math.min(widthOf(box), heightOf(box)) * DRAWING_SCALE >= minPixels,
  );
  return clustersOf(
    [...pictures, ...drawn].filter((box) => !isBar(box)),
    -1,
  ).map(({ box }) => box);
}

/** The numbers along an axis lie outside what is drawn, and are smaller than the page's text. */
function withLabels(box: Box, runs: readonly Run[], textSize: number): Box {
  const labels = runs.filter(
    ({ words, size }) => size < 0.9 * textSize && words.length < 6 && !CAPTION.test(textOf(words)),
  );
  const grow = (bounds: Box): Box => labels.filter((run) => touches(run, bounds, REACH)).reduce(union, bounds);
  return grow(grow(box));
}

/** Finds a page's figures, and takes their labels and lines out of its text. */
export function findFigures(
  sheet: Sheet,
  shapes: Shapes,
  minPixels: number,
): Pick<Page, 'words' | 'asides' | 'rules' | 'panels' | 'figures'> {
  const { words, asides, width, height } = sheet;
  const { rules, panels, strokes, images, forms } = shapes;
  if (strokes.length + images.length + forms.length === 0) return { words, asides, rules, panels, figures: [] };

  const runs = runsOf(words);
  const textSize = words.map(({ size }) => size).sort((a, b) => a - b)[Math.floor(words.length * 0.7)] ?? 0;
  const taken = new Set<Word>();
  const figures = candidates(sheet, shapes, runs, minPixels).map((found): Figure => {
    const box = withLabels(found, runs, textSize);
    const isWholePage = areaOf(box) > 0.8 * width * height;
    const labels = [...runs, ...runsOf(asides)].filter(
      (run) => !isWholePage && liesIn(run, box) && !CAPTION.test(textOf(run.words)),
    );
    for (const run of labels) for (const word of run.words) taken.add(word);
    const scales = images.filter((image) => touches(image, found, -1)).map(({ scale }) => scale);
    const margin = scales.length > 0 ? 0 : 3;
    const padded = {
      left: box.left - margin,
      top: box.top - margin,
      right: box.right + margin,
      bottom: box.bottom + margin,
    };
    return {
      ...overlap(padded, { left: 0, top: 0, right: width, bottom: height }),
      labels: labels.map((run) => textOf(run.words)).join(' · '),
      scale: Math.min(scales.length > 0 && labels.length === 0 ? Math.max(...scales) : DRAWING_SCALE, MAX_SCALE),
    };
  });
  const outside = (boxes: readonly Box[]): Box[] =>
    boxes.filter((box) => !figures.some((figure) => touches(figure, box, -1)));
  const left = (list: readonly Word[]): Word[] => list.filter((word) => !taken.has(word));
  return { words: left(words), asides: left(asides), rules: outside(rules), panels: outside(panels), figures };
}
