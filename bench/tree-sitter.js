// Usage: node tree-sitter.js <folder>
// Parses every Python file on one thread, and does nothing with the trees.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const [folder = ''] = process.argv.slice(2);
const require = createRequire(new URL('../packages/source-github/', import.meta.url));
const { Language, Parser } = require('web-tree-sitter');

await Parser.init();
const parser = new Parser();
parser.setLanguage(await Language.load(require.resolve('@vscode/tree-sitter-wasm/wasm/tree-sitter-python.wasm')));
for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
  if (path.endsWith('.py')) parser.parse(readFileSync(join(folder, path), 'utf8'))?.delete();
}
