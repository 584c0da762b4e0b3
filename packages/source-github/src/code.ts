import type { Item, Scope } from '@seekers/core';
import { assemble } from './api/assemble.js';
import type { Project } from './api/language.js';
import type { Module } from './api/model.js';
import { type Entry, publish } from './api/publish.js';
import type { CodeReader } from './api/read.js';
import { Resolver } from './api/resolver.js';
import { Scopes } from './api/scopes.js';
import { readTraces } from './api/traces.js';
import type { Inventory } from './files/inventory.js';
import { readSource } from './files/read.js';
import { maskSecrets } from './files/secrets.js';
import { languageOfPath } from './languages/all.js';
import { chaptersOf, modulePages } from './pages/modules.js';
import { examplePage, graphPage, settingsPage } from './pages/usage.js';
import type { Repository } from './repository.js';
import { attachExamples, type Program } from './usage/examples.js';
import { importGraph } from './usage/graph.js';

const MAX_EXAMPLE = 40_000;

/** What a repository's code comes to. */
export interface Code {
  readonly modules: readonly Module[];
  readonly entries: readonly Entry[];
  /** The files that have a document. */
  readonly files: readonly string[];
  readonly items: Iterable<Item>;
  readonly scopes: () => Promise<Iterable<Scope>>;
}

async function readPrograms({ root, token }: Repository, inventory: Inventory): Promise<Program[]> {
  const programs: Program[] = [];
  for (const path of inventory.having('example')) {
    const text = await readSource(root, path);
    if (typeof text !== 'string') inventory.skip(path, text);
    else if (text.length > MAX_EXAMPLE)
      inventory.skip(path, { cause: 'excluded', reason: `too long for an example, at over ${MAX_EXAMPLE / 1000} KB` });
    else if (text.trim() !== '')
      programs.push({ path, language: languageOfPath(path, text)?.name ?? '', code: maskSecrets(text, token) });
  }
  return programs;
}

export async function analyse(
  reader: CodeReader,
  repository: Repository,
  inventory: Inventory,
  project: Project,
  isFull: boolean,
): Promise<Code> {
  const sources = inventory.having('source').map((path) => [path, isFull ? 'everything' : 'api'] as const);
  const tests = isFull ? inventory.having('test').map((path) => [path, 'tests'] as const) : [];
  const readings = await reader.read([...sources, ...tests]);
  for (const { path, unread } of readings) if (unread) inventory.skip(path, unread);

  const modules = assemble(
    readings.flatMap(({ units }) => units),
    project,
  );
  const resolver = new Resolver(modules, project);
  const entries = publish(modules, resolver, project);
  const chapters = chaptersOf(modules, entries, resolver);
  const programs = isFull ? await readPrograms(repository, inventory) : [];
  const usages = attachExamples(
    isFull ? entries : [],
    readings.flatMap(({ snippets }) => snippets),
    programs,
  );

  const settings = isFull
    ? await settingsPage(
        repository,
        readings.flatMap((reading) => reading.settings),
        inventory.allowed,
      )
    : undefined;

  function* items(): Generator<Item> {
    yield* modulePages(repository, chapters, usages);

    for (const program of programs) yield examplePage(repository, program);
    if (settings) yield settings;
    if (isFull) yield* graphPage(repository, importGraph(modules, resolver));
  }
  return {
    modules,
    entries,
    items: items(),
    scopes: async () =>
      new Scopes(repository, entries, resolver, await readTraces(repository, modules), project).of(modules),
    files: [...chapters.flatMap((chapter) => chapter.modules), ...programs].map(({ path }) => path),
  };
}
