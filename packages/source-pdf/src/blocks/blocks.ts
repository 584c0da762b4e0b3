import type { Cell, Element, Line, Table } from '../layout/flow.js';
import { CAPTION } from '../page/figures.js';
import { textOf } from '../page/runs.js';
import { alignedTable } from './aligned-tables.js';
import type { Block, Finder, Style } from './block.js';
import { codeByFont } from './code-by-font.js';
import { codeByLook } from './code-by-look.js';
import { paragraphAt, SENTENCE_END } from './paragraphs.js';

const FINDERS: Readonly<Record<Style['method'], readonly Finder[]>> = {
  all: [codeByFont, codeByLook, alignedTable],
  font: [codeByFont, alignedTable],
  indent: [codeByLook, alignedTable],
  pattern: [codeByLook, alignedTable],
};

function* readLines(lines: readonly Line[], style: Style): Generator<Block> {
  for (let at = 0, line = lines[0]; line; line = lines[at]) {
    let found: ReturnType<Finder>;
    for (const find of FINDERS[style.method]) found ??= find(lines, at, style);
    found ??= paragraphAt(lines, at, line, style);
    yield found.block;
    at = found.end;
  }
}

function rowText(row: readonly Cell[] = []): string {
  return row.map((cell) => cell.map(({ words }) => textOf(words)).join(' ')).join('\t');
}

/** Adds the part of a table that is on the next page. A row may have been cut too. */
function extend({ rows }: Table, more: Table): void {
  const [first, ...others] = more.rows.slice(rowText(more.rows[0]) === rowText(rows[0]) ? 1 : 0);
  const last = rows.at(-1);
  if (last && first?.[0]?.length === 0 && rows.every(([cell], at) => at === 0 || cell?.length))
    rows[rows.length - 1] = last.map((cell, at) => [...cell, ...(first[at] ?? [])]);
  else if (first) rows.push(first);
  rows.push(...others);
}

function goesOn(table: Table, more: Table): boolean {
  const isHeader = (row: readonly Cell[] = []): boolean => row.flat().every(({ words }) => words[0]?.font.isBold);
  const isNew = isHeader(more.rows[0]) && rowText(more.rows[0]) !== rowText(table.rows[0]);
  return more.frame !== table.frame && more.rows[0]?.length === table.rows[0]?.length && !isNew;
}

function isCaption(block: Block | undefined): boolean {
  return block?.kind === 'paragraph' && CAPTION.test(block.lines[0]?.text ?? '');
}

/** What can stand in a paragraph's way: figures, tables and listings with their captions, and small print. */
function floatsOf(blocks: readonly Block[], { bodySize }: Style): Set<Block> {
  const isFloat = (block: Block, at: number): boolean => {
    if (block.kind === 'code') return isCaption(blocks[at - 1]) || isCaption(blocks[at + 1]);
    if (block.kind !== 'paragraph') return block.kind !== 'heading';
    return isCaption(block) || block.lines.every(({ size }) => size < 0.85 * bodySize);
  };
  return new Set(blocks.filter(isFloat));
}

/** Joins what a page's end has parted: a table, or a paragraph with a figure or table in its way. */
function rejoined(blocks: readonly Block[], style: Style): Block[] {
  const floats = floatsOf(blocks, style);
  const result: Block[] = [];
  let lastPart: Table | undefined;
  for (const block of blocks) {
    const last = result.at(-1);
    const host =
      last && floats.has(last) && !floats.has(block) ? result.findLast((each) => !floats.has(each)) : undefined;
    const isTail = block.kind === 'paragraph' && !block.marker && /^\p{Ll}/u.test(block.lines[0]?.text ?? '');
    const end = host?.kind === 'paragraph' ? host.lines.at(-1) : undefined;
    if (
      block.kind === 'table' &&
      last?.kind === 'table' &&
      goesOn({ ...last, frame: lastPart?.frame ?? last.frame }, block)
    )
      extend(last, block);
    else if (isTail && host?.kind === 'paragraph' && end && end.frame !== block.frame && !SENTENCE_END.test(end.text))
      host.lines.push(...block.lines);
    else result.push(block);
    if (block.kind === 'table') lastPart = block;
  }
  return result;
}

/** Reads lines as code, tables, list items and paragraphs. */
export function blocksOf(elements: readonly Element[], style: Style): Block[] {
  const blocks: Block[] = [];
  let lines: Line[] = [];
  for (const element of [...elements, undefined]) {
    if (element?.kind === 'line') {
      lines.push(element);
      continue;
    }
    for (const block of readLines(lines, style)) blocks.push(block);
    if (element) blocks.push(element);
    lines = [];
  }
  return rejoined(blocks, style);
}
