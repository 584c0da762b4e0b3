import type { AnyNode, Element } from 'domhandler';
import { isNoise } from '../html/noise.js';
import { BLOCKS, childElements, find, HEADINGS, hasClass, isElement, names, parentOf, textOf } from '../html/tree.js';
import { addQuote, isCallout, renderCallout } from './callouts.js';
import { BADGES, codeWords, isCodeBlock, renderCodeBlock } from './code.js';
import { declarationOf, renderDefinitions } from './definitions.js';
import { type Block, type Conversion, Flow } from './flow.js';
import { emphasis, inlineCode, inlineText } from './inline.js';
import { renderList } from './lists.js';
import { renderMath } from './math.js';
import { PHRASING } from './phrasing.js';
import { isTable, renderGrid, renderTable } from './tables.js';
import { takeTabLabels } from './tabs.js';

const ROWS = names('flex inline-flex d-flex grid');
const CAPTIONS = names('summary legend');

export interface ConvertOptions {
  readonly resolve: Conversion['resolve'];
  /** Elements that are code blocks by the user's word. */
  readonly codeBlocks?: ReadonlySet<Element>;
}

/** Walks a page's content once and returns it as blocks of Markdown. */
export function convertToBlocks(nodes: readonly AnyNode[], { resolve, codeBlocks }: ConvertOptions): Block[] {
  const page: Conversion = {
    resolve,
    render,
    isCodeBlock: (element) => isCodeBlock(element) || codeBlocks?.has(element) === true,
    anchors: [],
    tabLabels: new Map(),
    headingLevel: 1,
  };
  const flow = new Flow(page, false);
  for (const node of nodes) {
    // What was chosen as the content is not judged again.
    if (isElement(node) && BLOCKS.has(node.name) && !page.isCodeBlock(node) && nodes.length === 1) {
      noteAnchor(node, flow);
      flow.block(node, () => renderBlock(node, flow));
    } else flow.walk([node]);
  }
  return flow.finish();
}

function render(element: Element, flow: Flow): void {
  const { name } = element;
  // The paragraph before must not take this element's anchor.
  if (!flow.inline && BLOCKS.has(name)) flow.addParagraph('');
  noteAnchor(element, flow);
  if (isNoise(element) || isLanguageBadge(element) || renderMath(element, flow)) return;

  if (flow.page.isCodeBlock(element)) renderCodeBlock(element, flow);
  else if (BLOCKS.has(name) || isStyledAsBlock(element) || flow.page.tabLabels.has(element))
    flow.block(element, () => renderBlock(element, flow));
  else renderPhrase(element, flow);
}

/** Rustdoc's fields are spans. */
function isStyledAsBlock(element: Element): boolean {
  return element.attribs['data-as'] === 'p' || hasClass(element, 'structfield');
}

/** Badges, and the children of a flex row, are kept apart by a style sheet alone. */
function renderPhrase(element: Element, flow: Flow): void {
  const parent = parentOf(element);
  const renderer = PHRASING.get(element.name);
  const gap = hasClass(element, BADGES) || (!renderer && parent && hasClass(parent, ROWS)) ? ' ' : '';
  flow.write(gap);
  if (renderer) renderer(element, flow);
  else flow.walk(element.children);
  flow.write(gap);
}

function noteAnchor({ name, attribs }: Element, flow: Flow): void {
  if (attribs.id) flow.page.anchors.push(attribs.id);
  if (name === 'a' && attribs.name && attribs.name !== attribs.id) flow.page.anchors.push(attribs.name);
}

/** VitePress names the language in a corner of each code block. */
function isLanguageBadge(element: Element): boolean {
  return element.name === 'span' && hasClass(element, 'lang') && isElement(element.next) && element.next.name === 'pre';
}

function renderBlock(element: Element, flow: Flow): void {
  const { name } = element;
  const tabLabel = flow.page.tabLabels.get(element);
  if (tabLabel) flow.addParagraph(emphasis(inlineText(tabLabel, true), true));

  if (flow.inline) flow.walk(element.children);
  else if (HEADINGS.has(name)) renderHeading(element, flow);
  else if (takeTabLabels(element, flow)) return;
  else if (isCallout(element)) renderCallout(element, flow);
  else if (name === 'ul' || name === 'ol' || name === 'menu' || name === 'dir') renderList(element, flow);
  else if (name === 'dl') renderDefinitions(element, flow);
  else if (isTable(element)) renderTable(element, flow);
  else if (name === 'blockquote') renderQuote(element, flow);
  else if (name === 'hr') flow.add('rule', '***');
  else if (isCaption(element)) flow.addParagraph(emphasis(flow.capture(element.children), true));
  else renderContainer(element, flow);
}

function renderContainer(element: Element, flow: Flow): void {
  const declaration = declarationOf(element);
  if (declaration) flow.addFence(declaration);
  else if (!renderGrid(element, flow))
    flow.walk(element.name === 'section' ? signatureFirst(element) : element.children);
}

/** Rustdoc floats an item's notes before its signature, where they would read as the previous item's. */
function signatureFirst(section: Element): readonly AnyNode[] {
  const signature = childElements(section).find((child) => hasClass(child, 'code-header'));
  return signature ? [signature, ...section.children.filter((child) => child !== signature)] : section.children;
}

function renderHeading(heading: Element, flow: Flow): void {
  const level = Number(heading.name[1]);
  if (find(heading, flow.page.isCodeBlock)) {
    // A heading that was never closed has taken in what follows it.
    const end = heading.children.findIndex((child) => isElement(child) && BLOCKS.has(child.name));
    flow.addHeading(level, flow.capture(heading.children.slice(0, Math.max(end, 0))));
    flow.walk(heading.children.slice(Math.max(end, 0)));
    return;
  }
  // mkdocstrings puts labels such as "async" after the name.
  const labels = childElements(heading).find((child) => hasClass(child, 'doc-labels'));
  const isSignature = hasClass(heading, 'code-header') || hasClass(heading, 'doc-heading');
  const signature = (): string => codeWords(heading, labels).replace(/\s+/g, ' ');
  const notes = labels ? inlineText(` (${childElements(labels).map(textOf).join(', ')})`, false) : '';
  flow.addHeading(level, isSignature ? inlineCode(signature()) + notes : flow.capture(heading.children));
  if (!flow.nested) flow.page.headingLevel = level;
}

/** Old pages indent whole sections and samples with `blockquote`, which makes them no quotation. */
function renderQuote(quote: Element, flow: Flow): void {
  const [only, more] = childElements(quote);
  const onlyIndents = only && !more && (only.name === 'table' || flow.page.isCodeBlock(only));
  if (onlyIndents) flow.walk(quote.children);
  else addQuote(flow, flow.blocksOf(quote.children));
}

function isCaption(element: Element): boolean {
  const isRubric = hasClass(element, 'rubric') || (hasClass(element, 'title') && parentOf(element)?.name === 'div');
  return (CAPTIONS.has(element.name) || isRubric) && !find(element, ({ name }) => BLOCKS.has(name) && name !== 'p');
}
