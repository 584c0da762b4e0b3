// The words of each kind of conflict.

import type { ApiSymbol, Conflict, ConflictSide, Signature } from '@seekers/core';
import { sha256, shorten } from '@seekers/core/internal';
import { type DocumentedApi, ownName } from '../documented/api.js';
import type { Absence } from './absences.js';
import { type CodeNode, usualName } from './code-map.js';
import { firstSentence, summaryOf } from './descriptions.js';
import type { Mismatch } from './signatures.js';

const MAX_FAULTS_TOLD = 6;

function conflict({
  type,
  severity,
  symbol,
  confidence,
  message,
  docs,
  code,
  suggestion,
}: Omit<Conflict, 'id'>): Conflict {
  // What is missing stays the same conflict when another rename comes to look likely.
  const id = sha256([type, symbol, type.startsWith('missing') ? '' : message].join('\n')).slice(0, 12);
  return {
    id,
    type,
    severity,
    symbol,
    confidence: Math.round(confidence * 100) / 100,
    message,
    docs,
    code,
    suggestion,
  };
}

function docsSide(
  { location, description, signatures }: DocumentedApi,
  { signature }: Signature = signatures[0],
): ConflictSide {
  return { ...location, signature, ...(description && { description: shorten(firstSentence(description), 300) }) };
}

function codeSide(symbol: ApiSymbol, { signature }: Signature = symbol): ConflictSide {
  const { origin, path, line, doc } = symbol;
  const description = firstSentence(summaryOf(doc));
  return { origin, path, line, signature, ...(description && { description }) };
}

function placeOf({ symbol, scopes: [scope] }: CodeNode, fallback: string): ConflictSide {
  if (symbol) return { origin: symbol.origin, path: symbol.path, line: symbol.line };
  return scope?.name ? { origin: scope.path, path: scope.path } : { origin: fallback };
}

export function missingInCode({ api, owner, confidence, elsewhere, rename }: Absence, codeOrigin: string): Conflict {
  const name = ownName(api);
  const symbol =
    (api.isQualified && api.steps.length > 2) || !owner.symbol ? api.steps.join('.') : `${usualName(owner)}.${name}`;
  const heir = elsewhere ?? rename?.node;
  const holder = api.isQualified && api.steps.length > 1 ? api.steps.slice(0, -1).join('.') : usualName(owner);
  const likely = elsewhere
    ? `It is \`${usualName(elsewhere)}\``
    : rename && `It was probably renamed to \`${rename.name}\``;
  const fix = heir ? 'Update the docs, or keep the old name as an alias.' : 'Remove it from the docs, or restore it.';
  return conflict({
    type: 'missing_in_code',
    severity: 'high',
    symbol,
    confidence,
    message: `The docs have \`${name}\`, but ${holder ? `\`${holder}\` has no such member` : 'the code does not'}.`,
    docs: docsSide(api),
    code: heir?.symbol ? codeSide(heir.symbol) : placeOf(owner, codeOrigin),
    suggestion: likely ? `${likely}${heir ? '' : ', which is private'}. ${fix}` : fix,
  });
}

export function signatureMismatch(
  api: DocumentedApi,
  node: CodeNode,
  { faults, documented, real, symbol }: Mismatch,
  confidence: number,
): Conflict {
  const told = faults.slice(0, MAX_FAULTS_TOLD).map(({ message }) => message);
  const more = faults.length > told.length ? `; and ${faults.length - told.length} more` : '';
  const { breaksCalls } = faults[0];
  return conflict({
    type: 'signature_mismatch',
    severity: breaksCalls ? 'high' : 'medium',
    symbol: usualName(node),
    confidence: confidence - (symbol.language === 'javascript' ? 0.15 : 0),
    message: `${told.join('; ').replace(/^./, (first) => first.toUpperCase())}${more}.`,
    docs: docsSide(api, documented),
    code: codeSide(symbol, real),
    suggestion: breaksCalls
      ? 'Correct the signature in the docs, or make the code accept the documented call.'
      : 'Bring the signature in the docs up to date.',
  });
}

export function missingInDocs(node: CodeNode, symbol: ApiSymbol, docs: ConflictSide): Conflict {
  return conflict({
    type: 'missing_in_docs',
    severity: 'medium',
    symbol: usualName(node),
    confidence: symbol.doc ? 0.8 : 0.7,
    message: `The ${symbol.symbolKind} \`${node.name}\` is public, but the docs never name it.`,
    docs,
    code: codeSide(symbol),
    suggestion: 'Document it, or make it private.',
  });
}

export function descriptionMismatch(
  api: DocumentedApi,
  node: CodeNode,
  symbol: ApiSymbol,
  {
    message,
    confidence,
    suggestion = 'Decide which is right, and correct the other.',
  }: { message: string; confidence: number; suggestion?: string },
): Conflict {
  return conflict({
    type: 'description_mismatch',
    severity: 'low',
    symbol: usualName(node),
    confidence,
    message: `${message}.`,
    docs: docsSide(api),
    code: codeSide(symbol),
    suggestion,
  });
}
