import { isNear, type Matrix } from '../page/geometry.js';
import type { Word } from '../page/page.js';
import type { Link } from './annotations.js';
import { accented, textOf } from './characters.js';
import type { Typeface } from './fonts.js';

/** More than kerning, and less than the tightest space of justified text. In ems. */
const WORD_GAP = 0.14;
/** A slope up to this is a crooked scan's. */
const MAX_SLOPE = 0.09;

export interface Glyph {
  readonly unicode: string;
  readonly width: number;
  readonly isSpace: boolean;
  readonly vmetric?: readonly number[];
}

/** The text state of PDF. */
export interface Pen {
  face: Typeface | undefined;
  size: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  rise: number;
  leading: number;
  isInvisible: boolean;
}

/** Turns glyphs into words. Those that do not run from left to right are gathered apart. */
export class Typist {
  readonly words: Word[] = [];
  readonly asides: Word[] = [];
  /** How many glyphs run rightward, upward, leftward and downward. */
  readonly directions = [0, 0, 0, 0];
  /** How many are invisible, as the text behind a scan is. */
  hidden = 0;
  readonly #links: readonly Link[];
  readonly #texts = new Map<string, string>();
  #spaces = 0;
  #asideEnd = { x: Number.NaN, y: Number.NaN };

  constructor(links: readonly Link[]) {
    this.#links = links;
  }

  /** Sets glyphs from the origin of `matrix`, and returns how far that has moved the pen. */
  type(glyphs: readonly (Glyph | number)[], pen: Pen, matrix: Matrix): number {
    const { face, size, charSpacing, wordSpacing, stretch, rise } = pen;
    if (!face) return 0;
    // This runs for every piece of text, and taking arrays apart would double its cost.
    const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f } = matrix;
    const dx = face.isVertical ? -c : a * stretch;
    const dy = face.isVertical ? -d : b * stretch;
    const x = e + c * rise;
    const y = f + d * rise;
    const height = (Math.abs(size * (a * d - b * c)) / Math.hypot(a, b)) * face.em;
    const right = dx * Math.sign(size);
    const down = dy * Math.sign(size);
    const isUpright = Math.abs(down) < right * MAX_SLOPE;
    const direction = Math.abs(right) > Math.abs(down) ? (right > 0 ? 0 : 2) : down < 0 ? 1 : 3;
    const links = this.#links.filter(({ top, bottom }) => y - 0.3 * height > top && y - 0.3 * height < bottom);
    // Between two or three glyphs it stands for a space, and along a word it is tracking.
    const tracking = glyphs.length > 3 && charSpacing < 0.4 * size && !glyphs.some(isNumber) ? charSpacing : 0;

    let along = 0;
    for (const glyph of glyphs) {
      if (typeof glyph === 'number') {
        along += ((face.isVertical ? glyph : -glyph) * size) / 1000;
        continue;
      }
      const width = (face.isVertical ? -(glyph.vmetric?.[0] ?? -1000) : glyph.width) * face.unit * size;
      const from = along;
      const to = along + width + tracking;
      along += width + charSpacing + (glyph.isSpace ? wordSpacing : 0);
      const text = this.#textOf(glyph.unicode);
      if (text === ' ') this.#spaces++;
      if (text === ' ' || text === '' || face.isDrawing || !(height > 0.5)) continue;
      if (text.length === 1 && text < '\x7f') face.widths[text.charCodeAt(0)] = glyph.width;
      this.directions[direction] = (this.directions[direction] ?? 0) + 1;
      if (pen.isInvisible) this.hidden++;
      if (isUpright) this.#add(text, x + dx * from, x + dx * to, y + dy * from, height, face, links);
      else this.#addAside(text, [x + dx * from, y + dy * from, x + dx * to, y + dy * to], height, face);
      this.#spaces = 0;
    }
    return along;
  }

  #textOf(unicode: string): string {
    if (unicode.length === 1 && unicode >= ' ' && unicode < '\x7f') return unicode;
    const text = this.#texts.get(unicode) ?? textOf(unicode);
    this.#texts.set(unicode, text);
    return text;
  }

  #add(text: string, left: number, right: number, y: number, size: number, { font }: Typeface, links: Link[]): void {
    const middle = (left + right) / 2;
    const link = links.length > 0 ? links.find((each) => middle > each.left && middle < each.right)?.target : undefined;
    const last = this.words[this.words.length - 1];
    if (last && this.#spaces === 0 && left - last.right < WORD_GAP * size && left >= last.left - 0.3 * size) {
      const overlaps = left < last.right - 0.25 * size;
      const letter = overlaps && isNear(y, last.y, 0.5 * size) && accented(last.text.at(-1) ?? '', text);
      const goesOn =
        last.font === font && last.link === link && isNear(y, last.y, 0.1 * size) && isNear(size, last.size, 0.1);
      if (letter || (goesOn && left > last.right - 0.45 * size)) {
        last.text = letter ? last.text.slice(0, -1) + letter : last.text + text;
        last.right = letter ? Math.max(right, last.right) : right;
        if (letter && last.text === letter) last.y = Math.max(y, last.y);
        return;
      }
    }
    this.words.push({ text, left, right, y, size, font, spaces: this.#spaces, link });
  }

  #addAside(text: string, [x0, y0, x1, y1]: [number, number, number, number], size: number, { font }: Typeface): void {
    const gap = Math.hypot(x0 - this.#asideEnd.x, y0 - this.#asideEnd.y);
    const last = this.asides.at(-1);
    this.#asideEnd = { x: x1, y: y1 };
    if (last && gap < 1.5 * size) {
      last.text += (this.#spaces > 0 || gap > WORD_GAP * size ? ' ' : '') + text;
      last.left = last.right = last.left + (x1 - x0) / 2;
      last.y += (y1 - y0) / 2;
    } else this.asides.push({ text, left: x0, right: x0, y: y0, size, font, spaces: 1, link: undefined });
  }
}

function isNumber(value: unknown): boolean {
  return typeof value === 'number';
}
