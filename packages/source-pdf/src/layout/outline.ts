import type { Bookmark } from '../engine/about.js';

/** An entry that runs longer is a book within the book. */
const MAX_CHAPTER_PAGES = 100;

export interface Entry extends Bookmark {
  /** 1 for a chapter, or for a part that holds chapters. */
  readonly level: number;
  readonly trail: readonly string[];
}

/** Decides which entries of the outline are chapters: the top ones, or those within a part or a sole root. */
export function entriesOf(outline: readonly Bookmark[], pageCount: number): Entry[] {
  const open: { bookmark: Bookmark; isPart: boolean; level: number }[] = [];
  const root = outline.findLast(({ depth }) => depth === 1) === outline[0] ? outline[0] : undefined;
  return outline.map((bookmark, at) => {
    while ((open.at(-1)?.bookmark.depth ?? 0) >= bookmark.depth) open.pop();
    const parent = open.at(-1);
    const level = !parent || parent.isPart ? 1 : parent.level + 1;
    let end = at + 1;
    while (level === 1 && (outline[end]?.depth ?? 0) > bookmark.depth) end++;
    const pages = (outline[end]?.page ?? pageCount) - bookmark.page;
    const isPart =
      end > at + 1 &&
      (bookmark === root || pages > MAX_CHAPTER_PAGES || /^(?:(?:Part|PART) [\dIVX]+\b|[IVX]+ )/.test(bookmark.title));
    const trail = open.filter((each) => each.isPart && each.bookmark !== root).map((each) => each.bookmark.title);
    open.push({ bookmark, isPart, level });
    return { ...bookmark, level, trail };
  });
}
