import { type Cell, isFull, type Table } from '../layout/flow.js';
import { isNear, middleOf } from '../page/geometry.js';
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

function indentIn(cell: Cell, { left, size }: Run): string {
  return ' '.repeat(Math.min(Math.round((left - Math.min(...cell.map((line) => line.left))) / (0.6 * size)), 40));
}

/** Lines that were wrapped would all start alike, and centred ones each differently. */
function isIndentedCode(cell: Cell): boolean {
  const [first] = cell;
  const isCentred = cell.every((line) => first && isNear(middleOf(line), middleOf(first), 1));
  return (
    !isCentred &&
    cell.every(({ words, y }) => y >= (first?.y ?? 0) && words.every(({ font }) => font.isMono)) &&
    cell.some((line) => indentIn(cell, line) !== '')
  );
}

/** The Markdown of each cell. The first row is the header. */
export function cellTexts({ rows }: Table, write: (lines: readonly Run[], isHeader: boolean) => string): string[][] {
  const widths =
    rows[0]?.map((_, column) =>
      Math.max(...rows.flatMap((row) => (row[column] ?? []).map(({ left, right }) => right - left))),
    ) ?? [];
  return rows.map((row, at) =>
    row.map((cell, column) => {
      if (isIndentedCode(cell))
        return cell
          .map((line) => write([line], false).replace(/^`+/, (ticks) => ticks + indentIn(cell, line)))
          .join('<br>');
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
