export type SymbolKind =
  | 'function'
  | 'method'
  | 'constructor'
  | 'macro'
  | 'signal'
  | 'class'
  | 'struct'
  | 'interface'
  | 'trait'
  | 'enum'
  | 'module'
  | 'extension'
  | 'type'
  | 'property'
  | 'constant'
  | 'variable';

/** How an argument is passed. `regular` is the language's usual way; `rest` kinds take any number. */
export type ParameterKind =
  'regular' | 'positional-only' | 'keyword-only' | 'rest' | 'keyword-rest' | 'block' | 'receiver';

export interface Parameter {
  /** Without a sigil. A destructuring pattern stands as written, and an unnamed parameter has ''. */
  readonly name: string;
  readonly kind: ParameterKind;
  readonly type?: string;
  readonly default?: string;
  /** Set when it can be left out although it has no default. */
  readonly optional?: boolean;
  /** What callers call it, where that differs from its name. */
  readonly label?: string;
}

export interface Signature {
  /** The declaration as written, on one line and without its body. */
  readonly signature: string;
  /** Absent for what cannot be called. */
  readonly parameters?: readonly Parameter[];
  readonly returns?: string;
}

/** Another signature of the same name. */
export interface Overload extends Signature {
  /** Present where it differs from the symbol's. */
  readonly doc?: string;
  readonly deprecated?: string;
}

/** One function, class, member or the like of a public API. */
export interface ApiSymbol extends Signature {
  readonly kind: 'symbol';
  /** Qualified by where it is defined: `django.db.models.query.QuerySet.filter`. */
  readonly name: string;
  /** The names that users reach it by, shortest first. Empty for a hidden base of a public class. */
  readonly exportedAs: readonly string[];
  readonly symbolKind: SymbolKind;
  readonly language: string;
  /** The `name` of the symbol that it is a member of. */
  readonly parent?: string;
  /** Its other signatures. */
  readonly overloads?: readonly Overload[];
  /** What it extends or implements, as written. */
  readonly bases?: readonly string[];
  /** Its decorators, annotations or attributes, as written. */
  readonly decorators?: readonly string[];
  /** Its doc comment, without the comment marks. */
  readonly doc?: string;
  /** Present if it is deprecated: the reason, or ''. */
  readonly deprecated?: string;
  readonly path: string;
  readonly line: number;
  /** A permalink if there is one, and otherwise `path:line`. */
  readonly origin: string;
  /** Where a document describes it, as a link to that document would have it. */
  readonly reference?: string;
}

/** A name in a scope that has no symbol of its own there: an import, an alias, or something private. */
export interface Binding {
  readonly name: string;
  /** The `name` of the symbol or scope that it stands for, or a scope's `name`, a dot and a name to look up there. */
  readonly target?: string;
  /** For a private function or method, which docs may describe all the same. */
  readonly hidden?: ApiSymbol;
}

/** What a module or a type holds besides its symbols. It tells a name that is absent from one that cannot be seen. */
export interface Scope {
  readonly kind: 'scope';
  /** The module's name, or the `name` of the type's symbol. */
  readonly name: string;
  readonly isModule: boolean;
  readonly language: string;
  readonly path: string;
  readonly bindings: readonly Binding[];
  /** The `name`s of the scopes whose members it has too, in order. '' stands for one from another package. */
  readonly inherits: readonly string[];
  /** Set when members are made at run time. */
  readonly isOpen?: boolean;
  /** For a module: names that its file may define in ways that are not read, as by assigning to an attribute. */
  readonly mayDefine?: readonly string[];
  /** For a module: the lines of its file that speak of deprecation, as a warning at run time would. */
  readonly deprecationLines?: readonly number[];
}
