import { areaOf, type Box, holds, isNear, union, widthOf } from '../page/geometry.js';
import { liesIn, type Page, type Word } from '../page/page.js';
import { type Run, rowsOf, runsOf, textOf, toRun } from '../page/runs.js';
import { placeOf, type Survey } from '../survey/survey.js';
import { type Piece, regionsOf } from './columns.js';
import type { Element, Footnote, Frame, Line } from './flow.js';
import { findMarks, splitFootnotes } from './footnotes.js';
import { findGrids, isLevel } from './grids.js';

const CONTINUED =
  /^\(?(?:table [\w.-]+ ?[–:-]? ?)?\(?(?:continued|continues on (?:the )?next page|continued (?:on (?:the )?next|from (?:the )?previous) page)\)?$/i;

/** A table or a figure, which takes its place among the lines once its frame is known. */
interface Float extends Piece {
  readonly within: (frame: Frame) => Element;
}

/** Some programs tint a listing line by line. */
function joinedPanels({ panels, width, height }: Page): Box[] {
  const joined: Box[] = [];
  for (const panel of panels.filter((each) => widthOf(each) > 0.15 * width).sort((a, b) => a.top - b.top)) {
    const at = joined.findLastIndex(
      (above) =>
        isNear(above.left, panel.left, 4) && isNear(above.right, panel.right, 4) && panel.top < above.bottom + 1,
    );
    if (at >= 0) joined[at] = union(joined[at] ?? panel, panel);
    else if (widthOf(panel) < 0.97 * width || areaOf(panel) < 0.5 * width * height) joined.push(panel);
  }
  return joined.sort((a, b) => areaOf(a) - areaOf(b));
}

function toLine(run: Run, frame: Frame, panels: readonly Box[]): Line {
  // The tint behind inline code ends with its text.
  const isAround = (panel: Box): boolean =>
    holds(panel, run.words[1]?.left ?? run.left + 2, run.y - 0.3 * run.size) &&
    (widthOf(panel) > 0.85 * widthOf(frame) || panel.right > run.right + run.size);
  const { words, left, right, top, bottom, y, size } = run;
  return {
    kind: 'line',
    words,
    left,
    right,
    top,
    bottom,
    y,
    size,
    text: textOf(words),
    frame,
    panel: panels.find(isAround),
  };
}

function bodyWords(page: Page, survey: Survey): Word[] {
  for (const font of page.fonts)
    font.isMono = !survey.isTypewritten && (font.name ? survey.monoFonts.has(font.name) : (font.isMono ?? false));
  const baselines = survey.furniture.get(page.number) ?? [];
  return page.words.filter(({ y, size }) => !baselines.some((baseline) => isNear(y, baseline, 0.5 * size)));
}

/** Text at an angle goes to the table that it heads, or else to the end of the page. Large type is a watermark. */
function asideRuns({ asides, height }: Page, grids: readonly Box[], { bodySize }: Survey, left: number): Run[] {
  return asides
    .filter((word) => word.size < 1.5 * bodySize && word.text.length > 2 && !grids.some((grid) => liesIn(word, grid)))
    .map((word, at) => toRun([{ ...word, left, right: left + 1, size: bodySize, y: height + 3 * bodySize * at }]));
}

/** A page's lines, tables and figures in reading order, and its footnotes. */
export function layOut(page: Page, survey: Survey): { elements: Element[]; notes: Footnote[] } {
  const words = bodyWords(page, survey);
  const grids = findGrids(page.rules, [...words, ...page.asides]);
  const taken = new Set(grids.flatMap((grid) => grid.taken));
  const floats = [
    ...grids.map(
      ({ rows, taken: _, ...box }): Float => ({ ...box, within: (frame) => ({ kind: 'table', frame, rows }) }),
    ),
    ...page.figures
      .filter((figure) => !survey.ornaments.has(placeOf(figure)))
      .map((figure): Float => ({ ...figure, within: (frame) => ({ kind: 'figure', frame, figure }) })),
  ];
  const margins = survey.margins.of(page);
  const runs = [...runsOf(words.filter((word) => !taken.has(word))), ...asideRuns(page, grids, survey, margins.left)];
  const [panels, rules] = [joinedPanels(page), page.rules.filter(isLevel)];

  const parts = regionsOf<Run | Float>({ ...margins, pieces: [...runs, ...floats] }).map(({ left, right, pieces }) => {
    const frame: Frame = { page: page.number, rotation: page.rotation, left, right, rules };
    const rows = rowsOf(pieces.filter((piece): piece is Run => !('within' in piece)));
    const own = [...rows, ...pieces.filter((piece) => 'within' in piece)].sort(
      (a, b) => ('y' in a ? a.y : a.top) - ('y' in b ? b.y : b.top),
    );
    const elements = own.map((piece) => ('within' in piece ? piece.within(frame) : toLine(piece, frame, panels)));
    return splitFootnotes(
      elements.filter((element) => element.kind !== 'line' || !CONTINUED.test(element.text)),
      survey.bodySize,
    );
  });
  const [elements, notes] = [parts.flatMap(({ body }) => body), parts.flatMap((part) => part.notes)];
  findMarks(notes, elements);
  return { elements, notes };
}
