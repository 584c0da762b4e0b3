import { counted, escapeText, groupBy, link, shorten } from '@seekers/core/internal';
import type { Reference } from '../references/reference.js';
import { referencesIn, type Topic, topicsOf } from '../references/tree.js';

/** How much a map may say. */
export interface Detail {
  readonly topics: number;
  readonly children: number;
  readonly linksChildren: boolean;
  readonly summary: number;
}

const NUMBERING = /^(?:(?:Chapter|Part|Appendix) [\w]+\.? |[A-Z]?[\d.]+\.? )/;

const KIND =
  /^(?:Class|Interface|Enum|Struct|Trait|Module|Package) (?=\S+$)| (?:Manual Page|(?:Class|Struct|Namespace|File)(?: Template)? Reference)$/;

/** A title without its number or subtitle: `os` for "16.1. os — Miscellaneous interfaces". */
export function shortTitle(title: string): string {
  return shorten(
    title
      .replace(NUMBERING, '')
      .replace(KIND, '')
      .split(/ [—–] /)[0] || title,
    50,
  );
}

/** The top of a source's hierarchy. A section that is nearly everything gives way to what it holds. */
export function mainTopics(references: readonly Reference[]): Topic[] {
  const open = (topic: Topic): Topic[] => {
    const isNearlyAll = referencesIn(topic).length > references.length * 0.9 && topic.children.length > 0;
    return isNearlyAll
      ? [...(topic.reference ? [{ ...topic, children: [] }] : []), ...topic.children.flatMap(open)]
      : [topic];
  };
  return topicsOf(references).flatMap(open);
}

/** The largest and most linked, still in their own order. */
export function chief(topics: readonly Topic[], count: number): Topic[] {
  const weight = (topic: Topic): number => referencesIn(topic).reduce((sum, { inbound }) => sum + 1 + inbound, 0);
  const ranked = topics.map((topic) => ({ topic, weight: weight(topic) })).sort((a, b) => b.weight - a.weight);
  const chosen = new Set(ranked.slice(0, count).map(({ topic }) => topic));
  return topics.filter((topic) => chosen.has(topic));
}

function topicLink(topic: Topic, text: string): string {
  const [first] = referencesIn(topic);
  return first ? link(text, first.file) : escapeText(text);
}

function topicLine(topic: Topic, detail: Detail): string {
  const title = topicLink(topic, shorten(topic.title, 80));
  if (topic.children.length === 0) {
    const summary = detail.summary > 0 && topic.reference?.summary;
    return `- ${title}${summary ? `: ${escapeText(shorten(summary, detail.summary))}` : ''}`;
  }
  const shown = chief(topic.children, detail.children);
  const names = shown.map((child) =>
    detail.linksChildren ? topicLink(child, shortTitle(child.title)) : escapeText(shortTitle(child.title)),
  );
  const covers = [...names, ...(shown.length < topic.children.length ? ['…'] : [])].join('; ');
  return `- ${title} (${counted(referencesIn(topic).length, 'page')})${shown.length > 0 ? `: ${covers}` : ''}`;
}

/** Documents that are a list, such as videos: in their own order, under the title of what holds them. */
export function listMap(references: readonly Reference[], detail: Detail): string {
  const groups = [...groupBy(references, ({ trail }) => trail?.[0] ?? '')].sort(
    ([a], [b]) => Number(b === '') - Number(a === ''),
  );
  const share = Math.ceil((2 * detail.topics) / groups.length);
  const blocks = groups.slice(0, detail.topics).flatMap(([title, own]) => {
    const lines = own
      .slice(0, share)
      .map((reference) =>
        topicLine({ title: reference.title, reference, children: [] }, { ...detail, summary: 5 * detail.summary }),
      );
    const rest = own.length > share ? [`- … and ${own.length - share} more, in the index`] : [];
    return [...(title ? [`### ${escapeText(shorten(title, 80))}`] : []), [...lines, ...rest].join('\n')];
  });
  return blocks.join('\n\n');
}

/** The source's sections in its own order, each with what it covers. */
export function sectionMap(topics: readonly Topic[], detail: Detail): string {
  const shown = chief(topics, detail.topics);
  const rest = topics.length - shown.length;
  return [
    ...shown.map((topic) => topicLine(topic, detail)),
    ...(rest > 0 ? [`- … and ${rest} more, in the index`] : []),
  ].join('\n');
}
