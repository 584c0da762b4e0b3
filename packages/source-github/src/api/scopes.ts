import { posix } from 'node:path';
import type { Binding, Scope } from '@seekers/core';
import { groupBy, words } from '@seekers/core/internal';
import { languageNamed } from '../languages/all.js';
import type { Repository } from '../repository.js';
import type { Project } from './language.js';
import { type Declaration, type Import, type Module, NONE } from './model.js';
import { type Entry, isOffered } from './publish.js';
import { isModule, type Resolver, type Target } from './resolver.js';
import { toSymbol } from './symbol.js';
import type { Traces } from './traces.js';

const TYPES = words('class struct interface trait enum module');
/** Methods that answer for members which do not exist. */
const CATCH_ALLS = words('__getattr__ __getattribute__ method_missing __call __callStatic __get');
/** Marks on a type that give it no members, or none that docs would list. */
const PLAIN_MARK =
  /^#\[|^@(?:\w+\.)*(?:dataclass|define|frozen|s|final|total_ordering|runtime_checkable|[dD]eprecated|SuppressWarnings|FunctionalInterface)\b/;
const ALIAS = /^[^=]+= ?([A-Za-z_$][\w$]*)$/;

function allOf(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => (entry.members.length > 0 ? [entry, ...allOf(entry.members)] : entry));
}

function namesIn(declarations: readonly Declaration[]): string[] {
  return declarations.flatMap(({ name, members }) => [name, ...namesIn(members)]);
}

/** Describes what each module and public type holds besides its symbols. */
export class Scopes {
  readonly #repository: Repository;
  readonly #project: Project;
  readonly #resolver: Resolver;
  readonly #traces: ReadonlyMap<string, Traces>;
  readonly #entries: ReadonlyMap<Declaration, Entry>;
  readonly #types: ReadonlyMap<string, readonly Entry[]>;
  readonly #folders: ReadonlyMap<string, readonly string[]>;

  constructor(
    repository: Repository,
    entries: readonly Entry[],
    resolver: Resolver,
    traces: ReadonlyMap<string, Traces>,
    project: Project,
  ) {
    const all = allOf(entries);
    this.#repository = repository;
    this.#project = project;
    this.#resolver = resolver;
    this.#traces = traces;
    this.#entries = new Map(all.map((entry) => [entry.declaration, entry]));
    this.#types = groupBy(
      all.filter(
        ({ declaration: { kind, name, members } }) =>
          TYPES.has(kind) || (kind === 'function' && members.length > 0 && /^[A-Z]/.test(name)),
      ),
      ({ declaration }) => declaration.name,
    );
    // A package stands in its parent's folder as a module does.
    const modules = [...project.files].map((path) => path.replace(/\/__init__\.py$/, ''));
    this.#folders = groupBy(modules, (path) => posix.dirname(path));
  }

  *of(modules: readonly Module[]): Generator<Scope> {
    for (const module of modules) if (isOffered(module, this.#project)) yield this.#ofModule(module);
    for (const entries of this.#types.values()) for (const entry of entries) yield this.#ofType(entry);
  }

  #ofModule(module: Module): Scope {
    const { qualifier, language, path, declarations, imports, exports } = module;
    const traces = this.#traces.get(path);
    const declared = new Set(traces?.words.length ? namesIn(declarations) : []);
    const taken = imports.flatMap((each) =>
      each.local && each.name !== '*' ? this.#imported(each.local, each, module) : [],
    );
    const renamed = [...exports].flatMap(([name, local]) =>
      name === local || local.startsWith('export ') ? [] : this.#binding(name, this.#resolver.local(module, local)),
    );
    const stars = new Set([...imports.filter(({ name }) => name === '*').map(({ from }) => from), ...module.passesOn]);
    return {
      kind: 'scope',
      name: qualifier,
      isModule: true,
      language,
      path,
      bindings: [...this.#unlisted(declarations, module, qualifier), ...renamed, ...taken, ...this.#neighbours(path)],
      inherits: [...stars].map((from) => this.#resolver.module(from, module)?.qualifier ?? ''),
      isOpen: traces?.isModuleOpen,
      mayDefine: traces && [...traces.names, ...traces.words.filter((word) => !declared.has(word))],
      deprecationLines: traces?.deprecationLines,
    };
  }

  #ofType({ declaration, module, name }: Entry): Scope {
    const { members, bases, decorators, signature, path } = declaration;
    const { emptyBases } = languageNamed(module.language).dynamics ?? {};
    return {
      kind: 'scope',
      name,
      isModule: false,
      language: module.language,
      path,
      bindings: this.#unlisted(members, module, name),
      inherits: bases.flatMap((written) => {
        const base = written.replace(/[<[].*/, '');
        return this.#base(base, module, declaration) ?? (emptyBases?.test(base) ? [] : '');
      }),
      isOpen:
        this.#traces.get(path)?.areTypesOpen ||
        /\bmetaclass=(?!(?:abc\.)?ABCMeta)|\bpartial /.test(signature) ||
        members.some((member) => CATCH_ALLS.has(member.name)) ||
        decorators.some((mark) => !PLAIN_MARK.test(mark)),
    };
  }

  /** The declarations that are no symbols, and the symbols that are only another's name. */
  #unlisted(declarations: readonly Declaration[], module: Module, owner: string): Binding[] {
    return declarations.flatMap((declaration) => {
      const other = declaration.parameters ? undefined : ALIAS.exec(declaration.signature)?.[1];
      const target = other && (declarations.find(({ name }) => name === other) ?? this.#resolver.local(module, other));
      if (target && target !== declaration && (isModule(target) || target.parameters || TYPES.has(target.kind)))
        return this.#binding(declaration.name, target);
      if (this.#entries.has(declaration)) return [];
      const { name, parameters } = declaration;
      const entry = { declaration, module, name: `${owner}.${name}`, exportedAs: NONE, members: NONE };
      return parameters ? { name, hidden: toSymbol(entry, this.#repository) } : { name };
    });
  }

  /** A package's other files may be modules in a language that is not read, or ones that were left out. */
  #neighbours(path: string): Binding[] {
    const files = /(?:^|\/)__init__\.pyi?$/.test(path) ? (this.#folders.get(posix.dirname(path)) ?? []) : [];
    return files.map((file) => ({ name: posix.basename(file).replace(/\..*/, '') }));
  }

  /** A name that leads to no symbol is left to be looked up in its module, which may have lost it. */
  #imported(local: string, each: Import, module: Module): Binding {
    const name = local.replace(/^export /, '');
    const binding = this.#binding(name, this.#resolver.imported(module, each));
    const source = binding.target || each.name === 'default' ? undefined : this.#resolver.module(each.from, module);
    return source ? { name, target: `${source.qualifier}.${each.name}` } : binding;
  }

  #binding(name: string, target: Target | undefined): Binding {
    if (!target) return { name };
    if (isModule(target)) return { name, target: target.qualifier };
    const entry = this.#entries.get(target);
    return entry ? { name, target: entry.name } : { name };
  }

  /** Where imports name what they bring, they lead to a base. Elsewhere it is the one type of its name. */
  #base(written: string, module: Module, heir: Declaration): string | undefined {
    const [first = '', ...rest] = written.split(/\.|::|\\/);
    if (languageNamed(module.language).entries) {
      const target = rest.reduce(
        (found: Target | undefined, step) => (found && isModule(found) ? this.#resolver.local(found, step) : undefined),
        this.#resolver.local(module, first),
      );
      const entry = target && target !== heir && !isModule(target) ? this.#entries.get(target) : undefined;
      return entry && TYPES.has(entry.declaration.kind) ? entry.name : undefined;
    }
    const namesakes = (this.#types.get(rest.at(-1) ?? first) ?? []).filter(({ declaration }) => declaration !== heir);
    const near =
      namesakes.length > 1 ? namesakes.filter((each) => each.module.qualifier === module.qualifier) : namesakes;
    return near.length === 1 ? near[0]?.name : undefined;
  }
}
