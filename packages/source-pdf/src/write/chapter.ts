import { type CodeSample, scoreCode } from '@seekers/core';
import { anchor, codeFence, destination, escapeLineStarts, escapeText, shorten } from '@seekers/core/internal';
import type { Block, Code, Style } from '../blocks/block.js';
import { blocksOf } from '../blocks/blocks.js';
import type { Chapter } from '../layout/chapters.js';
import type { Footnote, Heading, Illustration, Table } from '../layout/flow.js';
import { CAPTION } from '../page/figures.js';
import type { Spot, Word } from '../page/page.js';
import type { Run } from '../page/runs.js';
import type { Addresses } from './addresses.js';
import { inlineMarkdown, type References } from './inline.js';
import { Nesting } from './lists.js';
import { type Look, plainOf, spansOf } from './spans.js';
import { cellTexts, tableMarkdown } from './tables.js';

const MAX_LABELS = 600;
const OCR_NOTICE = '> Read by OCR, which can mistake characters such as `1` and `l`. Check code before you rely on it.';

/** A page shows no tabs, and make accepts nothing else before a recipe. */
function withTabs(makefile: string): string {
  const least = Math.min(...(makefile.match(/^ +/gm) ?? [' ']).map(({ length }) => length));
  return makefile.replace(new RegExp(`^ {${least}}`, 'gm'), '\t');
}

export interface Book {
  readonly style: Style;
  readonly addresses: Addresses;
  readonly writesTables: boolean;
}

/** Writes one chapter as Markdown, and gathers its code samples. */
export class ChapterWriter implements References {
  readonly samples: CodeSample[] = [];
  readonly #chapter: Chapter;
  readonly #book: Book;
  readonly #figures: ReadonlyMap<Illustration, string>;
  readonly #output = new Nesting();
  readonly #labels = new Map<Footnote, string>();
  readonly #marked = new Map<Word | undefined, Footnote>();
  readonly #due = new Set<Footnote>();
  #section: Heading;
  #page: number;

  /** `figures` has the address of each that was saved. */
  constructor(chapter: Chapter, book: Book, figures: ReadonlyMap<Illustration, string>) {
    this.#chapter = chapter;
    this.#book = book;
    this.#figures = figures;
    this.#section = chapter.heading;
    this.#page = chapter.heading.frame.page;
    const used = new Set<string>();
    for (const note of chapter.notes) {
      // Some books count their notes from 1 on every page.
      const plain = /\w+/.exec(note.marker)?.[0] ?? 'note';
      let label = plain;
      for (let number = 2; used.has(label); number++) label = `${plain}-${number}`;
      used.add(label);
      this.#labels.set(note, label);
      this.#marked.set(note.mark, note);
    }
  }

  get title(): string {
    const { text, lines } = this.#chapter.heading;
    return (
      text ?? plainOf(spansOf(lines, this.#book.style.vocabulary, ' — ').filter(({ word }) => !this.#marked.has(word)))
    );
  }

  write(): string {
    const { heading, elements, notes } = this.#chapter;
    this.#output.add(`# ${this.#anchors(heading)}${escapeText(this.title)}`);
    if (elements.some(({ frame }) => this.#book.style.recognised.has(frame.page))) this.#output.add(OCR_NOTICE);
    const blocks = blocksOf(elements, this.#book.style);
    blocks.forEach((block, at) => {
      if (block.kind === 'heading') this.#writeNotes(this.#due);
      if (block.frame.page > this.#page && !this.#output.holds(block)) {
        this.#page = block.frame.page;
        this.#output.add(`<!-- page ${this.#page} -->`);
      }
      const markdown = this.#markdownOf(block, blocks[at + 1]);
      if (markdown) this.#output.add(markdown, block);
    });
    this.#writeNotes(notes);
    return this.#output.markdown;
  }

  addressOf(spot: Spot): string | undefined {
    const isHere = this.#section.targets.some(({ page, y }) => page === spot.page && y === spot.y);
    return isHere ? undefined : this.#book.addresses.ofSpot(spot);
  }

  noteOf(word: Word): string | undefined {
    const note = this.#marked.get(word);
    if (note) this.#due.add(note);
    return note && this.#labels.get(note);
  }

  #markdownOf(block: Block, next?: Block): string {
    if (block.kind === 'code') return this.#code(block);
    if (block.kind === 'table') return this.#table(block);
    if (block.kind === 'figure') return this.#figure(block, next);
    if (block.kind === 'paragraph')
      return escapeLineStarts(this.#inline(block.lines, [], block.lines[0]?.words[0]?.font.isMono ? ' — ' : ' '));
    this.#section = block;
    const text = block.text === undefined ? this.#inline(block.lines, ['bold', 'italic']) : escapeText(block.text);
    return `${'#'.repeat(Math.min(block.level, 6))} ${this.#anchors(block)}${text.replace(/#$/, '\\#')}`;
  }

  #inline(lines: readonly Run[], ignored: readonly Look[], wideGap?: string): string {
    return inlineMarkdown(spansOf(lines, this.#book.style.vocabulary, wideGap), this, ignored);
  }

  #anchors({ targets }: Heading): string {
    return targets.map((spot) => anchor(this.#book.addresses.idOf(spot))).join('');
  }

  #code({ code: spaced, method, frame }: Code): string {
    const score = scoreCode(spaced);
    const code = score.language === 'makefile' ? withTabs(spaced) : spaced;
    this.samples.push({ origin: this.#book.addresses.ofPage(frame.page), ...score, detection_method: method, code });
    return codeFence(code, score.language ?? '');
  }

  #table(table: Table): string {
    const cells = cellTexts(table, (lines, isHeader) => this.#inline(lines, isHeader ? ['bold'] : []));
    return this.#book.writesTables
      ? tableMarkdown(cells)
      : cells.map((row) => escapeLineStarts(row.filter(Boolean).join(' — '))).join('\n\n');
  }

  /** The text within a figure is kept beside it, as an agent may not see pictures. */
  #figure(illustration: Illustration, next: Block | undefined): string {
    const { labels } = illustration.figure;
    const address = this.#figures.get(illustration);
    const below = next?.kind === 'paragraph' ? plainOf(spansOf(next.lines, this.#book.style.vocabulary)) : '';
    const name = CAPTION.test(below) ? shorten(below, 100) : `Figure on page ${illustration.frame.page}`;
    const picture = address && `![${escapeText(name)}](${destination(address)})`;
    const words =
      /\p{L}{2}/u.test(labels) && `Text in the figure: ${escapeText(address ? shorten(labels, MAX_LABELS) : labels)}`;
    return [picture, words].filter(Boolean).join('\n\n');
  }

  /** Notes close the section that refers to them, so that they stay near it when a chapter is split. */
  #writeNotes(notes: Iterable<Footnote>): void {
    for (const note of [...notes]) {
      const label = this.#labels.get(note);
      if (label === undefined) continue;
      const [first = '', ...rest] = blocksOf(note.lines, this.#book.style).map((block) => this.#markdownOf(block));
      const lead = note.mark ? `[^${label}]: ` : note.marker && `<sup>${escapeText(note.marker)}</sup> `;
      this.#output.add([lead + (first.includes('\n') && lead ? `\n\n${first}` : first), ...rest].join('\n\n'));
      this.#labels.delete(note);
    }
    this.#due.clear();
  }
}
