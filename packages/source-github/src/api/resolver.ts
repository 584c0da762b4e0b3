import { languageNamed } from '../languages/all.js';
import type { Project } from './language.js';
import type { Declaration, Import, Module } from './model.js';

export type Target = Declaration | Module;

export function isModule(target: Target): target is Module {
  return 'imports' in target;
}

/** Follows imports and exports from module to module. */
export class Resolver {
  readonly #project: Project;
  readonly #byId = new Map<string, Module>();
  readonly #exports = new Map<Module, Map<string, Target>>();
  readonly #declared = new Map<Module, ReadonlyMap<string, Declaration>>();
  readonly #following = new Set<Import>();

  constructor(modules: readonly Module[], project: Project) {
    this.#project = project;
    for (const module of modules) {
      // Of a module and its type declarations, the declarations say more.
      if (!this.#byId.has(module.id) || /\.d\.[cm]?ts$/.test(module.path)) this.#byId.set(module.id, module);
    }
    for (const module of modules) {
      const namespace = module.namespace ?? module.declarations[0]?.scope.join('.');
      if (namespace && !this.#byId.has(namespace)) this.#byId.set(namespace, module);
    }
  }

  module(from: string, importer: Module): Module | undefined {
    const ids = languageNamed(importer.language).locate?.(from, importer, this.#project) ?? [];
    for (const id of ids) if (this.#byId.has(id)) return this.#byId.get(id);
    return undefined;
  }

  /** What a name stands for inside a module. */
  local(module: Module, name: string): Target | undefined {
    const declared =
      this.#declared.get(module) ??
      new Map(module.declarations.filter(({ owner }) => !owner).map((each) => [each.name, each]));
    this.#declared.set(module, declared);
    const own = declared.get(name);
    if (own) return own;
    const imports = module.imports.filter(({ local, name: taken }) => local === name || taken === '*');
    for (const each of imports.toReversed()) {
      const target = this.imported(module, each, name);
      if (target) return target;
    }
    return undefined;
  }

  /** What an import brings in. For one of `*`, that is what it brings under the name `wanted`. */
  imported(importer: Module, each: Import, wanted = ''): Target | undefined {
    if (this.#following.has(each)) return undefined;
    this.#following.add(each);
    const source = this.module(each.from, importer);
    const target =
      each.name === '*' ? source && this.exportsOf(source).get(wanted) : this.#member(source, each, importer);
    this.#following.delete(each);
    return target;
  }

  exportsOf(module: Module): ReadonlyMap<string, Target> {
    const known = this.#exports.get(module);
    if (known) return known;
    // Recorded before it is filled, so that modules that export each other come to an end.
    const exports = new Map<string, Target>();
    this.#exports.set(module, exports);
    for (const [name, local] of module.exports) {
      const target = this.local(module, local);
      if (target) exports.set(name, target);
    }
    for (const from of module.passesOn) {
      const source = this.module(from, module);
      for (const [name, target] of source ? this.exportsOf(source) : [])
        if (name !== 'default' && !exports.has(name)) exports.set(name, target);
    }
    return exports;
  }

  #member(source: Module | undefined, { from, name }: Import, importer: Module): Target | undefined {
    if (name === '') return source;
    const local = source?.exports.get(name);
    const found =
      source &&
      (this.local(source, local ?? name) ??
        (source.passesOn.length > 0 ? this.exportsOf(source).get(name) : undefined));
    // What is taken may be a module itself: one of a Python package, or a whole CommonJS file.
    return (
      found ?? (name === 'default' ? source : this.module(`${from}${from.endsWith('.') ? '' : '.'}${name}`, importer))
    );
  }
}
