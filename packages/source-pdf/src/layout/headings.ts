import { groupBy } from '@seekers/core/internal';
import { isNear } from '../page/geometry.js';
import type { Page } from '../page/page.js';
import { textOf, toRun } from '../page/runs.js';
import { type Survey, sizeClass } from '../survey/survey.js';
import { findTitle } from './bookmarks.js';
import type { Element, Heading, Line } from './flow.js';
import { isListingTitle } from './listings.js';
import type { Entry } from './outline.js';
import { isBold, prominentLines } from './prominent.js';
import { LABEL, lettersOf, NUMBERING } from './titles.js';

/** How far above a heading a link to it may point, in points. */
const LINK_REACH = 60;

interface Open {
  readonly level: number;
  /** Greater for a heading that looks more important. */
  readonly rank: number;
}

function rankOf(lines: Heading['lines']): number {
  const last = lines.at(-1);
  if (!last) return Number.POSITIVE_INFINITY;
  const depth = /^[A-Z\d]+((?:\.\d+)+)/.exec(textOf(lines[0]?.words ?? []))?.[1]?.split('.').length ?? 0;
  return sizeClass(last.size) + (isBold(last) ? 0.2 : 0) - 0.01 * depth;
}

function headingOf(lines: readonly [Line, ...Line[]], entry?: Entry): Heading {
  const text = lines.map((line) => line.text).join(' ');
  // Capitals are the style of the page, not the author's spelling.
  const isShouted = entry && !/\p{Ll}/u.test(text) && lettersOf(text) === lettersOf(entry.title);
  const { frame, top } = lines[0];
  return {
    kind: 'heading',
    frame,
    top,
    lines,
    text: isShouted ? entry.title : undefined,
    level: entry?.level ?? 0,
    trail: entry?.trail ?? [],
    targets: [],
  };
}

/** Makes headings of the lines that the outline names or that stand out, and gives them levels. Pages come in order. */
export class Headings {
  readonly #survey: Survey;
  readonly #entries: Map<number, Entry[]>;
  readonly #hasOutline: boolean;
  readonly #open: Open[] = [];
  /** Entries that were not on their page. Their destination may lie at its very end. */
  #late: Entry[] = [];
  #current: Heading;

  /** `front` stands for what comes before the first heading. */
  constructor(entries: readonly Entry[], survey: Survey, front: Heading) {
    this.#survey = survey;
    this.#entries = groupBy(entries, ({ page }) => page);
    this.#hasOutline = entries.length > 1;
    this.#current = front;
  }

  mark(page: Page, given: readonly Element[]): Element[] {
    const elements = [...given];
    const late = this.#late;
    this.#late = [];
    for (const entry of late) this.#place(elements, entry, 0);
    for (const entry of this.#entries.get(page.number) ?? []) {
      const y = entry.y === undefined || page.rotation !== 0 ? undefined : page.ceiling - entry.y;
      if (!this.#place(elements, entry, y)) this.#supply(elements, entry, y ?? 0);
    }
    for (let at = 0; at < elements.length; at++) {
      const count = prominentLines(elements, at, this.#survey);
      if (count > 0) elements.splice(at, count, headingOf(elements.slice(at, at + count) as [Line]));
    }
    const marked = this.#withLabels(elements).map((element) =>
      element.kind === 'heading' ? this.#levelled(element) : element,
    );
    this.#aim(
      page,
      marked.filter((element) => element.kind === 'heading'),
    );
    return marked;
  }

  #place(elements: Element[], entry: Entry, y: number | undefined): boolean {
    const match = findTitle(elements, entry.title, y, this.#survey.bodySize);
    if (!match) return false;
    const lines = elements.slice(match.at, match.at + match.count) as [Line];
    const part = (from: number, to?: number): Line => {
      const words = lines[0].words.slice(from, to);
      return { ...lines[0], ...toRun(words), text: textOf(words) };
    };
    const replacement = match.words
      ? [headingOf([part(0, match.words)], entry), part(match.words)]
      : [headingOf(lines, entry)];
    elements.splice(match.at, match.count, ...replacement);
    return true;
  }

  /** A chapter starts where the outline says, even if its title is a picture. */
  #supply(elements: Element[], entry: Entry, y: number): void {
    const at = elements.findIndex((element) => ('top' in element ? element.top > y - 12 : y < 100));
    const frame = elements[at]?.frame;
    if (isListingTitle(entry.title)) return;
    if (!frame || entry.level > 1) this.#late.push(entry);
    else
      elements.splice(at, 0, {
        kind: 'heading',
        frame,
        top: y,
        lines: [],
        text: entry.title,
        level: 1,
        trail: entry.trail,
        targets: [],
      });
  }

  /** `Chapter 3` on a line of its own belongs to the title below it. */
  #withLabels(elements: readonly Element[]): Element[] {
    const result: Element[] = [];
    const linesOf = (element: Element | undefined): Heading['lines'] =>
      element?.kind === 'line' ? [element] : element?.kind === 'heading' && element.level === 0 ? element.lines : [];
    const isLabel = (lines: Heading['lines']): boolean =>
      lines.length > 0 &&
      lines.every(
        ({ words, size }) =>
          (size > 1.1 * this.#survey.bodySize || /^\p{Lu}{4}/u.test(textOf(words))) && LABEL.test(textOf(words)),
      );
    for (let element of elements) {
      while (
        element.kind === 'heading' &&
        element.lines.length > 0 &&
        !NUMBERING.test(textOf(element.lines.at(-1)?.words ?? [])) &&
        isLabel(linesOf(result.at(-1)))
      ) {
        const label = linesOf(result.pop());
        element = { ...element, top: label[0]?.top ?? element.top, lines: [...label, ...element.lines] };
      }
      result.push(element);
    }
    return result;
  }

  /** One that the outline does not name goes below the nearest heading that looks more important. */
  #levelled(heading: Heading): Heading {
    const rank = rankOf(heading.lines);
    const size = heading.lines.at(-1)?.size ?? 0;
    const isChapter = !this.#hasOutline && sizeClass(size) >= (this.#survey.chapterSize ?? Number.POSITIVE_INFINITY);
    const peer = this.#open.findLast((open) => open.rank >= rank - 0.005);
    const byLook = isChapter ? 1 : Math.max(peer ? peer.level + (isNear(peer.rank, rank, 0.005) ? 0 : 1) : 0, 2);
    const level = heading.level || byLook;
    while ((this.#open.at(-1)?.level ?? 0) >= level) this.#open.pop();
    this.#open.push({ level, rank });
    return { ...heading, level };
  }

  /** Gives each place that a link leads to to the heading that it points at, or else to the one above it. */
  #aim({ number, ceiling }: Page, headings: readonly Heading[]): void {
    for (const y of this.#survey.targets.get(number) ?? []) {
      const top = y === undefined ? Math.min(headings[0]?.top ?? 0, 150) : ceiling - y;
      const below = headings.filter(
        (heading) => heading.top > top - 20 && heading.top < top + LINK_REACH * (heading.level === 1 ? 3 : 1),
      );
      const [nearest] = below.sort((a, b) => Math.abs(a.top - top) - Math.abs(b.top - top));
      (nearest ?? headings.findLast((heading) => heading.top < top) ?? this.#current).targets.push({ page: number, y });
    }
    this.#current = headings.at(-1) ?? this.#current;
  }
}
