import { posix } from 'node:path';
import type { Document } from '@seekers/core';
import { codeFence, codeSpan, groupBy } from '@seekers/core/internal';
import type { Module } from '../api/model.js';
import { readText } from '../files/read.js';
import { maskSecrets } from '../files/secrets.js';
import { addressOf, originOf, type Repository } from '../repository.js';
import type { Program } from '../usage/examples.js';
import { mermaid } from '../usage/graph.js';
import type { Setting } from '../usage/settings.js';
import { fenced } from './docs.js';

const MAX_QUOTED = 4000;
const MAX_PLACES = 3;
const SECRET_NAME = /pass|secret|token|key|credential|auth/i;

export function examplePage(repository: Repository, { path, code, language }: Program): Document {
  const inner = path.replace(/^(?:.*\/)?_?(?:examples?|samples?|demos?)\//i, '');
  const aliases = [addressOf(repository, path)];
  return {
    kind: 'document',
    path: `examples/${inner}.md`,
    title: inner,
    origin: originOf(repository, path),
    aliases,
    markdown: fenced(code, language),
    trail: ['Examples'],
  };
}

export function* graphPage(
  { origin }: Repository,
  graph: ReadonlyMap<Module, ReadonlySet<Module>>,
): Generator<Document> {
  const diagram = mermaid(graph);
  if (!diagram) return;
  const imports = new Map<string, Set<string>>();
  for (const [{ title }, targets] of graph)
    for (const target of targets) imports.set(title, (imports.get(title) ?? new Set()).add(target.title));
  const lines = [...imports].map(
    ([title, targets]) => `- ${codeSpan(title)}: ${[...targets].map(codeSpan).join(', ')}`,
  );
  const markdown = [
    '# Import graph',
    'An arrow leads from a module to one that it imports.',
    codeFence(diagram, 'mermaid'),
    '## Imports by module',
    lines.join('\n'),
  ].join('\n\n');
  yield {
    kind: 'document',
    path: 'import-graph.md',
    title: 'Import graph',
    origin: `${origin}#imports`,
    summary: 'Which modules import which.',
    markdown,
    isReference: true,
  };
}

function grouped(settings: readonly Setting[], wanted: Setting['kind']): [string, Setting[]][] {
  const groups = groupBy(
    settings.filter(({ kind }) => kind === wanted),
    ({ name }) => name,
  );
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
}

function places(uses: readonly Setting[]): string {
  return (
    uses
      .slice(0, MAX_PLACES)
      .map(({ path, line }) => codeSpan(`${path}:${line}`))
      .join(', ') + (uses.length > MAX_PLACES ? ', …' : '')
  );
}

/** `files` are those that may be quoted. */
export async function settingsPage(
  { origin, root, token }: Repository,
  settings: readonly Setting[],
  files: readonly string[],
): Promise<Document | undefined> {
  const variables = grouped(settings, 'variable').map(([name, uses]) => {
    const fallback = SECRET_NAME.test(name) ? undefined : uses.find((use) => use.fallback)?.fallback;
    return `- ${codeSpan(name)}${fallback ? ` (default ${codeSpan(fallback)})` : ''}: ${places(uses)}`;
  });
  const blocks = variables.length > 0 ? ['## Environment variables', variables.join('\n')] : [];
  for (const [index, [name, uses]] of grouped(settings, 'file').entries()) {
    const ending = `/${name.replace(/^(?:\.{1,2}\/)+/, '')}`;
    const [file, another] = files.filter(
      (path) => `/${path}`.endsWith(ending) && posix.basename(path) !== 'package.json',
    );
    const text = file && !another ? await readText(root, file) : undefined;
    blocks.push(
      ...(index === 0 ? ['## Configuration files'] : []),
      `### ${codeSpan(name)}`,
      `Named in ${places(uses)}.`,
    );
    if (file && typeof text === 'string' && text.length <= MAX_QUOTED)
      blocks.push(
        `The repository's own, ${codeSpan(file)}:`,
        codeFence(withoutSecretValues(maskSecrets(text, token)).trimEnd(), posix.extname(file).slice(1)),
      );
  }
  if (blocks.length === 0) return undefined;
  const summary = 'The environment variables and configuration files that the code reads.';
  return {
    kind: 'document',
    path: 'configuration.md',
    title: 'Configuration',
    origin: `${origin}#configuration`,
    summary,
    markdown: ['# Configuration', ...blocks].join('\n\n'),
    isReference: true,
  };
}

/** In a configuration file, whatever stands under a secret's name is taken for one. */
function withoutSecretValues(text: string): string {
  return text.replace(
    /((?:pass(?:w(?:or)?d|phrase)?|secret|token|key|credentials?)["']?[ \t]*[=:][ \t]*)("[^"\n]+"|'[^'\n]+'|[^\s"'{[].*)/gi,
    '$1"[redacted]"',
  );
}
