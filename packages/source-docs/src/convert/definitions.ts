import { codeFence } from '@seekers/core/internal';
import type { AnyNode, Element } from 'domhandler';
import { childElements, classesOf, find, findAll, HEADINGS, hasClass, isElement, names, textOf } from '../html/tree.js';
import { codeWords } from './code.js';
import { type Block, Flow } from './flow.js';
import { emphasis, inlineCode } from './inline.js';
import { addList } from './lists.js';

const SIGNATURE_PARTS = names('sig-name descname');

/** Containers in which generators spell out a declaration, and its language. */
const DECLARATIONS = new Map([
  ['member-signature', 'java'],
  ['memberSignature', 'java'],
  ['type-signature', 'java'],
  ['memproto', 'cpp'],
  ['tsd-signature', 'ts'],
]);

interface Entry {
  readonly terms: Element[];
  readonly body: AnyNode[];
}

function entriesOf(list: Element): Entry[] {
  const entries: Entry[] = [];
  const isGroup = (node: AnyNode): node is Element =>
    isElement(node) && node.name === 'div' && childElements(node).some(({ name }) => name === 'dt');
  for (const node of list.children.flatMap((child) => (isGroup(child) ? child.children : [child]))) {
    if (!isElement(node) && textOf(node) === '') continue;
    const isTerm = isElement(node) && node.name === 'dt';
    let entry = entries.at(-1);
    if (!entry || (isTerm && entry.body.length > 0)) {
      entry = { terms: [], body: [] };
      entries.push(entry);
    }
    if (isTerm) entry.terms.push(node);
    else entry.body.push(node);
  }
  return entries;
}

function isSignature(term: Element): boolean {
  return hasClass(term, 'sig') || childElements(term).some((child) => hasClass(child, SIGNATURE_PARTS));
}

/** A signature is a heading, so that an API can be linked to, listed, and found by its section. */
function renderApi({ terms, body }: Entry, flow: Flow): void {
  const { page } = flow;
  const outerLevel = page.headingLevel;
  const level = Math.min(outerLevel + 1, 6);
  for (const term of terms) {
    // The API's own id goes first, as the one that a skill keeps.
    const inner = findAll(term, ({ attribs }) => attribs.id !== undefined);
    page.anchors.unshift(...[term, ...inner].flatMap(({ attribs }) => attribs.id ?? []));
    const signature = inlineCode(codeWords(term));
    flow.block(term, () => (flow.nested ? flow.addParagraph(signature) : flow.addHeading(level, signature)));
  }
  page.headingLevel = level;
  flow.walk(body);
  page.headingLevel = outerLevel;
}

function termBlocks(term: Element, flow: Flow, bold: boolean): Block[] {
  if (find(term, (each) => flow.page.isCodeBlock(each) || HEADINGS.has(each.name))) return flow.blocksOf([term]);
  const inner = new Flow(flow.page, true);
  const text = inner.capture([term]);
  inner.addParagraph(bold ? emphasis(text, true) : text);
  return inner.finish();
}

function entryBlocks({ terms, body }: Entry, flow: Flow): Block[] {
  const isDefined = body.some((node) => textOf(node) !== '');
  const head = terms.flatMap((term) => termBlocks(term, flow, isDefined));
  const blocks = flow.blocksOf(body);
  const [first, ...rest] = blocks;
  if (head.length === 0 || first?.kind !== 'text' || head.some(({ kind }) => kind !== 'text'))
    return [...head, ...blocks];
  const term = head.map(({ markdown }) => markdown).join(', ');
  const joint = /[:：]\**$/.test(term) ? ' ' : ': ';
  return [{ ...first, markdown: term + joint + first.markdown }, ...rest];
}

export function renderDefinitions(list: Element, flow: Flow): void {
  let items: Block[][] = [];
  for (const entry of entriesOf(list)) {
    if (entry.terms.some(isSignature)) {
      addList(flow, items);
      items = [];
      renderApi(entry, flow);
    } else items.push(entryBlocks(entry, flow));
  }
  addList(flow, items);
}

/** The fenced declaration that an element spells out, if it is of that kind. */
export function declarationOf(element: Element): string | undefined {
  const language = DECLARATIONS.get(classesOf(element).find((name) => DECLARATIONS.has(name)) ?? '');
  if (!language || find(element, ({ name }) => name === 'pre')) return undefined;
  const text = codeWords(element).replace(/\s+/g, ' ').trim();
  // Doxygen gives each bracket and comma a table cell of its own.
  const code = language === 'cpp' ? text.replace(/ ?\( /g, '(').replace(/ ([),])/g, '$1') : text;
  return code ? codeFence(code, language) : undefined;
}
