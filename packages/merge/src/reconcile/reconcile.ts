import type { ApiSymbol, Scope } from '@seekers/core';
import type { Finding, MergedEntry } from '@seekers/skill';
import type { DocumentedApi } from '../documented/api.js';
import type { Mentions } from '../documented/mentions.js';
import { absencesAmong } from './absences.js';
import { CodeMap } from './code-map.js';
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
  for (const [api, match] of pairs) entries.addFound(api, match.nodes[0], conflictsOf(api, match));

  const absences = absencesAmong(docs.apis, matches, new Renames(code, documented));
  const explained = new Set([...absences.values()].map(({ rename }) => rename?.node));
  const gone = new Set([...absences.keys()].map(({ steps }) => steps.join('.')));
  for (const [index, api] of docs.apis.entries()) {
    // The members of a class that is gone are not news.
    if (matches[index]?.outcome === 'found' || gone.has(api.steps.slice(0, -1).join('.'))) continue;
    const absence = absences.get(api);
    if (absence) entries.addAbsent(api, missingInCode(absence, origin));
    else entries.addUnchecked(api);
  }

  const unlisted = docs.isPartial || pairs.length === 0 ? [] : undocumented(code, documented, docs.mentions);
  for (const node of unlisted) {
    if (node.symbol && !explained.has(node))
      entries.addUndocumented(
        node,
        missingInDocs(node, node.symbol, entries.locationOf(node.parent) ?? { origin: docs.origin }),
      );
  }
  const rankOf = ({ conflict }: Finding): number =>
    RANKS[conflict.severity] * 4 + (conflict.type === 'missing_in_docs' ? 2 : 0) - conflict.confidence;
  return {
    findings: entries.findings().sort((a, b) => rankOf(a) - rankOf(b)),
    entries: entries.all(),
    matched: pairs.length,
  };
}
