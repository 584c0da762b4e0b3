import type { AnyNode, Element } from 'domhandler';
import { find, HEADINGS, isElement, textOf } from '../html/tree.js';
import type { Block, Flow } from './flow.js';

function indent(markdown: string, width: number): string {
  return markdown.includes('\n') ? markdown.replace(/\n(?=[^\n])/g, `\n${' '.repeat(width)}`) : markdown;
}

function itemBody(blocks: readonly Block[]): string {
  // Only a bullet, or a list that counts from one, can follow a line of text with no blank line.
  const follows = (block: Block, index: number): boolean =>
    block.kind === 'list' && blocks[index - 1]?.kind === 'text' && /^(?:-|1\.) /.test(block.markdown);
  return blocks
    .map((block, index) => (index === 0 ? '' : follows(block, index) ? '\n' : '\n\n') + block.markdown)
    .join('');
}

/** Adds a list of the given items, numbered from `start` if there is one. */
export function addList(flow: Flow, items: readonly (readonly Block[])[], start?: number): void {
  const rendered = items.flatMap((blocks, index) => {
    const marker = start === undefined ? '- ' : `${start + index}. `;
    const body = itemBody(blocks.filter((block) => block.kind !== 'rule'));
    return body === '' ? [] : [marker + indent(body, marker.length)];
  });
  const isLoose = rendered.some((item) => item.includes('\n\n'));
  if (rendered.length > 0) flow.add('list', rendered.join(isLoose ? '\n\n' : '\n'));
}

/** Anything between items, such as a sublist outside its `li`, belongs to the item before it. */
function itemsOf(list: Element): AnyNode[][] {
  const items: AnyNode[][] = [];
  for (const node of list.children) {
    const last = items.at(-1);
    if (isElement(node) && (node.name === 'li' || !last)) items.push([node]);
    else if (last) last.push(node);
    else if (textOf(node) !== '') items.push([node]);
  }
  return items;
}

export function renderList(list: Element, flow: Flow): void {
  // Javadoc and others lay out whole sections as list items; their headings belong to the page.
  if (list.name !== 'ol' && !flow.nested && find(list, ({ name }) => HEADINGS.has(name))) {
    flow.walk(list.children);
    return;
  }
  const start = Number.parseInt(list.attribs.start ?? '1', 10);
  const items = itemsOf(list);
  const labels = list.name === 'ol' ? ownLabels(list, items, start) : undefined;
  const blocks = items.map((nodes) => flow.blocksOf(nodes));
  if (labels)
    addList(
      flow,
      blocks.map((item, index) => labelled(item, labels[index] ?? '')),
    );
  else addList(flow, blocks, list.name === 'ol' ? (start >= 0 && start < 1e8 ? start : 1) : undefined);
}

/** Markdown counts in figures and by ones. A list that does not has its labels written out, as text refers to them. */
function ownLabels({ attribs }: Element, items: readonly AnyNode[][], start: number): string[] | undefined {
  let number = start - 1;
  const numbers = items.map(([item]) => {
    number = (isElement(item) && Number.parseInt(item.attribs.value ?? '', 10)) || number + 1;
    return number;
  });
  const letter = /^[aA]$/.exec(attribs.type ?? '')?.[0].charCodeAt(0);
  if (letter && numbers.every((each) => each >= 1 && each <= 26))
    return numbers.map((each) => String.fromCharCode(letter + each - 1));
  return numbers.some((each, index) => each !== start + index) && start >= 0 ? numbers.map(String) : undefined;
}

function labelled([first, ...rest]: readonly Block[], label: string): Block[] {
  if (first?.kind === 'text') return [{ ...first, markdown: `(${label}) ${first.markdown}` }, ...rest];
  return first ? [{ ...first, kind: 'text', markdown: `(${label})` }, first, ...rest] : [];
}
