import type { Conflict, ConflictSide, ConflictType } from '../conflicts.js';
import { groupBy } from '../groups.js';
import { counted, shorten } from '../text/phrases.js';
import { codeSpan, destination, escapeText } from './write.js';

const MAX_SIGNATURE = 1500;

export const CONFLICT_TITLES: Readonly<Record<ConflictType, string>> = {
  missing_in_code: 'Documented, but not in the code',
  signature_mismatch: 'Signatures that differ',
  missing_in_docs: 'Public, but not documented',
  description_mismatch: 'Descriptions that differ',
};

/** Where each side of a conflict can be read, if not at its origin. */
export type SideLinks = (conflict: Conflict) => {
  readonly docs?: string | undefined;
  readonly code?: string | undefined;
};

/** `3 conflicts (1 high, 2 low)`. */
export function conflictCount(conflicts: readonly Conflict[]): string {
  const groups = groupBy(conflicts, ({ severity }) => severity);
  const counts = (['high', 'medium', 'low'] as const).flatMap((severity) => {
    const group = groups.get(severity);
    return group ? `${group.length.toLocaleString('en')} ${severity}` : [];
  });
  return conflicts.length === 0 ? 'no conflicts' : `${counted(conflicts.length, 'conflict')} (${counts.join(', ')})`;
}

/** On one line, and without the characters that drive a terminal or turn text round. */
function visible(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
}

/** A message as Markdown: what stands in backticks is code, and the rest is text. */
export function sentence(message: string): string {
  return visible(message)
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? codeSpan(part) : escapeText(part)))
    .join('');
}

export function signatureSpan(signature: string): string {
  return codeSpan(shorten(visible(signature), MAX_SIGNATURE));
}

function sideLine(label: string, side: ConflictSide, isAboutText: boolean, url: string | undefined): string {
  const { origin, path, line, signature, description } = side;
  const target = url ?? (/^https?:/.test(origin) ? origin : undefined);
  const where = codeSpan(
    path ? `${path}${line ? `:${line}` : ''}` : shorten(origin.replace(/^https?:[^#]*\/(?=[^/#])/, ''), 200),
  );
  const quote = isAboutText && description ? ` “${escapeText(description)}”` : '';
  return `- ${label}: ${signature ? signatureSpan(signature) : 'absent. See'}${quote}${signature ? ',' : ''} ${target ? `[${where}](${destination(target)})` : where}`;
}

/** One section for each type of conflict, with both sides of each. */
export function conflictSections(conflicts: readonly Conflict[], linksOf: SideLinks = () => ({})): string[] {
  const groups = groupBy(conflicts, ({ type }) => type);
  return Object.entries(CONFLICT_TITLES).flatMap(([type, title]) => {
    const entries = groups.get(type as ConflictType)?.map((conflict) => {
      const { symbol, severity, confidence, message, docs, code, suggestion } = conflict;
      const [links, isAboutText] = [linksOf(conflict), type === 'description_mismatch'];
      return [
        `### ${codeSpan(symbol)}\n`,
        `**${severity}**, confidence ${confidence}. ${sentence(message)} ${sentence(suggestion)}\n`,
        sideLine('Docs', docs, isAboutText, links.docs),
        sideLine('Code', code, isAboutText, links.code),
      ].join('\n');
    });
    return entries ? [`## ${title} (${codeSpan(type)})`, ...entries] : [];
  });
}
