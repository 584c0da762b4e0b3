import type { CodeSample, Document } from '@seekers/core';
import { openingOf, shorten } from '@seekers/core/internal';
import type { Chapter } from './layout/chapters.js';
import type { Illustration } from './layout/flow.js';
import { type Book, ChapterWriter } from './write/chapter.js';

const MAX_TITLE = 200;

/** `02-vectors` for "Chapter 2. Vectors". */
function slugOf(title: string): string {
  const words = (title.split(' — ')[0] ?? '')
    .toLowerCase()
    .replace(/^chapter (?=\d)/, '')
    .match(/[\p{L}\p{N}\p{M}]+/gu) ?? ['chapter'];
  return words
    .slice(0, 9)
    .join('-')
    .replace(/^\d(?=-)/, '0$&');
}

/** A chapter as a document, with all its code samples. */
export function toDocument(
  chapter: Chapter,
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
    path: `${[...heading.trail, writer.title].map(slugOf).join('/')}.md`,
    title: shorten(writer.title, MAX_TITLE),
    origin: book.addresses.ofPage(heading.frame.page),
    aliases: targets.flatMap((spot) => book.addresses.ofSpot(spot) ?? []),
    markdown,
    ...(summary && { summary }),
    ...(heading.trail.length > 0 && { trail: heading.trail }),
    samples: writer.samples,
  };
}
