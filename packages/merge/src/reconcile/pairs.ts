import type { ApiSymbol, Conflict } from '@seekers/core';
import { groupBy, shorten } from '@seekers/core/internal';
import { type DocumentedApi, ownName } from '../documented/api.js';
import { type CodeMap, type CodeNode, usualName } from './code-map.js';
import { descriptionMismatch, signatureMismatch } from './conflicts.js';
import { differenceOf, isCopyOf } from './descriptions.js';
import { type Found, nameOf } from './outcomes.js';
import { calleesOf, mismatchOf } from './signatures.js';

/** With this share of a page's descriptions copied from comments, one that is not stands out. */
const COPIED_SHARE = 0.8;

type Pair = readonly [DocumentedApi, Found];

function isCopy([{ description }, { nodes }]: Pair): boolean {
  return isCopyOf(description, nodes[0].symbol?.doc);
}

function hasParameters({ signatures }: DocumentedApi): boolean {
  return signatures.some(({ parameters }) => parameters?.length);
}

function copiedDocuments(pairs: readonly Pair[], copies: ReadonlySet<DocumentedApi>): Set<string> {
  const described = pairs.filter(([{ description }, { nodes }]) => description && nodes[0].symbol?.doc);
  const documents = [...groupBy(described, ([{ place }]) => place.document)].filter(([, group]) => {
    const count = group.filter(([api]) => copies.has(api)).length;
    return count >= 3 && count >= COPIED_SHARE * (group.length - 1);
  });
  return new Set(documents.map(([document]) => document));
}

function signatureConflict(api: DocumentedApi, match: Found, code: CodeMap, isExact: boolean): Conflict | undefined {
  const { nodes, confidence } = match;
  const callees = nodes.map((node) => calleesOf(node, code).filter(({ parameters }) => parameters));
  // If the docs may mean something whose signature is unknown, they may be right.
  const mismatch = callees.every(({ length }) => length > 0) ? mismatchOf(api, callees.flat()) : undefined;
  const node = nodes.find((_, index) => mismatch && callees[index]?.includes(mismatch.symbol));
  const isLoose = !hasParameters(api) || mismatch?.faults.every(({ isSeldomMet }) => isSeldomMet);
  const doubt = isExact ? 0 : isLoose ? 0.2 : 0.05;
  return (
    mismatch &&
    node &&
    signatureMismatch(api, node === nodes[0] ? nameOf(match) : usualName(node), mismatch, confidence - doubt)
  );
}

function deprecationDifference(
  accounts: readonly DocumentedApi[],
  symbol: ApiSymbol,
  code: CodeMap,
): { message: string; suggestion: string } | undefined {
  const { deprecated, overloads = [] } = symbol;
  if (deprecated === undefined) {
    const suggestion = 'Mark it as deprecated in the code, or take the notice out of the docs.';
    const isOnlyInDocs = accounts.some(({ deprecation }) => deprecation === 'declared') && !code.mayDeprecate(symbol);
    return isOnlyInDocs ? { message: 'Only the docs say that it is deprecated', suggestion } : undefined;
  }
  const isOnlyInCode =
    accounts.every(({ deprecation }) => deprecation === 'none') &&
    overloads.every((each) => each.deprecated !== undefined);
  const reason = deprecated && `: ${shorten(deprecated, 160).replace(/[.\s]+$/, '')}`;
  return isOnlyInCode
    ? { message: `Only the code says that it is deprecated${reason}`, suggestion: 'Mark it as deprecated in the docs.' }
    : undefined;
}

/** Whether the text under a name is surely about this symbol, and not about an alias of it or an option. */
function isAbout(api: DocumentedApi, { symbol, name }: CodeNode): boolean {
  const isLoneWord = api.kind === 'name' && api.steps.length === 1 && !api.isMember && !api.isCopied;
  return name === ownName(api) && !(isLoneWord && !symbol?.parameters);
}

/** Compares each documented API with its code, in the light of what the docs say of it elsewhere. */
export function conflictFinder(
  pairs: readonly Pair[],
  code: CodeMap,
): (api: DocumentedApi, match: Found) => Conflict[] {
  const copies = new Set(pairs.filter(isCopy).map(([api]) => api));
  const copied = copiedDocuments(pairs, copies);
  const accounts = new Map(
    [...groupBy(pairs, ([, { nodes }]) => nodes[0])].map(([node, group]) => [node, group.map(([api]) => api)]),
  );

  return (api, match) => {
    const [node, other] = match.nodes;
    const { symbol } = node;
    const all = accounts.get(node) ?? [];
    // A heading such as `send()` may only introduce the full signature, and a line may only show a call.
    const isPointer = all.some(
      (each) =>
        each !== api &&
        hasParameters(each) &&
        (!hasParameters(api) || (each.hasHeading && !api.hasHeading && each.place.document === api.place.document)),
    );
    const signature = isPointer ? undefined : signatureConflict(api, match, code, api.isCopied || copies.has(api));
    if (!symbol || other || !isAbout(api, node)) return signature ? [signature] : [];

    const deprecation = api.hasHeading ? deprecationDifference(all, symbol, code) : undefined;
    const isSettled = symbol.overloads !== undefined || all.some((each) => copies.has(each));
    const difference = deprecation
      ? { ...deprecation, confidence: match.confidence - 0.05 }
      : !isSettled && differenceOf(api.description, symbol, copied.has(api.place.document));
    return [signature ?? [], difference ? descriptionMismatch(api, nameOf(match), symbol, difference) : []].flat();
  };
}
