export type { CacheMode, Progress, SourceContext } from './context.js';
export { type ErrorCode, SeekersError } from './errors.js';
export type { Document, Item, Overview, SkipCause, Skipped } from './items.js';
export type { JsonSchema } from './schema.js';
export type { Preview, Source } from './source.js';
export type { ApiSymbol, Overload, Parameter, ParameterKind, Signature, SymbolKind } from './symbols.js';
