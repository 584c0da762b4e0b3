import type { Module } from '../api/model.js';
import { isModule, type Resolver } from '../api/resolver.js';

/** A diagram with more is no help to anyone. */
const MAX_NODES = 40;
const MAX_EDGES = 150;

/** For each module, the others that it imports. */
export function importGraph(modules: readonly Module[], resolver: Resolver): Map<Module, Set<Module>> {
  const edges = modules.map((module): [Module, Set<Module>] => {
    const targets = [...module.imports, ...module.passesOn.map((from) => ({ from, name: '' }))].flatMap((each) => {
      const taken = each.name === '' || each.name === '*' ? undefined : resolver.imported(module, each);
      return (taken && isModule(taken) ? taken : resolver.module(each.from, module)) ?? [];
    });
    return [module, new Set(targets.filter(({ id }) => id !== module.id))];
  });
  return new Map(edges);
}

/** The graph as a Mermaid diagram, with modules drawn together by package until it is small enough to read. */
export function mermaid(graph: ReadonlyMap<Module, ReadonlySet<Module>>): string | undefined {
  const pairs = [...graph].flatMap(([from, targets]) => [...targets].map((to) => [from, to] as const));
  const nameAt = (module: Module, depth: number): string =>
    module.steps.length <= depth ? module.title : `${module.steps.slice(0, depth).join('/')}/…`;
  const namesAt = (depth: number): string[] => [...new Set(pairs.flat().map((module) => nameAt(module, depth)))];
  let depth = pairs.flat().reduce((deepest, { steps }) => Math.max(deepest, steps.length), 1);
  while (depth > 1 && namesAt(depth).length > MAX_NODES && namesAt(depth - 1).length > 3) depth--;

  const ids = new Map(namesAt(depth).map((name, index) => [name, `m${index}`]));
  const weights = new Map<string, number>();
  for (const [from, to] of pairs.map((pair) => pair.map((module) => ids.get(nameAt(module, depth))))) {
    if (from !== to) weights.set(`${from} --> ${to}`, (weights.get(`${from} --> ${to}`) ?? 0) + 1);
  }
  const arrows = [...weights]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_EDGES)
    .map(([arrow]) => arrow);
  const drawn = new Set(arrows.flatMap((arrow) => arrow.split(' --> ')));
  const nodes = [...ids]
    .filter(([, id]) => drawn.has(id))
    .map(([name, id]) => `${id}["${name.replace(/["<>#`\n]/g, '_')}"]`);
  return arrows.length > 0 ? ['graph LR', ...nodes, ...arrows].join('\n  ') : undefined;
}
