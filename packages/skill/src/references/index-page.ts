import { escapeText, groupBy, link, shorten } from '@seekers/core/internal';
import { partLabel } from './header.js';
import { relativePath } from './links.js';
import { parseDocument } from './parse.js';
import { type Reference, toReference } from './reference.js';
import { type Topic, topicsOf } from './tree.js';

/** Beyond this many pages, summaries would make the index too long to read. */
const MAX_PAGES_WITH_SUMMARIES = 200;

export function groupByCategory(references: readonly Reference[]): Map<string, Reference[]> {
  return groupBy(
    references.filter(({ category }) => category !== undefined),
    ({ category }) => category ?? '',
  );
}

/** A list of every file of one source, in the source's own hierarchy, to be written at `file`. */
function indexPage(title: string, references: readonly Reference[], file: string): string {
  const linkTo = (reference: Reference): string => link(reference.title, relativePath(file, reference.file));
  const entry = ({ title: name, reference }: Topic, indent: string): string[] => {
    if (!reference) return [`${indent}- ${escapeText(name)}`];
    const summary = references.length <= MAX_PAGES_WITH_SUMMARIES && reference.summary;
    const parts = reference.parts.map(
      (part, index) => `${indent}  - ${link(partLabel(part, index), relativePath(file, part.path))}`,
    );
    return [
      `${indent}- ${linkTo(reference)}${summary ? `: ${escapeText(shorten(summary, 140))}` : ''}`,
      ...parts.slice(1),
    ];
  };
  const list = (topic: Topic, indent: string): string[] => [
    ...entry(topic, indent),
    ...topic.children.flatMap((child) => list(child, `${indent}  `)),
  ];

  const topics = topicsOf(references);
  const loose = topics.filter(({ children }) => children.length === 0).flatMap((topic) => list(topic, ''));
  const sections = topics
    .filter(({ children }) => children.length > 0)
    .map((topic): [string, string[]] => [
      topic.title,
      [...(topic.reference ? entry(topic, '') : []), ...topic.children.flatMap((child) => list(child, ''))],
    ]);
  const categories = [...groupByCategory(references)].map(([name, group]): [string, string[]] => [
    `Category: ${name}`,
    group.map((each) => `- ${linkTo(each)}`),
  ]);
  const headed = [...sections, ...categories].map(
    ([heading, lines]) => `## ${escapeText(heading)}\n\n${lines.join('\n')}`,
  );
  return [`# ${escapeText(title)}`, loose.join('\n'), ...headed].filter(Boolean).join('\n\n');
}

/** An index is a reference like any other, so a long one is split and given contents. */
export function indexOf(title: string, origin: string, references: readonly Reference[], file: string): Reference {
  const document = {
    kind: 'document',
    path: file,
    title,
    origin,
    markdown: indexPage(title, references, file),
  } as const;
  return { ...toReference(document, parseDocument(document.markdown)), file };
}
