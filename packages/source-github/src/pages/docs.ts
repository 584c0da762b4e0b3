import { posix } from 'node:path';
import type { Document } from '@seekers/core';
import {
  adoptMarkdown,
  codeFence,
  type Mend,
  openingOf,
  percentDecoded,
  plainText,
  shorten,
} from '@seekers/core/internal';
import { addressOf, originOf, type Repository } from '../repository.js';
import { alignLines, type Converted } from './lines.js';
import { fromRst } from './rst.js';

const LINES_PER_FENCE = 300;

/** Text that is not Markdown stays as it is, in fences short enough for a long file to be split. */
export function fenced(text: string, language: string): string {
  const lines = text.trimEnd().split('\n');
  const fences = Array.from({ length: Math.ceil(lines.length / LINES_PER_FENCE) }, (_, index) =>
    lines.slice(index * LINES_PER_FENCE, (index + 1) * LINES_PER_FENCE),
  );
  return fences.map((each) => codeFence(each.join('\n'), language)).join('\n\n');
}

function toMarkdown(text: string, path: string): Converted {
  if (/\.(?:mdx?|markdown)$/i.test(path)) return { markdown: text };
  const isRst =
    /\.rst$/i.test(path) ||
    (!/\.(?:adoc|asciidoc)$/i.test(path) && /^\.\. [\w:-]+::|::\n\n /m.test(text) && /^[=~-]{4,}$/m.test(text));
  return isRst ? fromRst(text) : { markdown: fenced(text, /\.(?:adoc|asciidoc)$/i.test(path) ? 'asciidoc' : '') };
}

/** Links lead to the file's document if it has one, else to the file on the web if it is there, else nowhere. */
function mender(repository: Repository, from: string, collected: ReadonlySet<string>): Mend {
  const { web } = repository;
  return (url, isImage) => {
    const own =
      web && url.startsWith(`${web.home}/`)
        ? /^(?:blob|tree)\/(?:main|master|HEAD)(\/.*)/.exec(url.slice(web.home.length + 1))?.[1]
        : undefined;
    if (!own && /^(?:[a-z][\w+.-]*:|\/\/)/i.test(url))
      return /^(?:javascript|file):/i.test(url) ? undefined : url.replace(/^\/\//, 'https://');
    const [, reference = '', fragment = ''] = /^([^#?]*)[^#]*(.*)$/s.exec(own ?? url) ?? [];
    const path = posix
      .join(reference.startsWith('/') ? '.' : posix.dirname(from), percentDecoded(reference))
      .replace(/\/$/, '');
    const stem = path.replace(/\.html$/, '');
    const target = [
      path,
      `${stem}.md`,
      `${stem}.mdx`,
      posix.join(path, 'README.md'),
      posix.join(path, 'index.md'),
    ].find((each) => collected.has(each));
    if (target) return addressOf(repository, target) + fragment;
    if (own) return url;
    if (path.startsWith('..')) return undefined;
    return isImage ? web?.raw(path) : web && web.view(path) + fragment;
  };
}

export interface DocPlace {
  readonly path: string;
  readonly trail: readonly string[];
  /** Beats the title in the text. */
  readonly title?: string;
}

/** One of the repository's own documents. `collected` has the paths of all files that get a document. */
export function docPage(
  repository: Repository,
  file: string,
  text: string,
  place: DocPlace,
  collected: ReadonlySet<string>,
): Document {
  const converted = toMarkdown(text, file);
  const adopted = adoptMarkdown(converted.markdown, mender(repository, file, collected));
  const { headings, sentences } = openingOf(adopted.markdown);
  const heading = headings[0]?.level === 1 ? plainText(headings[0].text) : '';
  return {
    kind: 'document',
    path: place.path,
    title: shorten(place.title || adopted.title || heading || posix.basename(file).replace(/\.\w+$/, ''), 160),
    origin: originOf(repository, file),
    aliases: [addressOf(repository, file)],
    markdown: adopted.markdown,
    summary: adopted.description ?? sentences[0],
    trail: place.trail,
    sourceFile: { path: file, lines: alignLines(adopted.markdown, converted) },
  };
}
