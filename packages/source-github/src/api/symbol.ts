import type { ApiSymbol } from '@seekers/core';
import { originOf, type Repository } from '../repository.js';
import type { Entry } from './publish.js';

/** Leaves out what is absent, so that the data stays plain. */
export function toSymbol(entry: Entry, repository: Repository, parent?: Entry, reference?: string): ApiSymbol {
  const { kind, signature, parameters, returns, overloads, bases, decorators, doc, deprecated, path, line } =
    entry.declaration;
  const symbol: { -readonly [Key in keyof ApiSymbol]: ApiSymbol[Key] } = {
    kind: 'symbol',
    name: entry.name,
    exportedAs: entry.exportedAs,
    symbolKind: kind,
    language: entry.module.language,
    signature,
    path,
    line,
    origin: originOf(repository, path, line),
  };
  if (reference) symbol.reference = reference;
  if (parent) symbol.parent = parent.name;
  if (parameters) symbol.parameters = parameters;
  if (returns) symbol.returns = returns;
  if (overloads.length > 0) symbol.overloads = overloads;
  if (bases.length > 0) symbol.bases = bases;
  if (decorators.length > 0) symbol.decorators = decorators;
  if (doc) symbol.doc = doc;
  if (deprecated !== undefined) symbol.deprecated = deprecated;
  return symbol;
}
