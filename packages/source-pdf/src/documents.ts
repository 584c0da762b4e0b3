import type { CodeSample, Document } from '@seekers/core';
import { openingOf, shorten } from '@seekers/core/internal';
import type { Chapter } from './layout/chapters.js';
import type { Illustration } from './layout/flow.js';
import { NUMBERING } from './layout/titles.js';
import { type Book, ChapterWriter } from './write/chapter.js';

const MAX_TITLE = 200;

function slugOf(title: string): string {
  const words = (title.split(' — ')[0] ?? '')
    .replace(NUMBERING, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ['chapter'];
  return words.slice(0, 8).join('-');
}

/** A chapter as a document, with all its code samples. Its `number` keeps the files in the order of the book. */
export function toDocument(
  chapter: Chapter,
  number: string,
  book: Book,
  figures: ReadonlyMap<Illustration, string>,
): Document & { readonly samples: readonly CodeSample[] } {
  const writer = new ChapterWriter(chapter, book, figures);
  const markdown = writer.write();
  const { heading, elements } = chapter;
  const targets = [heading, ...elements].flatMap((element) => (element.kind === 'heading' ? element.targets : []));
  const [summary] = openingOf(markdown.slice(0, 6000).replace(/\[\^[\w-]+\]/g, '')).sentences;
  return {
    kind: 'document',
    path: `${number}-${slugOf(writer.title)}.md`,
    title: shorten(writer.title, MAX_TITLE),
    origin: book.addresses.ofPage(heading.frame.page),
    aliases: targets.flatMap((spot) => book.addresses.ofSpot(spot) ?? []),
    markdown,
    ...(summary && { summary }),
    ...(heading.trail.length > 0 && { trail: heading.trail }),
    samples: writer.samples,
  };
}
