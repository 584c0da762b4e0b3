import type { ApiSymbol, Binding, Scope } from '@seekers/core';
import { words } from '@seekers/core/internal';

const TYPES = words('class struct interface trait enum');
const OF_EVERY_OBJECT =
  /^__(?:eq|ne|[lg][te]|iter|contains|bool|reversed|hash|str|repr|format|dict|doc|class|module|name|new|\w*attr\w*|reduce\w*|init\w*|weakref|slots|sizeof|dir)__$/;
const MAX_HOPS = 8;
/** Members that a language gives every type, or every enum. */
const IMPLICIT = words(
  'toString equals hashCode getClass clone values valueOf name value ordinal args message stack ToString Equals',
);

/** A module, a type or a member. One without a symbol is a module, or a step on the way to one. */
export interface CodeNode {
  /** The steps of the name under which it is defined, joined by dots. */
  readonly key: string;
  readonly name: string;
  readonly parent: CodeNode | undefined;
  readonly members: Map<string, CodeNode>;
  readonly bindings: Map<string, Binding>;
  readonly scopes: Scope[];
  symbol?: ApiSymbol;
}

/** `hidden` exists but has no symbol. `traced` probably exists, and `unknown` may. */
export type Lookup = CodeNode | 'hidden' | 'traced' | 'unknown' | 'absent';

export function stepsOf(name: string): string[] {
  return name
    .split(/\.|::|#|\\|->/)
    .map((step) => step.replace(/^\$(?=\w)/, ''))
    .filter(Boolean);
}

/** A JavaScript function with a prototype is one too, and has a scope to show it. */
export function isType({ symbol, scopes }: CodeNode): boolean {
  return (
    symbol !== undefined &&
    (TYPES.has(symbol.symbolKind) || (symbol.symbolKind === 'function' && scopes.some((scope) => !scope.isModule)))
  );
}

export function isModule({ symbol }: CodeNode): boolean {
  return !symbol || symbol.symbolKind === 'module';
}

/** The name that a user would write. */
export function usualName({ symbol, key }: CodeNode): string {
  const [first] = symbol?.exportedAs ?? [];
  return first === undefined || /\.default\b/.test(first) ? (symbol?.name ?? key) : first;
}

function newNode(parent: CodeNode | undefined, name: string): CodeNode {
  const key = parent?.key ? `${parent.key}.${name}` : name;
  return { key, name, parent, members: new Map(), bindings: new Map(), scopes: [] };
}

function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** The code's API as a tree, with what can be known of the names that are not in it. */
export class CodeMap {
  readonly root = newNode(undefined, '');
  /** Those that have a symbol, in the order given. */
  readonly nodes: CodeNode[] = [];
  readonly languages = new Set<string>();
  /** The first steps of the names that users reach things by. */
  readonly packages: readonly string[];
  readonly #byName = new Map<string, CodeNode[]>();
  readonly #byLowerName = new Map<string, CodeNode[]>();
  readonly #files = new Map<string, { lines: readonly number[] | undefined; symbols: ApiSymbol[] }>();
  readonly #hidden = new Map<Binding, CodeNode>();
  readonly #bound = new Set<string>();
  /** The files in which each name may be defined unseen. */
  readonly #traces = new Map<string, string[]>();
  readonly #lineages = new Map<CodeNode, readonly (CodeNode | undefined)[]>();

  constructor(symbols: readonly ApiSymbol[], scopes: readonly Scope[]) {
    for (const symbol of symbols) {
      const node = this.#nodeAt(stepsOf(symbol.name));
      if (node.symbol) continue;
      node.symbol = symbol;
      this.nodes.push(node);
      this.languages.add(symbol.language);
      this.#index(node.name, node);
    }
    for (const node of this.nodes) if (!node.symbol?.parent) this.#addExports(node);
    for (const scope of scopes) this.#addScope(scope);
    for (const symbol of symbols) this.#files.get(symbol.path)?.symbols.push(symbol);
    this.packages = [...this.root.members.keys()].filter((name) => !/^[^@].*\/|\/.*\//.test(name)).slice(0, 100);
  }

  /** Everything that is defined or exported under a name. */
  named(name: string): readonly CodeNode[] {
    return this.#byName.get(name) ?? [];
  }

  /** The same, for what is no member and in any letter case. */
  namedLike(name: string): readonly CodeNode[] {
    return this.#byLowerName.get(name.toLowerCase()) ?? [];
  }

  find(name: string): CodeNode | undefined {
    return stepsOf(name).reduce((node: CodeNode | undefined, step) => node?.members.get(step), this.root);
  }

  /** Looks a name up through re-exports, aliases and bases. */
  member(owner: CodeNode, name: string, hops = 0): Lookup {
    const lineage = this.lineageOf(owner);
    for (const each of lineage) {
      const binding = each?.bindings.get(name);
      const found = (binding?.target && this.find(binding.target)) || each?.members.get(name);
      if (found) return found;
      if (each && binding?.hidden) return this.#hiddenNode(each, binding, binding.hidden);
      const steps = stepsOf(binding?.target ?? '');
      const home = hops < MAX_HOPS && steps.length > 1 ? this.find(steps.slice(0, -1).join('.')) : undefined;
      // A package that imports from itself asks for one of its files.
      if (binding) return home && home !== each ? this.member(home, steps.at(-1) ?? '', hops + 1) : 'hidden';
    }
    if (isType(owner) && (IMPLICIT.has(name) || OF_EVERY_OBJECT.test(name))) return 'hidden';
    if (this.#mayBeDefined(name, lineage)) return 'traced';
    const isOpen = lineage.some(
      (each) => !each || each.scopes.length === 0 || each.scopes.some((scope) => scope.isOpen),
    );
    return isOpen ? 'unknown' : 'absent';
  }

  /** It and what it inherits from, in the order of lookup. A gap stands for a base from another package. */
  lineageOf(node: CodeNode): readonly (CodeNode | undefined)[] {
    const known = this.#lineages.get(node);
    if (known) return known;
    // Recorded first, so that a cycle comes to an end.
    this.#lineages.set(node, [node]);
    const all = node.scopes
      .flatMap(({ inherits }) => inherits)
      .flatMap((name) => {
        const base = name ? this.find(name) : undefined;
        return base ? this.lineageOf(base) : [undefined];
      });
    // A base that several share comes after them all.
    const lineage = [...new Set([node, ...[...new Set(all.reverse())].reverse()])];
    this.#lineages.set(node, lineage);
    return lineage;
  }

  /** Whether the code has no trace of a name. */
  lacks(name: string): boolean {
    return !this.#byName.has(name) && !this.#bound.has(name) && !this.#traces.has(name);
  }

  /** Whether the code may set a name as an attribute somewhere, or look it up by a string. */
  hasTraceOf(name: string): boolean {
    return this.#traces.has(name);
  }

  /** Whether the code may warn of a symbol at run time: in its own lines, or in those at the top of its file. */
  mayDeprecate({ path, line, name, decorators }: ApiSymbol): boolean {
    const { lines, symbols = [] } = this.#files.get(path) ?? {};
    const first = symbols.reduce((least, each) => Math.min(least, each.line), line);
    const others = symbols.filter((each) => each.line > line && !each.name.startsWith(`${name}.`));
    const end = others.reduce((least, each) => Math.min(least, each.line), Number.POSITIVE_INFINITY);
    return (
      /deprecat/i.test(decorators?.join() ?? '') ||
      (lines?.some((at) => at < first || (at >= line && at < end)) ?? true)
    );
  }

  #hiddenNode(parent: CodeNode, binding: Binding, symbol: ApiSymbol): CodeNode {
    const node = this.#hidden.get(binding) ?? { ...newNode(parent, binding.name), symbol };
    this.#hidden.set(binding, node);
    return node;
  }

  #mayBeDefined(name: string, lineage: readonly (CodeNode | undefined)[]): boolean {
    const paths = this.#traces.get(name);
    return paths !== undefined && lineage.some((each) => each?.scopes.some(({ path }) => paths.includes(path)));
  }

  #nodeAt(steps: readonly string[]): CodeNode {
    return steps.reduce((parent, name) => {
      const known = parent.members.get(name);
      if (known) return known;
      const node = newNode(parent, name);
      parent.members.set(name, node);
      return node;
    }, this.root);
  }

  #index(name: string, node: CodeNode): void {
    append(this.#byName, name, node);
    if (!node.symbol?.parent || isType(node)) append(this.#byLowerName, name.toLowerCase(), node);
  }

  #addExports(node: CodeNode): void {
    const names = new Set([node.name]);
    for (const exported of node.symbol?.exportedAs ?? []) {
      const steps = stepsOf(exported);
      const name = steps.pop() ?? '';
      const { members } = this.#nodeAt(steps);
      // A package may export a function in place of the module that defines it.
      if (!members.has(name)) members.set(name, node);
      else if (members.get(name) !== node && !members.get(name)?.symbol)
        this.#nodeAt(steps).bindings.set(name, { name, target: node.symbol?.name });
      if (!names.has(name)) this.#index(name, node);
      names.add(name);
    }
  }

  #addScope(scope: Scope): void {
    const node = this.#nodeAt(stepsOf(scope.name));
    node.scopes.push(scope);
    if (scope.isModule) this.#files.set(scope.path, { lines: scope.deprecationLines, symbols: [] });
    for (const binding of scope.bindings) {
      if (!binding.target || this.find(binding.target)) this.#bound.add(binding.name);
      if (!node.bindings.has(binding.name)) node.bindings.set(binding.name, binding);
    }
    for (const name of scope.mayDefine ?? []) append(this.#traces, name, scope.path);
  }
}
