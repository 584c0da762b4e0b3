import { adoptMarkdown, openingOf, plainText, sha256 } from '@seekers/core/internal';
import { Links } from './links.js';
import type { Page } from './page.js';

/** A page that a site serves as Markdown is used as it is, but for making its links absolute. */
export function readMarkdown(text: string, url: URL): Page {
  const links = new Links(url.href);
  const targets = new Set<string>();
  const { markdown, title, description } = adoptMarkdown(text, (reference) => {
    const target = links.target(reference);
    if (target?.startsWith('http') && target !== links.own) targets.add(target);
    return links.absolute(reference) ?? '#';
  });
  return {
    summary: {
      windowTitle: title ?? plainText(openingOf(markdown).headings[0]?.text ?? ''),
      description,
      navigation: {},
      digest: sha256(text),
      size: markdown.length,
      verdict: markdown === '' ? 'empty' : undefined,
      unmatchedSelectors: [],
      links: [...targets],
      guesses: [],
      prints: [],
    },
    content: { markdown, pieces: [], marked: true, title },
  };
}
