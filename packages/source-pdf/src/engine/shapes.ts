import { type Box, heightOf, isNear, type Matrix, overlap, placed, union, widthOf } from '../page/geometry.js';

const MAX_RULE_THICKNESS = 3.2;
const MAX_CORNER = 12;
/** Beyond this, further shapes of a plot or a map only cost time. */
const MAX_SHAPES = 5000;
/** How many numbers follow each of the path operators of pdf.js: move, line, cubic, quadratic, close. */
const OPERANDS = [2, 2, 6, 4, 0];

export interface Image extends Box {
  /** Pixels to the point. */
  readonly scale: number;
}

/** All on a page that is not text, by what it may mean. */
export class Shapes {
  readonly rules: Box[] = [];
  readonly panels: Box[] = [];
  /** Curves and slants, which text and tables do not have. */
  readonly strokes: Box[] = [];
  readonly images: Image[] = [];
  /** The bounds of embedded drawings. */
  readonly forms: Box[] = [];

  get count(): number {
    return this.rules.length + this.panels.length + this.strokes.length + this.images.length;
  }

  addPath(path: ArrayLike<number>, matrix: Matrix, clip: Box, paint: { fills: boolean; strokes: boolean }): void {
    for (const outline of this.count < MAX_SHAPES ? outlinesOf(path, matrix) : []) {
      const box = overlap(outline.box, clip);
      const [width, height] = [widthOf(box), heightOf(box)];
      if (width < 0 || height < 0) continue;
      if (Math.min(width, height) <= MAX_RULE_THICKNESS && Math.max(width, height) > 1.4 * Math.min(width, height))
        this.rules.push(box);
      else if (!outline.isStraight || Math.max(width, height) < MAX_CORNER / 2) this.strokes.push(box);
      else {
        if (paint.strokes) this.rules.push(...outline.sides.slice(0, 200));
        if (paint.fills || outline.sides.length === 4) this.panels.push(box);
      }
    }
  }
}

interface Outline {
  box: Box;
  readonly sides: Box[];
  /** Whether it is made of level and upright lines, but for rounded corners. */
  isStraight: boolean;
}

function outlinesOf(path: ArrayLike<number>, matrix: Matrix): Outline[] {
  const outlines: Outline[] = [];
  let [x, y, startX, startY] = [0, 0, 0, 0];
  let outline: Outline | undefined;
  for (let at = 0; at < path.length; ) {
    const operator = path[at] ?? 0;
    at += 1 + (OPERANDS[operator] ?? 0);
    const [toX, toY] = operator === 4 ? [startX, startY] : [path[at - 2] ?? 0, path[at - 1] ?? 0];
    if (operator === 0) [startX, startY, outline] = [toX, toY, undefined];
    else {
      const side = placed([x, y, toX, toY], matrix);
      outline ??= { box: side, sides: [], isStraight: true };
      if (outlines.at(-1) !== outline) outlines.push(outline);
      outline.box = union(outline.box, side);
      const isLevel = isNear(side.left, side.right, 0.3) || isNear(side.top, side.bottom, 0.3);
      const length = Math.max(widthOf(side), heightOf(side));
      if (isLevel && length > 1) outline.sides.push(side);
      else if (!isLevel && (operator === 1 || length > MAX_CORNER)) outline.isStraight = false;
    }
    [x, y] = [toX, toY];
  }
  for (const each of outlines) each.isStraight &&= each.sides.length > 0;
  return outlines;
}
