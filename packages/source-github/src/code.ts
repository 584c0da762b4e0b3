import type { Item, SourceContext } from '@seekers/core';
import { assemble } from './api/assemble.js';
import type { Project } from './api/language.js';
import type { Module } from './api/model.js';
import { type Entry, publish } from './api/publish.js';
import { readCode } from './api/read.js';
import { Resolver } from './api/resolver.js';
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
  items(): AsyncIterable<Item>;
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
  repository: Repository,
  inventory: Inventory,
  project: Project,
  isFull: boolean,
  context: SourceContext,
): Promise<Code> {
  const sources = [isFull ? 'everything' : 'api', inventory.having('source')] as const;
  const readings = await readCode(
    repository,
    isFull ? [sources, ['tests', inventory.having('test')]] : [sources],
    context,
  );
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

  async function* items(): AsyncGenerator<Item> {
    yield* modulePages(repository, chapters, usages);
    if (!isFull) return;
    for (const program of programs) yield examplePage(repository, program);
    yield* settingsPage(
      repository,
      readings.flatMap(({ settings }) => settings),
      inventory.allowed,
    );
    yield* graphPage(repository, importGraph(modules, resolver));
  }
  return {
    modules,
    entries,
    items,
    files: [...chapters.flatMap((chapter) => chapter.modules), ...programs].map(({ path }) => path),
  };
}
