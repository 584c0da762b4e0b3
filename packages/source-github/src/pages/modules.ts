import type { Item } from '@seekers/core';
import { groupBy } from '@seekers/core/internal';
import type { Module } from '../api/model.js';
import type { Entry } from '../api/publish.js';
import { isModule, type Resolver } from '../api/resolver.js';
import type { Repository } from '../repository.js';
import type { Usage } from '../usage/examples.js';
import { ApiPage } from './api.js';

/** What one reference holds: a module, or the files of a Go package. */
export interface Chapter {
  readonly modules: readonly [Module, ...Module[]];
  readonly entries: readonly Entry[];
  readonly reexports: readonly string[];
}

/** One chapter for each module that offers something, a package before what it holds. */
export function chaptersOf(modules: readonly Module[], entries: readonly Entry[], resolver: Resolver): Chapter[] {
  const shown = new Set(entries.map(({ declaration }) => declaration));
  const keyOf = ({ language, id }: Module): string => `${language} ${id}`;
  const entriesOf = groupBy(entries, ({ module }) => keyOf(module));

  const chapters = [...groupBy(modules, keyOf)].map(([key, group]) => {
    const [module] = group.sort((a, b) => (b.doc?.length ?? 0) - (a.doc?.length ?? 0));
    const own = new Set(module.declarations);
    const foreign = [...resolver.exportsOf(module)].filter(
      ([, target]) => !isModule(target) && shown.has(target) && !own.has(target),
    );
    return { modules: group, entries: entriesOf.get(key) ?? [], reexports: foreign.map(([name]) => name) };
  });
  const order = ({ modules: [{ steps }] }: Chapter): string => steps.join('\0');
  return chapters
    .filter((each) => each.entries.length + each.reexports.length > 0)
    .sort((a, b) => (order(a) < order(b) ? -1 : 1));
}

/** The references of the API, each followed by its symbols. */
export function* modulePages(
  repository: Repository,
  chapters: readonly Chapter[],
  usages: ReadonlyMap<Entry, Usage>,
): Generator<Item> {
  const paths = chapters.map(({ modules: [{ steps }] }) => steps);
  // Steps that all modules share would be levels with one entry each.
  const longest = paths.reduce((most, steps) => (steps.length > most.length ? steps : most), []);
  const shared = longest.findIndex((step, depth) =>
    paths.some((steps) => steps.length > depth && steps[depth] !== step),
  );
  const titles = new Map(chapters.map(({ modules: [{ steps, title }] }) => [steps.join('/'), title]));
  const seen = new Set<string>();

  for (const { modules, entries, reexports } of chapters) {
    const [module] = modules;
    const joint = module.title.includes('/')
      ? '/'
      : module.title.charAt(module.steps[0]?.length ?? 0).replace(':', '::');
    const folders = module.steps.slice(0, -1).map((_, depth) => module.steps.slice(0, depth + 1));
    const trail = folders
      .slice(shared === -1 ? folders.length : shared)
      .map((steps) => titles.get(steps.join('/')) ?? steps.join(joint));
    const page = new ApiPage(repository, module, entries, usages);
    yield page.document(
      modules.map(({ path }) => path),
      ['API', ...trail],
      reexports,
    );
    for (const symbol of page.symbols) {
      // Ruby opens the same module in file after file.
      if (symbol.symbolKind !== 'module' || !seen.has(symbol.name)) yield symbol;
      if (symbol.symbolKind === 'module') seen.add(symbol.name);
    }
  }
}
