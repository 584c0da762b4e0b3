import { readsAsProse } from '@seekers/core/internal';
import { isNear, widthOf } from '../page/geometry.js';
import { type Figure, liesIn, type Page, type Spot } from '../page/page.js';
import { type Run, rowsOf, runsOf, textOf } from '../page/runs.js';
import { Tally } from '../page/tally.js';
import { Furniture } from './furniture.js';
import { Margins } from './margins.js';
import { Vocabulary } from './vocabulary.js';

/** Type this much larger than the text's is a heading's. */
export const HEADING_RATIO = 1.12;

/** The sections of a manual page are bold, and hardly larger. */
const MIN_CHAPTER_RATIO = 1.08;

/** What only the whole PDF can tell about each of its pages. */
export interface Survey {
  readonly bodySize: number;
  /** The distance between the lines of a paragraph, in ems. */
  readonly leading: number;
  /** Of a paragraph's first line, or 0. */
  readonly paragraphIndent: number;
  /** The largest type that more than one heading has. */
  readonly chapterSize: number | undefined;
  /** Set if even the prose is monospaced, as in an RFC. */
  readonly isTypewritten: boolean;
  /** Whether there is enough monospaced text to suppose that the code is. */
  readonly hasCodeFont: boolean;
  /** Whether listings are tinted or framed, as a rule. */
  readonly hasCodePanels: boolean;
  /** Logos and ornaments, by `placeOf`. */
  readonly ornaments: ReadonlySet<string>;
  readonly monoFonts: ReadonlySet<string>;
  /** The pages whose text came from OCR. */
  readonly recognised: ReadonlySet<number>;
  /** The baselines of running heads and page numbers, by page. */
  readonly furniture: ReadonlyMap<number, readonly number[]>;
  readonly margins: Margins;
  readonly vocabulary: Vocabulary;
  /** Where the PDF's own links lead, by page. */
  readonly targets: ReadonlyMap<number, ReadonlySet<Spot['y']>>;
}

export function sizeClass(size: number): number {
  return Math.round(size * 4) / 4;
}

export function placeOf({ left, top, right, bottom, labels }: Figure): string {
  return [left, top, right, bottom].map(Math.round).join() + labels;
}

/** Sees every page once, and keeps only tallies. */
export class Surveyor {
  readonly #sizes = { mono: new Tally<number>(), other: new Tally<number>() };
  readonly #headings = new Tally<number>();
  readonly #leadings = new Tally<number>();
  readonly #indents = new Tally<number>();
  readonly #monoVotes = new Tally<string>();
  readonly #monoLines = new Tally<boolean>();
  readonly #inPanel = new Tally<boolean>();
  readonly #figures = new Tally<string>();
  readonly #targets = new Map<number, Set<Spot['y']>>();
  readonly #recognised = new Set<number>();
  readonly #furniture = new Furniture();
  readonly #margins = new Margins();
  readonly #vocabulary = new Vocabulary();
  #pages = 0;

  see(page: Page): void {
    const runs = runsOf(page.words);
    this.#pages++;
    if (page.isRecognised) this.#recognised.add(page.number);
    this.#furniture.see(page, rowsOf(runs));
    this.#margins.see(page, runs);
    for (const { name, isMono } of page.fonts)
      if (name && isMono !== undefined) this.#monoVotes.add(name, isMono ? 1 : -1);
    for (const { size, text, font, link } of page.words) {
      (font.isMono ? this.#sizes.mono : this.#sizes.other).add(sizeClass(size), text.length);
      if (typeof link === 'object')
        this.#targets.set(link.page, (this.#targets.get(link.page) ?? new Set<Spot['y']>()).add(link.y));
    }
    for (const figure of page.figures)
      if (figure.bottom < 0.2 * page.height || figure.top > 0.8 * page.height) this.#figures.add(placeOf(figure));
    const panels = page.panels.filter(
      (panel) => widthOf(panel) > 0.3 * page.width && widthOf(panel) < 0.97 * page.width,
    );
    for (const run of runs)
      if (run.words.length > 2 && run.words.every(({ font }) => font.isMono))
        this.#inPanel.add(panels.some((panel) => liesIn(run, panel)));
    runs.forEach((run, at) => {
      this.#seeRun(run, runs[at - 1]);
    });
  }

  #seeRun(run: Run, before: Run | undefined): void {
    const text = textOf(run.words);
    this.#vocabulary.see(text);
    if (run.words.length > 3 && this.#monoLines.total() < 500 && run.words.every(({ font }) => font.isMono))
      this.#monoLines.add(readsAsProse(text));
    const step =
      before && isNear(before.size, run.size, 0.2) ? (run.y - before.y) / run.size : Number.POSITIVE_INFINITY;
    if (step > 2.4 && /\p{L}{2}/u.test(text)) this.#headings.add(sizeClass(run.size));
    if (!before || step < 0.9 || step > 2.4 || text.length < 20 || before.words.length < 6 || run.words[0]?.font.isMono)
      return;
    this.#leadings.add(Math.round(step * 50) / 50);
    const indent = before.left - run.left;
    if (indent > 0.5 * run.size && indent < 4 * run.size && /^\p{Ll}/u.test(text))
      this.#indents.add(Math.round(indent));
  }

  settle(): Survey {
    const { mono, other } = this.#sizes;
    const isAllMono = mono.total() > 6 * other.total();
    const bodySize = (isAllMono ? mono : other).commonest() ?? 10;
    const indent = this.#indents.commonest() ?? 0;
    const chapterSizes = [...this.#headings].flatMap(([size, count]) =>
      count > 1 && size >= MIN_CHAPTER_RATIO * bodySize ? size : [],
    );
    return {
      bodySize,
      leading: this.#leadings.commonest() ?? 1.2,
      paragraphIndent: this.#indents.count(indent) >= Math.max(this.#pages / 10, 2) ? indent : 0,
      chapterSize: chapterSizes.sort((a, b) => b - a)[0],
      isTypewritten: isAllMono && this.#monoLines.count(true) > 0.25 * this.#monoLines.total(),
      hasCodeFont: !isAllMono && mono.total() > 0.01 * other.total(),
      hasCodePanels: this.#inPanel.count(true) > this.#inPanel.count(false),
      ornaments: new Set(
        [...this.#figures].flatMap(([place, count]) => (count >= Math.max(0.3 * this.#pages, 3) ? place : [])),
      ),
      monoFonts: new Set([...this.#monoVotes].flatMap(([name, votes]) => (votes > 0 ? name : []))),
      recognised: this.#recognised,
      furniture: this.#furniture.settle(bodySize),
      margins: this.#margins,
      vocabulary: this.#vocabulary,
      targets: this.#targets,
    };
  }
}
