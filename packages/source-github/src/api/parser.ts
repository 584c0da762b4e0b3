import { createRequire } from 'node:module';
import { Language as Grammar, type Node, Parser } from 'web-tree-sitter';
import type { Language } from './language.js';

const parsers = new Map<string, Promise<Parser>>();

/** Call once, before any parsing. */
export function loadRuntime(): Promise<void> {
  return Parser.init();
}

async function load(grammar: string): Promise<Parser> {
  // V8 takes seconds and gigabytes to optimise Swift's lexer, and a thread cannot end before that has.
  if (grammar.includes('swift')) (await import('node:v8')).setFlagsFromString('--liftoff-only');
  const file = createRequire(import.meta.url).resolve(grammar);
  return new Parser().setLanguage(await Grammar.load(file));
}

/** Parses a source, and frees its tree once `read` has returned. */
export async function withTree<Result>(
  { grammar }: Language,
  source: string,
  read: (root: Node) => Result,
): Promise<Result> {
  const parser = parsers.get(grammar) ?? load(grammar);
  parsers.set(grammar, parser);
  const tree = (await parser).parse(source);
  if (!tree) throw new Error('the parser gave up');
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}
