import { type Cell, isFull, type Table } from '../layout/flow.js';
import type { Run } from '../page/runs.js';

/** A cell's lines, split where the author broke them rather than the column's edge. */
function paragraphsOf(cell: Cell, edge: number): Run[][] {
  const paragraphs: Run[][] = [];
  cell.forEach((line, at) => {
    const above = cell[at - 1];
    const isBroken =
      above &&
      line.y > above.y &&
      !isFull(above, line, edge - line.size) &&
      !/^\p{Ll}{2,} /u.test(line.words[0]?.font.isMono ? '' : `${line.words[0]?.text} `);
    if (!above || isBroken) paragraphs.push([line]);
    else paragraphs.at(-1)?.push(line);
  });
  return paragraphs;
}

/** The Markdown of each cell. The first row is the header. */
export function cellTexts({ rows }: Table, write: (lines: readonly Run[], isHeader: boolean) => string): string[][] {
  const widths =
    rows[0]?.map((_, column) =>
      Math.max(...rows.flatMap((row) => (row[column] ?? []).map(({ left, right }) => right - left))),
    ) ?? [];
  return rows.map((row, at) =>
    row.map((cell, column) => {
      const edge = Math.min(...cell.map(({ left }) => left)) + (widths[column] ?? 0);
      return (at === 0 ? [cell] : paragraphsOf(cell, edge)).map((lines) => write(lines, at === 0)).join('<br>');
    }),
  );
}

export function tableMarkdown([header = [], ...body]: readonly string[][]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(header), line(header.map(() => '---')), ...body.map(line)].join('\n');
}
