import { anchor, destination, plainText, replaceSpans, scanMarkdown, sha256 } from '@seekers/core/internal';
import { Links } from './links.js';
import type { Page } from './page.js';

const FRONTMATTER = /^---\n((?:[\w-]+:.*\n)(?:.*\n)*?)---[ \t]*(?:\n|$)/;
const CUSTOM_ID = /\s*\{(?:#([^\s{}]+)|\/\*\s*([^\s{}*]+)\s*\*\/)\}$/;

function field(frontmatter: string, key: string): string | undefined {
  const value = new RegExp(`^${key}:[ \\t]*(?![>|])(.+)$`, 'm').exec(frontmatter)?.[1]?.trim();
  return value?.replace(/^(["'])(.*)\1$/, '$2');
}

/** A page that a site serves as Markdown is used as it is, but for making its links absolute. */
export function readMarkdown(text: string, url: URL): Page {
  const source = text.replace(/\r\n?/g, '\n');
  const [header = '', frontmatter = ''] = FRONTMATTER.exec(source) ?? [];
  const links = new Links(url.href);
  const targets = new Set<string>();
  const body = source
    .slice(header.length)
    .replace(/^\s*\n/, '')
    .trimEnd();

  const linked = replaceSpans(body, scanMarkdown(body).marks, ({ kind, value }) => {
    if (kind !== 'link') return undefined;
    const target = links.target(value);
    if (target?.startsWith('http') && target !== links.own) targets.add(target);
    if (value.startsWith('#') || value.startsWith('data:')) return undefined;
    return destination(links.absolute(value) ?? '#');
  });
  const { headings } = scanMarkdown(linked);
  const markdown = replaceSpans(linked, headings, ({ level, text: heading }) => {
    const [suffix, id, mdxId] = CUSTOM_ID.exec(heading) ?? [];
    return suffix && `${'#'.repeat(level)} ${heading.slice(0, -suffix.length)}${anchor(id ?? mdxId ?? '')}`;
  });

  const title = field(frontmatter, 'title');
  const underlined = /^(.+)\n=+$/m.exec(markdown.slice(0, 500))?.[1];
  return {
    summary: {
      windowTitle: title ?? plainText(underlined ?? headings[0]?.text ?? ''),
      description: field(frontmatter, 'description'),
      navigation: {},
      digest: sha256(body),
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
