import type { ApiSymbol, Conflict, Scope } from '@seekers/core';
import type { Finding, MergedEntry } from '@seekers/skill';
import type { DocumentedApi } from '../documented/api.js';
import type { Mentions } from '../documented/mentions.js';
import { absencesAmong } from './absences.js';
import { CodeMap, stepsOf } from './code-map.js';
import { missingInCode, missingInDocs } from './conflicts.js';
import { Entries } from './entries.js';
import { matchAll } from './match.js';
import { conflictFinder } from './pairs.js';
import { Renames } from './renames.js';
import { undocumented } from './undocumented.js';

const RANKS = { high: 0, medium: 1, low: 2 } as const;

export interface DocsSide {
  /** Where two sources declare one API, the earlier gives the description. */
  readonly apis: readonly DocumentedApi[];
  readonly mentions: Mentions;
  readonly origin: string;
  /** Whether pages are missing, so that an API may be documented unseen. */
  readonly isPartial: boolean;
}

export interface CodeSide {
  readonly symbols: readonly ApiSymbol[];
  readonly scopes: readonly Scope[];
  readonly origin: string;
  readonly isPartial: boolean;
}

export interface Reconciliation {
  /** Those most likely to mislead come first. */
  readonly findings: readonly Finding[];
  readonly entries: readonly MergedEntry[];
  /** How many of the documented APIs were found in the code. */
  readonly matched: number;
  /** The names of those that the code could neither confirm nor deny. */
  readonly unchecked: readonly string[];
}

/** The more often the docs use a name, the more readers a conflict in it will meet. */
function ranked(findings: readonly Finding[], mentions: Mentions): Finding[] {
  const rankOf = ({ type, severity, symbol, confidence }: Conflict): number => {
    const uses = Math.min(
      ...stepsOf(symbol)
        .slice(-2)
        .map((step) => mentions.count(step)),
    );
    return (
      RANKS[severity] * 4 + (type === 'missing_in_docs' ? 2 : 0) - confidence - Math.min(Math.log10(uses + 1), 3) / 10
    );
  };
  const ranks = findings.map((finding) => ({ finding, rank: rankOf(finding.conflict) }));
  return ranks.sort((a, b) => a.rank - b.rank).map(({ finding }) => finding);
}

/** Compares what docs declare with what code defines. It reads nothing else, and changes nothing. */
export function reconcile(docs: DocsSide, { symbols, scopes, origin, isPartial }: CodeSide): Reconciliation {
  const code = new CodeMap(symbols, scopes);
  const matches = matchAll(docs.apis, code, isPartial);
  const pairs = docs.apis.flatMap((api, index) => {
    const match = matches[index];
    return match?.outcome === 'found' ? [[api, match] as const] : [];
  });
  const documented = new Set(pairs.flatMap(([, { nodes }]) => nodes));
  const conflictsOf = conflictFinder(pairs, code);
  const entries = new Entries(code);
  for (const [api, match] of pairs) entries.addFound(api, match, conflictsOf(api, match));

  const absences = absencesAmong(docs.apis, matches, new Renames(code, documented));
  const explained = new Set([...absences.values()].map(({ rename }) => rename?.node));
  const unchecked: string[] = [];
  const gone = new Set([...absences.keys()].map(({ steps }) => steps.join('.')));
  for (const [index, api] of docs.apis.entries()) {
    // The members of a class that is gone are not news.
    if (matches[index]?.outcome === 'found' || gone.has(api.steps.slice(0, -1).join('.'))) continue;
    const absence = absences.get(api);
    if (absence) entries.addAbsent(api, missingInCode(absence, origin));
    else {
      entries.addUnchecked(api);
      unchecked.push(api.steps.join('.'));
    }
  }

  const unlisted = docs.isPartial || pairs.length === 0 ? [] : undocumented(code, documented, docs.mentions);
  for (const node of unlisted) {
    if (node.symbol && !explained.has(node))
      entries.addUndocumented(
        node,
        missingInDocs(node, node.symbol, entries.locationOf(node.parent) ?? { origin: docs.origin }),
      );
  }
  return {
    findings: ranked(entries.findings(), docs.mentions),
    entries: entries.all(),
    matched: pairs.length,
    unchecked,
  };
}
