import type { Overload } from '@seekers/core';
import { groupBy } from '@seekers/core/internal';
import { languageNamed } from '../languages/all.js';
import type { Project } from './language.js';
import type { Declaration, Module, Unit } from './model.js';

const CAN_OWN = /^(?:class|struct|interface|trait|enum|type|function|variable|constant)$/;

interface Owner {
  readonly module: Module;
  readonly declaration: Declaration;
  readonly name: string;
}

function toOverload(
  { signature, parameters, returns, doc, deprecated }: Declaration,
  shared: string | undefined,
): Overload {
  return {
    signature,
    parameters,
    ...(returns && { returns }),
    ...(doc && doc !== shared && { doc }),
    ...(deprecated !== undefined && { deprecated }),
  };
}

/** One declaration from several of one name: overloads, a getter and its setter, or a type that is reopened. */
function merged([first, ...others]: readonly [Declaration, ...Declaration[]]): Declaration {
  if (others.length === 0) return first;
  const all = [first, ...others];
  const callable = all.filter(({ parameters, isVisible }) => parameters && isVisible);
  // Python's stubs are for type checkers. The one without the mark is what runs.
  const real = callable.filter(({ decorators }) => !decorators.some((each) => /\boverload$/.test(each)));
  const main =
    real.find(({ deprecated }) => deprecated === undefined) ??
    real[0] ??
    all.find(({ isVisible }) => isVisible) ??
    first;
  const doc = main.doc ?? all.find((each) => each.isVisible && each.doc && each.deprecated === undefined)?.doc;
  const signatures = new Map(callable.map((each) => [each.signature, toOverload(each, doc)]));
  signatures.delete(main.signature);
  return {
    ...main,
    overloads: main.parameters ? [...signatures.values()] : [],
    members: all.flatMap(({ members }) => members),
    bases: [...new Set(all.flatMap(({ bases }) => bases))],
    doc,
  };
}

/** In place, and at every depth. */
function mergeNamesakes(declarations: Declaration[]): void {
  const keyOf = ({ scope, name }: Declaration): string => (scope.length === 0 ? name : `${scope.join()} ${name}`);
  if (declarations.length > 1 && new Set(declarations.map(keyOf)).size < declarations.length) {
    for (const group of groupBy(declarations.splice(0), keyOf).values()) declarations.push(merged(group));
  }
  for (const { members } of declarations) if (members.length > 0) mergeNamesakes(members);
}

/** Gives each method or extension that stands outside its type to that type: in its module, or else the only one of the name. */
function adopt(modules: readonly Module[]): void {
  const orphans = modules.filter(({ declarations }) => declarations.some(({ owner }) => owner));
  if (orphans.length === 0) return;
  const named = (module: Module, declaration: Declaration, name: string): Owner[] =>
    declaration.owner || !CAN_OWN.test(declaration.kind)
      ? []
      : [
          { module, declaration, name },
          ...declaration.members
            .filter(({ members }) => members.length > 0)
            .flatMap((member) => named(module, member, `${name}.${member.name}`)),
        ];
  const all = modules.flatMap((module) => module.declarations.flatMap((each) => named(module, each, each.name)));
  const owners = groupBy(all, ({ module, name }) => `${module.language} ${name}`);

  for (const module of orphans) {
    const kept = module.declarations.filter((declaration) => {
      if (!declaration.owner) return true;
      const candidates = owners.get(`${module.language} ${declaration.owner}`) ?? [];
      const isExtension = declaration.kind === 'extension';
      const owner = (
        candidates.find((each) => each.module.id === module.id) ??
        (isExtension && candidates.length === 1 ? candidates[0] : undefined)
      )?.declaration;
      owner?.members.push(...(isExtension ? declaration.members : [declaration]));
      if (owner && isExtension) owner.bases = [...new Set([...owner.bases, ...declaration.bases])];
      // What extends another library's type stands as it is.
      return !owner && isExtension && declaration.members.some(({ isVisible }) => isVisible);
    });
    module.declarations.splice(0, module.declarations.length, ...kept);
  }
}

/** Names the units, and gathers what belongs together. */
export function assemble(units: readonly Unit[], project: Project): Module[] {
  const modules = units.map((unit): Module => Object.assign(unit, languageNamed(unit.language).place(unit, project)));
  adopt(modules);
  for (const { declarations } of modules) mergeNamesakes(declarations);
  return modules;
}
