import { parentPort } from 'node:worker_threads';
import { messageOf } from '@seekers/core/internal';
import type { Node } from 'web-tree-sitter';
import { extract } from './api/extract.js';
import { loadRuntime, withTree } from './api/parser.js';
import type { Job, Parsed } from './api/task.js';
import { languageNamed } from './languages/all.js';
import { findSnippets } from './usage/snippets.js';

const BODY = /^(?:\w+_)?block$|^(?:function_body|compound_statement|arrow_expression_clause)$/;

function isInBody(node: Node | null): boolean {
  return node !== null && (BODY.test(node.type) || isInBody(node.parent));
}

/** An error can cost declarations if it lies outside any function's body, and is more than a few words. */
function faultIn(root: Node): string | undefined {
  const isLarge = (node: Node): boolean => node.endPosition.row > node.startPosition.row || node.parent?.id === root.id;
  const error = root.hasError
    ? root.descendantsOfType('ERROR').find((node) => isLarge(node) && !isInBody(node.parent))
    : undefined;
  return error && `does not parse at line ${error.startPosition.row + 1}, so some of its declarations may be missing`;
}

async function parse({ path, language: name, api, whole }: Job): Promise<Parsed> {
  const language = languageNamed(name);
  const snippets = whole ? await withTree(language, whole, (root) => findSnippets(root, whole, path, language)) : [];
  if (!api) return { units: [], snippets };
  return withTree(language, api.hollow ?? api.prepared, (root) => ({
    units: extract(root, api.prepared, path, language),
    snippets,
    fault: faultIn(root),
  }));
}

await loadRuntime();

parentPort?.on('message', async (jobs: readonly Job[]) => {
  const results: Parsed[] = [];
  for (const job of jobs)
    results.push(await parse(job).catch((error: unknown) => ({ units: [], snippets: [], fault: messageOf(error) })));
  parentPort?.postMessage(results);
});
