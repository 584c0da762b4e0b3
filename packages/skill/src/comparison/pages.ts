import type { Conflict, Document } from '@seekers/core';
import {
  codeSpan,
  conflictCount,
  conflictSections,
  counted,
  destination,
  escapeText,
  groupBy,
  sentence,
  shorten,
  signatureSpan,
} from '@seekers/core/internal';
import { type Comparison, comparedCount, type MergedEntry } from './comparison.js';
import type { DocsPlaces } from './places.js';

/** What links call the list of conflicts, until they are made relative. */
const CONFLICTS_ADDRESS = 'skill://conflicts';
/** An API of up to this many characters is one file. */
const MAX_SINGLE = 40_000;
/** A module with fewer entries shares a file with the other small ones of its package. */
const MIN_OWN_FILE = 25;

function page(path: string, title: string, blocks: readonly string[]): Document {
  return { kind: 'document', path, title, origin: '', markdown: [`# ${escapeText(title)}`, ...blocks].join('\n\n') };
}

export function conflictsPage(comparison: Comparison, places: DocsPlaces): Document {
  const { findings, notes } = comparison;
  const byConflict = new Map(findings.map((finding) => [finding.conflict, finding]));
  const conflicts = [...byConflict.keys()];
  const linksOf = (conflict: Conflict): { docs: string | undefined; code: string | undefined } => ({
    docs: places.linkTo(byConflict.get(conflict)?.places[0]),
    code: byConflict.get(conflict)?.reference,
  });
  const opening = `The docs and the code have ${counted(comparedCount(comparison), 'API')} in common, and ${conflictCount(conflicts)}. A high one means that code written from the docs fails.`;
  const blocks = [opening, ...notes.map((note) => escapeText(note)), ...conflictSections(conflicts, linksOf)];
  return { ...page('conflicts.md', 'Where docs and code disagree', blocks), aliases: [CONFLICTS_ADDRESS] };
}

function markOf({ conflicts, code }: MergedEntry): string {
  if (conflicts.some(({ type }) => type === 'missing_in_code')) return ' [DOCS_ONLY]';
  if (conflicts.some(({ type }) => type === 'missing_in_docs')) return ' [UNDOCUMENTED]';
  return conflicts.length > 0 ? ' [CONFLICT]' : code ? '' : ' [UNCHECKED]';
}

function conflictLines({ type, message, docs, code }: Conflict): string[] {
  if (type === 'missing_in_docs') return [];
  if (type === 'missing_in_code') return [`  - ${sentence(message)}`];
  const sides = Object.entries({ Docs: docs, Code: code }).map(
    ([label, { signature = '', description = '' }]) =>
      `    - ${label}: ${type === 'signature_mismatch' ? signatureSpan(signature) : escapeText(description || 'no description')}`,
  );
  return [`  - ${sentence(message)}`, ...sides];
}

function entryLines(entry: MergedEntry, { prefers }: Comparison, places: DocsPlaces): string {
  const { name, docs, code, conflicts } = entry;
  const [first, second] = prefers === 'code' ? [code, docs] : [docs, code];
  const description = second?.description || first?.description;
  const links = Object.entries({ docs: places.linkTo(docs?.place), code: code?.reference }).flatMap(([label, url]) =>
    url ? `[${label}](${destination(url)})` : [],
  );
  const parts = [
    `- **${codeSpan(name)}**${markOf(entry)}: ${signatureSpan(first?.signature || second?.signature || name)}`,
    description && escapeText(shorten(description, 240)),
    links.length > 0 && `(${links.join(', ')})`,
  ];
  return [parts.filter(Boolean).join(' '), ...conflicts.flatMap(conflictLines)].join('\n');
}

function legendOf({ prefers, findings }: Comparison): string {
  const [signature, description] = prefers === 'code' ? ['code', 'docs'] : ['docs', 'code'];
  return [
    `Signatures are from the ${signature}, and descriptions from the ${description}.`,
    '[DOCS_ONLY] is documented but not in the code, [UNDOCUMENTED] is public but not in the docs, and [UNCHECKED] is documented where the code could not tell.',
    findings.length > 0 && `[CONFLICT] shows both sides; [the list of conflicts](${CONFLICTS_ADDRESS}) has them all.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The merged API as one page, or as a page for each module if it is large. */
export function mergedPages(comparison: Comparison, places: DocsPlaces): Document | Document[] {
  const sorted = comparison.entries.toSorted((a, b) => (`${a.module} ${a.name}` < `${b.module} ${b.name}` ? -1 : 1));
  const modules = [...groupBy(sorted, ({ module }) => module)].map(([module, entries]) => ({
    module,
    size: entries.length,
    text: `## ${module ? codeSpan(module) : 'Other'}\n\n${entries.map((entry) => entryLines(entry, comparison, places)).join('\n')}`,
  }));
  const texts = modules.map(({ text }) => text);
  if (texts.join('').length <= MAX_SINGLE) return page('merged_api.md', 'Merged API', [legendOf(comparison), ...texts]);
  const files = groupBy(
    modules,
    ({ module, size }) => (size < MIN_OWN_FILE ? module.split('.').slice(0, 2).join('.') : module) || 'other',
  );
  return [...files].map(([name, group]) => ({
    ...page(`merged/${name.replaceAll('/', '-')}.md`, name, [legendOf(comparison), ...group.map(({ text }) => text)]),
    summary: counted(
      group.reduce((sum, { size }) => sum + size, 0),
      'API',
    ),
  }));
}
