import { type Box, compose, type Matrix, matrixOf, moved, overlap, placed, widthOf } from '../page/geometry.js';
import type { Link } from './annotations.js';
import { type FontFace, Typeface } from './fonts.js';
import { OPS } from './pdfjs.js';
import { Shapes } from './shapes.js';
import { type Glyph, type Pen, Typist } from './typist.js';

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const FILLS = new Set([
  OPS.fill,
  OPS.eoFill,
  OPS.fillStroke,
  OPS.eoFillStroke,
  OPS.closeFillStroke,
  OPS.closeEOFillStroke,
]);
const UNSTROKED = new Set([OPS.fill, OPS.eoFill, OPS.endPath]);
/** A table may run off its page, and its text is kept all the same. */
const EVERYWHERE: Box = { left: -1e4, top: -1e4, right: 1e4, bottom: 1e4 };
const NO_OPERANDS: readonly unknown[] = [];
const WHITE = '#ffffff';

export interface OperatorList {
  readonly fnArray: readonly number[];
  readonly argsArray: readonly unknown[];
}

interface State extends Pen {
  matrix: Matrix;
  clip: Box;
  fill: string;
  stroke: string;
}

/**
 * Follows a page's operators to find where each glyph, line and picture lands. The text that pdf.js offers has neither
 * the places of glyphs, which indentation needs, nor the lines of tables.
 */
export class Tracer {
  readonly typist: Typist;
  readonly shapes = new Shapes();
  readonly faces = new Map<string, Typeface>();
  readonly #faceNamed: (id: string) => FontFace;
  readonly #saved: State[] = [];
  readonly #forms: { box: Box | undefined; shapes: number }[] = [];
  readonly #initial: Readonly<State>;
  #state: State;
  #line = IDENTITY;
  #text = IDENTITY;
  #isClipping = false;

  constructor(view: Matrix, links: readonly Link[], faceNamed: (id: string) => FontFace) {
    this.typist = new Typist(links);
    this.#faceNamed = faceNamed;
    const pen = { face: undefined, size: 0, charSpacing: 0, wordSpacing: 0, stretch: 1, rise: 0, leading: 0 };
    this.#state = { ...pen, isInvisible: false, matrix: view, clip: EVERYWHERE, fill: '', stroke: '' };
    this.#initial = { ...this.#state };
  }

  follow({ fnArray, argsArray }: OperatorList): this {
    for (let index = 0; index < fnArray.length; index++) {
      const operator = fnArray[index] ?? 0;
      // The operands are not typed. Each is taken as what pdf.js gives for its operator.
      const operands = (argsArray[index] ?? NO_OPERANDS) as [never, never, never];
      if (operator === OPS.showText) this.#show(operands[0]);
      else if (operator !== OPS.endText && !this.#writes(operator, operands[0], operands[1]))
        this.#draws(operator, operands);
    }
    return this;
  }

  #writes(operator: number, first: never, second: never): boolean {
    const state = this.#state;
    if (operator === OPS.moveText) this.#move(first, second);
    else if (operator === OPS.setFont) this.#setFont(first, second);
    else if (operator === OPS.setTextMatrix) this.#text = this.#line = matrixOf(first);
    else if (operator === OPS.beginText) this.#text = this.#line = IDENTITY;
    else if (operator === OPS.nextLine) this.#move(0, -state.leading);
    else if (operator === OPS.setLeading) state.leading = first;
    else if (operator === OPS.setCharSpacing) state.charSpacing = first;
    else if (operator === OPS.setWordSpacing) state.wordSpacing = first;
    else if (operator === OPS.setHScale) state.stretch = first / 100;
    else if (operator === OPS.setTextRise) state.rise = first;
    else if (operator === OPS.setTextRenderingMode) state.isInvisible = first === 3;
    else if (operator === OPS.setLeadingMoveText) {
      state.leading = -second;
      this.#move(first, second);
    } else return false;
    return true;
  }

  #draws(operator: number, operands: [never, never, never]): void {
    const state = this.#state;
    const { 0: first, 1: second, 2: third } = operands;
    if (operator === OPS.save || operator === OPS.beginGroup) this.#saved.push({ ...state });
    else if (operator === OPS.restore || operator === OPS.endGroup) this.#restore();
    else if (operator === OPS.transform) state.matrix = compose(state.matrix, operands as unknown as Matrix);
    else if (operator === OPS.constructPath) this.#paint(first, second, third);
    else if (operator === OPS.clip || operator === OPS.eoClip) this.#isClipping = true;
    else if (operator === OPS.setFillRGBColor) state.fill = first;
    else if (operator === OPS.setStrokeRGBColor) state.stroke = first;
    else if (operator === OPS.setFillColorN) state.fill = '';
    else if (operator === OPS.setGState) this.#setParameters(first);
    else if (operator === OPS.paintFormXObjectBegin) this.#enterForm(first, second);
    else if (operator === OPS.beginAnnotation) this.#enterAnnotation(operands.slice(2, 4));
    else if (operator === OPS.paintFormXObjectEnd) this.#leaveForm();
    else if (operator === OPS.paintImageXObject) this.#picture({ width: second });
    else if (operator === OPS.paintInlineImageXObject || operator === OPS.paintImageMaskXObject) this.#picture(first);
    else if (operator === OPS.paintSolidColorImageMask) this.shapes.rules.push(placed([0, 0, 1, 1], state.matrix));
  }

  #restore(): void {
    this.#state = this.#saved.pop() ?? this.#state;
  }

  #move(x: number, y: number): void {
    this.#text = this.#line = moved(this.#line, x, y);
  }

  #setFont(id: string, size: number): void {
    const face = this.faces.get(id) ?? new Typeface(this.#faceNamed(id));
    this.faces.set(id, face);
    this.#state.face = face;
    this.#state.size = size;
  }

  #setParameters(parameters: readonly [string, [string, number]][]): void {
    for (const [key, value] of parameters) if (key === 'Font') this.#setFont(...value);
  }

  #show(glyphs: readonly (Glyph | number)[]): void {
    const state = this.#state;
    const along = this.typist.type(glyphs, state, compose(state.matrix, this.#text));
    this.#text = state.face?.isVertical ? moved(this.#text, 0, -along) : moved(this.#text, along * state.stretch, 0);
  }

  #paint(operator: number, [path]: [ArrayLike<number> | null], bounds: ArrayLike<number> | null): void {
    const state = this.#state;
    const fills = FILLS.has(operator) && state.fill !== WHITE;
    const strokes = !UNSTROKED.has(operator) && state.stroke !== WHITE;
    if (path && (fills || strokes)) this.shapes.addPath(path, state.matrix, state.clip, { fills, strokes });
    if (this.#isClipping && bounds) state.clip = overlap(state.clip, placed(bounds, state.matrix));
    this.#isClipping = false;
  }

  #picture({ width }: { width: number }): void {
    const whole = placed([0, 0, 1, 1], this.#state.matrix);
    const box = overlap(whole, this.#state.clip);
    if (widthOf(box) > 0) this.shapes.images.push({ ...box, scale: width / widthOf(whole) });
  }

  #enterForm(matrix: Matrix | null, bounds: ArrayLike<number> | null): void {
    const state = this.#state;
    this.#saved.push({ ...state });
    state.matrix = compose(state.matrix, matrix ?? IDENTITY);
    if (bounds) state.clip = overlap(state.clip, placed(bounds, state.matrix));
    this.#forms.push({ box: bounds ? state.clip : undefined, shapes: this.shapes.count });
  }

  #enterAnnotation(transforms: readonly Matrix[]): void {
    this.#state = { ...this.#initial, matrix: transforms.reduce(compose, this.#initial.matrix) };
  }

  #leaveForm(): void {
    const form = this.#forms.pop();
    if (form?.box && this.shapes.count > form.shapes + 2) this.shapes.forms.push(form.box);
    this.#restore();
  }
}
