import type { Page } from '../page/page.js';
import { textOf } from '../page/runs.js';
import type { Survey } from '../survey/survey.js';
import type { Element, Footnote, Heading } from './flow.js';
import { layOut } from './frames.js';
import { Headings } from './headings.js';
import type { Listings } from './listings.js';
import type { Entry } from './outline.js';
import { lettersOf } from './titles.js';

export interface Chapter {
  readonly heading: Heading;
  readonly elements: Element[];
  readonly notes: Footnote[];
}

function frontMatter(title: string, page: number): Heading {
  const frame = { page, rotation: 0, left: 0, right: 0, rules: [] };
  return { kind: 'heading', frame, top: 0, lines: [], text: title, level: 1, trail: [], targets: [] };
}

function spells({ lines }: Heading, title: string): boolean {
  return lettersOf(textOf(lines.flatMap(({ words }) => words))) === lettersOf(title);
}

function refersTo(element: Element, { mark }: Footnote): boolean {
  const runs =
    element.kind === 'line'
      ? [element]
      : element.kind === 'table'
        ? element.rows.flat(2)
        : element.kind === 'heading'
          ? element.lines
          : [];
  return mark !== undefined && runs.some(({ words }) => words.includes(mark));
}

/** Lays the pages out one at a time, and gives each chapter as it ends. What precedes the first goes under `title`. */
export function* chaptersOf(
  pages: Iterable<Page>,
  book: { title: string; firstPage: number; entries: readonly Entry[]; survey: Survey; listings: Listings },
): Generator<Chapter> {
  const front = frontMatter(book.title, book.firstPage);
  let chapter: Chapter = { heading: front, elements: [], notes: [] };
  const headings = new Headings(book.entries, book.survey, front);
  for (const page of pages) {
    const { elements, notes } = layOut(page, book.survey);
    const unfinished = chapter.notes.at(-1);
    if (notes[0]?.marker === '' && unfinished?.frame.page === page.number - 1)
      unfinished.lines.push(...(notes.shift()?.lines ?? []));

    const ended: Chapter[] = [];
    const waiting = new Set(notes);
    for (const element of headings.mark(page, book.listings.remove(elements))) {
      const isTitle =
        chapter.heading === front && element.kind === 'heading' && element.level > 1 && spells(element, book.title);
      if (isTitle) front.targets.push(...element.targets);
      else if (element.kind === 'heading' && element.level === 1) {
        // A banner or a date above the very first heading is no chapter of its own.
        const isPrelude =
          chapter.heading === front &&
          page.number === book.firstPage &&
          chapter.elements.length < 8 &&
          chapter.elements.every(({ kind }) => kind !== 'heading');
        if (isPrelude) element.targets.push(...front.targets);
        else ended.push(chapter);
        chapter = isPrelude ? { ...chapter, heading: element } : { heading: element, elements: [], notes: [] };
      } else chapter.elements.push(element);
      for (const note of waiting) if (refersTo(element, note) && waiting.delete(note)) chapter.notes.push(note);
    }
    chapter.notes.push(...waiting);
    yield* ended;
  }
  yield chapter;
}
