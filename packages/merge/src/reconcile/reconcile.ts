import type { ApiSymbol, Conflict, Scope } from '@seekers/core';
import { shorten } from '@seekers/core/internal';
import type { Finding, MergedEntry } from '@seekers/skill';
import type { DocumentedApi } from '../documented/api.js';
import type { Mentions } from '../documented/mentions.js';
import { CodeMap, type CodeNode } from './code-map.js';
import { descriptionMismatch, missingInCode, missingInDocs, signatureMismatch } from './conflicts.js';
import { differenceOf, isCopyOf } from './descriptions.js';
import { Entries } from './entries.js';
import { type Match, matchAll } from './match.js';
import { Renames } from './renames.js';
import { calleesOf, mismatchOf } from './signatures.js';
import { undocumented } from './undocumented.js';

const RANKS = { high: 0, medium: 1, low: 2 } as const;
/** With more of the descriptions than this copied from comments, one that is not stands out. */
const COPIED_SHARE = 0.8;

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

type Found = Extract<Match, { outcome: 'found' }>;

function deprecationConflict(
  api: DocumentedApi,
  node: CodeNode,
  symbol: ApiSymbol,
  code: CodeMap,
  confidence: number,
): Conflict | undefined {
  const isPartly = symbol.overloads?.some(({ deprecated }) => deprecated === undefined);
  if (symbol.deprecated !== undefined && api.deprecation === 'none' && !isPartly && api.description !== '') {
    const reason = symbol.deprecated && `: ${shorten(symbol.deprecated, 160).replace(/[.\s]+$/, '')}`;
    return descriptionMismatch(api, node, symbol, {
      message: `Only the code says that it is deprecated${reason}`,
      confidence,
      suggestion: 'Mark it as deprecated in the docs.',
    });
  }
  const suggestion = 'Mark it as deprecated in the code, or take the notice out of the docs.';
  return api.deprecation === 'declared' && symbol.deprecated === undefined && !code.mayDeprecate(symbol)
    ? descriptionMismatch(api, node, symbol, {
        message: 'Only the docs say that it is deprecated',
        confidence: confidence - 0.1,
        suggestion,
      })
    : undefined;
}

function conflictsOf(api: DocumentedApi, { nodes, confidence }: Found, code: CodeMap, areCopied: boolean): Conflict[] {
  const callees = nodes.map((node) => calleesOf(node, code).filter(({ parameters }) => parameters));
  // If the docs may mean something whose signature is unknown, they may be right.
  const mismatch = callees.every(({ length }) => length > 0) ? mismatchOf(api, callees.flat()) : undefined;
  const node = nodes.find((_, index) => mismatch && callees[index]?.includes(mismatch.symbol)) ?? nodes[0];
  const conflicts = mismatch ? [signatureMismatch(api, node, mismatch, confidence)] : [];
  const { symbol } = node;
  if (
    !symbol ||
    nodes.length > 1 ||
    (api.kind === 'name' && !api.isQualified && api.steps.length === 1 && !api.isMember)
  )
    return conflicts;
  const difference = symbol.overloads ? undefined : differenceOf(api.description, symbol, areCopied);
  const described =
    deprecationConflict(api, node, symbol, code, confidence) ??
    (difference && descriptionMismatch(api, node, symbol, difference));
  return described ? [...conflicts, described] : conflicts;
}

/** The documents whose descriptions are copies of doc comments, but for a few. */
function copiedDocuments(pairs: readonly (readonly [DocumentedApi, Found])[]): Set<string> {
  const tallies = new Map<string, { copies: number; all: number }>();
  for (const [{ description, place }, { nodes }] of pairs) {
    const doc = nodes[0].symbol?.doc;
    if (!doc || !description) continue;
    const { copies, all } = tallies.get(place.document) ?? { copies: 0, all: 0 };
    tallies.set(place.document, { copies: copies + Number(isCopyOf(description, doc)), all: all + 1 });
  }
  return new Set(
    [...tallies].flatMap(([document, { copies, all }]) =>
      copies >= 3 && copies >= COPIED_SHARE * (all - 1) ? document : [],
    ),
  );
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
  const copied = copiedDocuments(pairs);
  const entries = new Entries(code);
  for (const [api, match] of pairs)
    entries.addFound(api, match.nodes[0], conflictsOf(api, match, code, copied.has(api.place.document)));

  const renames = new Renames(code, documented);
  const explained = new Set<CodeNode | undefined>();
  const gone = new Set<string>();
  for (const [index, api] of docs.apis.entries()) {
    const match = matches[index];
    // The members of a class that is gone are not news.
    if (match?.outcome === 'found' || gone.has(api.steps.slice(0, -1).join('.'))) continue;
    const rename = match?.outcome === 'absent' ? renames.of(api, match.owner) : undefined;
    if (match?.outcome === 'absent' && (match.isSure || rename?.isProven)) {
      entries.addAbsent(api, missingInCode(api, match, rename, origin));
      explained.add(rename?.node);
      gone.add(api.steps.join('.'));
    } else entries.addUnchecked(api);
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
