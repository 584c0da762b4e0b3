import { type Box, type Extent, isNear, widthOf } from '../page/geometry.js';
import type { Figure, Spot, Word } from '../page/page.js';
import { isSpaced, type Run } from '../page/runs.js';

/** A column, or the whole text of a page that has no columns. */
export interface Frame extends Extent {
  readonly page: number;
  readonly rotation: number;
  /** The horizontal lines of its page. */
  readonly rules: readonly Box[];
}

export interface Line extends Run {
  readonly kind: 'line';
  readonly text: string;
  readonly frame: Frame;
  /** The tinted or framed area that it lies in. */
  readonly panel: Box | undefined;
}

/** A cell's lines, from the top. */
export type Cell = readonly Run[];

export interface Table {
  readonly kind: 'table';
  readonly frame: Frame;
  readonly rows: Cell[][];
}

export interface Illustration {
  readonly kind: 'figure';
  readonly frame: Frame;
  readonly figure: Figure;
}

export interface Heading {
  readonly kind: 'heading';
  readonly frame: Frame;
  readonly top: number;
  /** As the page has it. */
  readonly lines: readonly Run[];
  /** Stands in for the lines, where there are none or the outline spells it better. */
  readonly text: string | undefined;
  /** 1 opens a chapter. */
  readonly level: number;
  /** For a chapter, the titles of the parts that hold it. */
  readonly trail: readonly string[];
  /** The places that links lead to, in its section. */
  readonly targets: Spot[];
}

export interface Footnote {
  readonly kind: 'footnote';
  readonly frame: Frame;
  readonly marker: string;
  readonly lines: Line[];
  /** The superscript that refers to it. */
  mark: Word | undefined;
}

/** What a page holds, in reading order. */
export type Element = Line | Table | Illustration | Heading;

/** In ems. */
const MIN_SEGMENT_GAP = 0.72;
const CJK = /[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{2ffff}]/u;

export function isCjk(text: string): boolean {
  return CJK.test(text);
}

/** From its frame's margin, so that it can be compared from page to page. */
export function indentOf({ left, frame }: Line): number {
  return left - frame.left;
}

/** From baseline to baseline, in ems. Nothing if a page or a column ends between them. */
export function stepBetween(above: Line, below: Line): number | undefined {
  return above.frame === below.frame ? (below.y - above.y) / Math.max(above.size, below.size) : undefined;
}

/** Whether two lines are as close as those of a paragraph, or cannot be compared. */
export function isTight(above: Line, below: Line, leading: number): boolean {
  return (stepBetween(above, below) ?? 0) < leading + 0.16;
}

export function sharesPanel(a: Line, b: Line): boolean {
  return a.frame === b.frame ? a.panel === b.panel : Boolean(a.panel) === Boolean(b.panel);
}

export function isAligned(a: Line, b: Line): boolean {
  return isNear(indentOf(a), indentOf(b), 0.35 * a.size);
}

/** Whether the first word of `next` would not have fitted on `line`, which ends at `limit` at the latest. */
export function isFull(line: Run, next: Run, limit: number): boolean {
  const { words } = next;
  const end = words.findIndex((word, at) => isSpaced(word, words[at + 1] ?? { ...word, spaces: 1 }));
  const width = isCjk(words[0]?.text[0] ?? '')
    ? 2 * next.size
    : widthOf({ left: next.left, right: words[end]?.right ?? next.right });
  return line.right + 0.8 * line.size + width > limit;
}

/** A line's words, split where a gap is wider than a space can be. */
export function segmentsOf({ words, size }: Run): Word[][] {
  const gaps = words.map((word, at) => (at === 0 ? 0 : word.left - (words[at - 1]?.right ?? 0)));
  if (gaps.every((gap) => gap <= MIN_SEGMENT_GAP * size)) return words.length > 0 ? [[...words]] : [];
  const spaces = gaps.filter((gap) => gap > 0.14 * size).sort((a, b) => a - b);
  // In a loose line of justified text, all the spaces are wide.
  const usual = spaces.length > 3 && (spaces.at(-1) ?? 0) < 2.2 * size ? (spaces[spaces.length >> 2] ?? 0) : 0;
  const segments: Word[][] = [];
  words.forEach((word, at) => {
    const before = words[at - 1];
    const sentence = /[.?!:]$/.test(before?.text ?? '') ? 1.6 : 1;
    const least =
      Math.max((word.font.isMono && before?.font.isMono ? 1.05 : MIN_SEGMENT_GAP) * size, 1.7 * usual) * sentence;
    if (at === 0 || (gaps[at] ?? 0) > least) segments.push([word]);
    else segments.at(-1)?.push(word);
  });
  return segments;
}

export function isRaised(word: Word, { y, size }: Run): boolean {
  return word.size < 0.9 * size && word.y < y - 0.15 * size;
}

/** The share of a line's characters whose words pass a test. */
export function inkShare({ words }: Pick<Run, 'words'>, test: (word: Word) => unknown): number {
  let passed = 0;
  let all = 0;
  for (const word of words) {
    all += word.text.length;
    if (test(word)) passed += word.text.length;
  }
  return passed / all;
}
