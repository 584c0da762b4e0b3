import { plainText, replaceSpans, shorten } from '@seekers/core/internal';
import type { PageContent, Piece } from '../page/page.js';

const MIN_PAGES = 3;
/** The share of pages on which a piece must stand. Inside content that a page has marked, the bar is higher. */
const COMMON = 0.5;
const COMMON_WHEN_MARKED = 0.7;
const COMMON_FOR_PROSE = 0.85;
const COMMON_OUTSIDE = 0.3;
/** Each section of a site may have a menu of its own. */
const COMMON_FOR_MENUS = 0.1;

/**
 * Removes what repeats across a site's pages: menus, banners, pagers and footers. Real content repeats
 * too ("Parameters", "Added in version 2"), so a run of repeating pieces must also reach an edge of the
 * page, lie outside its core, or hold a menu.
 */
export class ChromeFilter {
  /** What was removed and where it was first met, by its print, so that nothing goes unreported. */
  readonly removed = new Map<string, { readonly url: URL; readonly text: string }>();
  readonly #counts: ReadonlyMap<string, number>;
  readonly #pages: number;

  constructor(counts: ReadonlyMap<string, number>, pages: number) {
    this.#counts = counts;
    this.#pages = pages;
  }

  apply({ markdown, pieces, marked }: PageContent, url: URL): string {
    const repeats = (piece: Piece): boolean => this.#repeats(piece, marked);
    const isSeed = (piece: Piece): boolean =>
      piece.start === 0 || piece.end === markdown.length || (!marked && (piece.outside || piece.role === 'menu'));
    const chrome = new Set(
      runsOf(pieces.filter(repeats))
        .filter((run) => run.some(isSeed))
        .flat(),
    );
    if (chrome.size > 0) spareSections(chrome, pieces, markdown);
    if (chrome.size === 0) return markdown;

    const spans = pieces.filter((piece) => chrome.has(piece));
    for (const { print, stencil, start, end } of spans) {
      const key = stencil ?? print;
      if (!this.removed.has(key))
        this.removed.set(key, { url, text: shorten(plainText(markdown.slice(start, end)), 200) });
    }
    const withGaps = spans.map(({ start, end }) => ({ start, end: end + 2 }));
    return replaceSpans(markdown, withGaps, () => '')
      .replace(/^(?:\*\*\*\n\n)+/, '')
      .trimEnd();
  }

  #repeats({ print, stencil, role, outside, isPlain }: Piece, marked: boolean): boolean {
    const count = Math.max(this.#counts.get(print) ?? 0, (stencil && this.#counts.get(stencil)) || 0);
    const share =
      isPlain && !outside
        ? COMMON_FOR_PROSE
        : marked
          ? COMMON_WHEN_MARKED
          : role === 'menu'
            ? COMMON_FOR_MENUS
            : outside
              ? COMMON_OUTSIDE
              : COMMON;
    const least = role === 'menu' && this.#pages === 2 ? 2 : MIN_PAGES;
    return count >= Math.max(least, this.#pages * share);
  }
}

/** In the core, a heading and the prose under it are content however many pages have them. Elsewhere, a heading goes with what it heads. */
function spareSections(chrome: Set<Piece>, pieces: readonly Piece[], markdown: string): void {
  for (const run of runsOf(pieces.filter((piece) => chrome.has(piece)))) {
    for (const [index, piece] of [...run.entries()].reverse()) {
      if (piece.role !== 'heading') continue;
      const next = run[index + 1];
      const headsProse = next?.role === 'text' && next.isPlain && !piece.outside;
      const headsNothing =
        piece.end === markdown.length || (!next && piece.start < 200 && markdown.startsWith('#', piece.end + 2));
      for (let at = index + 1; headsProse && run[at]?.isPlain && !run[at]?.outside; at++)
        chrome.delete(run[at] as Piece);
      if (headsProse || (!headsNothing && !(next && chrome.has(next)))) chrome.delete(piece);
    }
  }
}

/** The pieces, grouped where they touch. */
function runsOf(pieces: readonly Piece[]): Piece[][] {
  const runs: Piece[][] = [];
  for (const piece of pieces) {
    const run = runs.at(-1);
    if (run?.at(-1)?.end === piece.start - 2) run.push(piece);
    else runs.push([piece]);
  }
  return runs;
}
