import type { DocumentFile } from '@seekers/core';

/** How many lines in a row a document may leave out of its Markdown, as it does frontmatter. */
const LOOKAHEAD = 200;
const KEY_LENGTH = 24;

/** A file as Markdown. */
export interface Converted {
  readonly markdown: string;
  /** For each of its lines, the line of the file that it came from. Absent if they are the same. */
  readonly origins?: readonly number[];
}

/** How a line begins, up to anything that the mending of links or headings may have changed. */
function keyOf(line: string): string {
  return line
    .slice(0, 200)
    .replace(/[(<{\]].*|[^\p{L}\p{N}]+/gu, '')
    .slice(0, KEY_LENGTH);
}

/** Finds each line of a document again in the Markdown that it was adopted from, and so in its file. */
export function alignLines(adopted: string, { markdown, origins }: Converted): DocumentFile['lines'] {
  const keys = markdown.split(/\r\n?|\n/).map(keyOf);
  const pairs: [number, number][] = [];
  let [next, shift] = [0, 0];
  for (const [index, line] of adopted.split('\n').entries()) {
    const key = keyOf(line);
    const ahead = key === '' ? -1 : keys.slice(next, next + LOOKAHEAD).indexOf(key);
    if (ahead === -1) continue;
    next += ahead + 1;
    const origin = origins?.[next - 1] ?? next;
    if (origin - index - 1 !== shift) pairs.push([index + 1, origin]);
    shift = origin - index - 1;
  }
  return pairs;
}
