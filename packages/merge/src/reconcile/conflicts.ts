// The words of each kind of conflict.

import type { ApiSymbol, Conflict, ConflictSide, Signature } from '@seekers/core';
import { sha256, shorten } from '@seekers/core/internal';
import { type DocumentedApi, ownName } from '../documented/api.js';
import type { Absence } from './absences.js';
import { type CodeNode, usualName } from './code-map.js';
import { firstSentence, summaryOf } from './descriptions.js';
import { sentenceOf } from './faults.js';
import type { Mismatch } from './signatures.js';

function conflict(fields: Omit<Conflict, 'id'>): Conflict {
  const { type, symbol, message, confidence } = fields;
  // What is missing stays the same conflict when another rename comes to look likely.
  const id = sha256([type, symbol, type.startsWith('missing') ? '' : message].join('\n')).slice(0, 12);
  return { id, ...fields, confidence: Math.round(confidence * 100) / 100 };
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
  const separator = /^(?:rust|cpp)$/.test(owner.symbol?.language ?? api.language ?? '') ? '::' : '.';
  const holder = owner.symbol ? usualName(owner) : api.steps.slice(0, -1).join(separator);
  const heir = elsewhere ?? rename?.node;

  const newName = elsewhere ? usualName(elsewhere) : rename?.name;
  const likely = newName && (elsewhere ? ` It is \`${newName}\`.` : ` It was probably renamed to \`${newName}\`.`);
  const fix = heir
    ? `Change the docs to \`${newName}\`, or keep the old name as an alias.`
    : `Remove it from the docs, or ${newName ? `make \`${newName}\` public under the documented name` : 'restore it'}.`;
  return conflict({
    type: 'missing_in_code',
    severity: 'high',
    symbol: holder ? holder + separator + name : name,
    confidence,
    message: `The docs have \`${name}\`, but ${holder ? `\`${holder}\` has no such member` : 'the code does not'}.${likely ?? ''}`,
    docs: docsSide(api),
    code: heir?.symbol ? codeSide(heir.symbol) : placeOf(owner, codeOrigin),
    suggestion: fix,
  });
}

export function signatureMismatch(
  api: DocumentedApi,
  name: string,
  { faults, documented, real, symbol }: Mismatch,
  confidence: number,
): Conflict {
  const { breaksCalls } = faults[0];
  return conflict({
    type: 'signature_mismatch',
    severity: breaksCalls ? 'high' : 'medium',
    symbol: name,
    confidence: confidence - (symbol.language === 'javascript' ? 0.15 : 0),
    message: sentenceOf(faults),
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
  name: string,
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
    symbol: name,
    confidence,
    message: `${message}.`,
    docs: docsSide(api),
    code: codeSide(symbol),
    suggestion,
  });
}
