import type { DocumentFile } from '@seekers/core';

/** How many lines of a file its Markdown may leave out in a row, as it does frontmatter. */
const LOOKAHEAD = 100;
const KEY_LENGTH = 16;

/** How a line begins, in what conversion keeps of it: without markup, or the name of a directive. */
function keyOf(line: string): string {
  return line
    .slice(0, 200)
    .replace(/^\s*\.\. [\w:]+::|^#+ `(?:class|exception|classmethod|staticmethod|async) /, '')
    .replace(/[(<{\]].*|[^\p{L}\p{N}]+/gu, '')
    .slice(0, KEY_LENGTH);
}

/** Finds the lines of a file again in the Markdown that was made from it. */
export function alignLines(markdown: string, text: string): DocumentFile['lines'] {
  const keys = text.split(/\r\n?|\n/).map(keyOf);
  const pairs: [number, number][] = [];
  let [next, shift] = [0, 0];
  for (const [index, line] of markdown.split('\n').entries()) {
    const key = /^\s*(?:```|~~~)/.test(line) ? '' : keyOf(line);
    const ahead = key === '' ? -1 : keys.slice(next, next + LOOKAHEAD).indexOf(key);
    if (ahead === -1) continue;
    if (next + ahead - index !== shift) pairs.push([index + 1, next + ahead + 1]);
    shift = next + ahead - index;
    next += ahead + 1;
  }
  return pairs;
}
