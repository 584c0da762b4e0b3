import { readsAsProse } from '@seekers/core/internal';
import { shareOf } from '../page/tally.js';
import { type Element, isRaised, type Line, segmentsOf } from './flow.js';

const TITLE =
  /^(?:(?:appendix )?[A-Z\d]{1,2}(?:\.\d+)*\.? )?(?:(?:short |brief |table of )?contents|list of \w+|(?:[\w-]+ ){0,4}ind(?:ex|ices)(?: of(?: \w+){1,4})?|inhalt(?:sverzeichnis)?|table des matières|sommaire|índice|indice|содержание|目 ?[次录錄]|索 ?引)$/i;
const LEADER = /(?:[.·…] ?){4,}(?:\d+|[ivxlc]+)(?:, ?\d+)*$/;
const NUMBER = /^(?:\d{1,4}|[ivxlc]{1,6})$/;
const REFERENCES =
  /[^\d\s], ?(?:\d+|[ivxlc]+)(?:[-–]\d+)?(?:, ?\d+(?:[-–]\d+)?)*,?$|^\d+(?:[-–]\d+)?(?:, ?\d+(?:[-–]\d+)?)*,?$/;
/** Between two entries there may be a wrapped title, a letter, or the name of a part. */
const MAX_OTHER_LINES = 5;

export type ListingKind = 'contents' | 'index';

export function isListingTitle(text: string): boolean {
  return TITLE.test(text);
}

function isEntry(line: Line): boolean {
  const last = line.words.at(-1);
  if (!last || isRaised(last, line)) return false;
  const [endsInNumber, isLink] = [NUMBER.test(last.text), typeof last.link === 'object'];
  if (LEADER.test(line.text.slice(-60)) || (endsInNumber && segmentsOf(line).at(-1)?.length === 1)) return true;
  if (isLink && line.words.slice(1).every(({ link }) => typeof link === 'object')) return true;
  // The text after a listing may end a line with a year, or with a link to a section.
  return ((endsInNumber && isLink) || REFERENCES.test(line.text.slice(-80))) && !readsAsProse(line.text);
}

/** Without a title, only leaders to rising page numbers are sure enough. */
function opensUntitled(lines: readonly Line[]): boolean {
  const numbers = lines
    .slice(0, 8)
    .flatMap(({ text }) => (LEADER.test(text.slice(-60)) ? Number(/\d*$/.exec(text)?.[0]) : []));
  const isLinked = lines[0]?.words.some(({ link }) => typeof link === 'object');
  return numbers.length >= (isLinked ? 3 : 6) && numbers.every((number, at) => number >= (numbers[at - 1] ?? 0));
}

/** Takes out the printed contents and index, whose page numbers mean nothing in a skill. Pages come in order. */
export class Listings {
  readonly pages: Record<ListingKind, number[]> = { contents: [], index: [] };
  /** The listing that reached the end of the last page. */
  #open: ListingKind | undefined;

  remove(elements: readonly Element[]): Element[] {
    const kept: Element[] = [];
    let open = this.#open;
    this.#open = undefined;
    for (let at = 0; at < elements.length; open = undefined) {
      const found = this.#listingAt(elements, at, open);
      const first = elements[at];
      if (!first) break;
      if (found) this.pages[found.kind].push(first.frame.page);
      else kept.push(first);
      at = found?.end ?? at + 1;
      if (found && elements.length - at <= 2) this.#open = found.kind;
    }
    return kept;
  }

  #listingAt(
    elements: readonly Element[],
    at: number,
    open: ListingKind | undefined,
  ): { kind: ListingKind; end: number } | undefined {
    const first = elements[at];
    if (first?.kind !== 'line') return undefined;
    const isTitled = first.text.length < 60 && isListingTitle(first.text);
    if (!isTitled && !open && !LEADER.test(first.text.slice(-60))) return undefined;

    const lines: Line[] = [];
    let count = 0;
    for (const line of elements.slice(at)) {
      if (line.kind !== 'line' || lines.length - count > MAX_OTHER_LINES) break;
      lines.push(line);
      if (isEntry(line)) count = lines.length;
    }
    const own = lines.slice(0, count);
    // A chapter may be called Contents too. It opens with a sentence, where a listing has none.
    const opening = own.slice(1, own.findIndex(isEntry));
    if (isTitled && opening.some(({ text }) => text.endsWith('.') && readsAsProse(text)) && !/ind|索/i.test(first.text))
      return undefined;
    const isListing =
      isTitled || open ? count > (isTitled ? 2 : 0) && shareOf(own, isEntry) >= 0.4 : opensUntitled(own);
    if (!isListing) return undefined;
    return {
      kind: isTitled ? (/ind(?:ex|ices)|索/i.test(first.text) ? 'index' : 'contents') : (open ?? 'contents'),
      end: at + count,
    };
  }
}
