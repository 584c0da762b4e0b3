import type { Overload, Signature, SymbolKind } from '@seekers/core';

/** One empty list for all to share, as a large API would otherwise send tens of thousands from its workers. */
export const NONE: readonly never[] = [];

/** Something that a file declares, public or not. */
export interface Declaration extends Signature {
  readonly name: string;
  readonly kind: SymbolKind;
  /** The namespaces around it, within its container. */
  readonly scope: readonly string[];
  /** The type that it belongs to, if it is declared outside that type, as Go's methods are. */
  readonly owner?: string | undefined;
  /** Whether its own modifiers or name let others use it. */
  isVisible: boolean;
  readonly path: string;
  readonly line: number;
  readonly decorators: readonly string[];
  readonly members: Declaration[];
  bases: readonly string[];
  overloads: readonly Overload[];
  doc: string | undefined;
  deprecated: string | undefined;
}

export interface Import {
  /** The module, as written. */
  readonly from: string;
  /** What is taken from it: a name, `*` for all its exports, or '' for the module itself. */
  readonly name: string;
  /** What that is called here. */
  readonly local?: string;
}

/** One file's declarations, or those of a module written out inside it. */
export interface Unit {
  readonly path: string;
  readonly language: string;
  /** The package or namespace that it says it is in. */
  namespace?: string | undefined;
  /** For a module inside a file: the names that lead to it. */
  readonly inner: readonly string[];
  doc?: string | undefined;
  readonly declarations: Declaration[];
  readonly imports: Import[];
  /** The local name behind each exported one. */
  readonly exports: Map<string, string>;
  /** The modules whose exports are this one's too. */
  readonly passesOn: string[];
}

/** What a unit is called. */
export interface Place {
  /** What imports resolve to. Units with the same id share a reference. */
  readonly id: string;
  /** The steps of its name, as `django`, `db`, `models`. */
  readonly steps: readonly string[];
  readonly title: string;
  /** What comes before its declarations' names. */
  readonly qualifier: string;
}

export interface Module extends Unit, Place {}
