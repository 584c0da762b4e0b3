import { parentPort } from 'node:worker_threads';
import { messageOf } from '@seekers/core/internal';
import type { Node } from 'web-tree-sitter';
import { extract } from './api/extract.js';
import type { Language } from './api/language.js';
import type { Unit } from './api/model.js';
import { withTree } from './api/parser.js';
import type { FileReading, Task } from './api/task.js';
import { readSource } from './files/read.js';
import { maskSecrets } from './files/secrets.js';
import { languageOfPath } from './languages/all.js';
import { findSettings } from './usage/settings.js';
import { findSnippets } from './usage/snippets.js';

const NOTHING = { units: [], snippets: [], settings: [] };

/** The first line at which the grammar lost its way outside any function's body, where that can cost declarations. */
function lineOfDamage(root: Node): number | undefined {
  const isInBody = (node: Node | null): boolean =>
    node !== null &&
    (/^(?:\w+_)?block$|^(?:function_body|compound_statement|arrow_expression_clause)$/.test(node.type) ||
      isInBody(node.parent));
  const errors = root.hasError ? root.descendantsOfType('ERROR') : [];
  const error = errors.find((node) =>
    node.endPosition.row > node.startPosition.row || node.parent?.id === root.id ? !isInBody(node.parent) : false,
  );
  return error && error.startPosition.row + 1;
}

async function readApi(
  source: string,
  path: string,
  language: Language,
  token: string | undefined,
): Promise<[Unit[], damage: number | undefined]> {
  const prepared = maskSecrets(language.prepare?.(source) ?? source, token);
  return withTree(language, prepared, (root) => [extract(root, prepared, path, language), lineOfDamage(root)]);
}

async function readFile(path: string, { root, wanted, token }: Task): Promise<FileReading> {
  const source = await readSource(root, path);
  if (typeof source !== 'string') return { ...NOTHING, path, unread: source };
  const language = languageOfPath(path, source);
  if (!language) return { ...NOTHING, path };

  const [units, damage] = wanted === 'tests' ? [[]] : await readApi(source, path, language, token);
  const whole = wanted === 'api' ? '' : maskSecrets(source, token);
  const hasTests = wanted === 'tests' || whole.includes('#[test]');
  return {
    path,
    units,
    snippets: hasTests ? await withTree(language, whole, (tree) => findSnippets(tree, whole, path, language)) : [],
    settings: wanted === 'everything' ? findSettings(whole, path) : [],
    unread:
      damage === undefined
        ? undefined
        : { cause: 'failed', reason: `does not parse at line ${damage}, so some of its declarations may be missing` },
  };
}

parentPort?.on('message', async (task: Task) => {
  const readings: FileReading[] = [];
  for (const path of task.paths) {
    readings.push(
      await readFile(path, task).catch((error: unknown) => ({
        ...NOTHING,
        path,
        unread: { cause: 'failed', reason: messageOf(error) } as const,
      })),
    );
  }
  parentPort?.postMessage(readings);
});
