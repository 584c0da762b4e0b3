import { destination } from '@seekers/core/internal';
import type { Element } from 'domhandler';
import { BLOCKS, find, findAll, HEADINGS, hasClass, lineage, textOf } from '../html/tree.js';
import { codeWords } from './code.js';
import type { Flow } from './flow.js';
import { emphasis, image, inlineCode, inlineText, linked, tagged } from './inline.js';

type Rule = (element: Element, flow: Flow) => void;

function holdsBlocks(element: Element, flow: Flow): boolean {
  return !flow.inline && find(element, ({ name }) => BLOCKS.has(name)) !== undefined;
}

/** Formatting that was left open around whole blocks is given up, to keep the blocks. */
function formatting(format: (inner: string) => string): Rule {
  return (element, flow) => {
    if (holdsBlocks(element, flow)) flow.walk(element.children);
    else flow.write(format(flow.capture(element.children)));
  };
}

function renderLink(link: Element, flow: Flow): void {
  const { href } = link.attribs;
  const url = href === undefined || flow.inLink ? undefined : flow.page.resolve(href);
  const isOwnHeading = flow.inline && url?.[0] === '#' && lineage(link).some(({ name }) => HEADINGS.has(name));
  if (url === undefined || isOwnHeading) flow.walk(link.children);
  else if (holdsBlocks(link, flow)) {
    flow.cardLink = url[0] === '#' ? undefined : url;
    flow.walk(link.children);
    flow.cardLink = undefined;
  } else {
    flow.inLink = true;
    const label = flow.capture(link.children);
    flow.inLink = false;
    flow.write(linked(label, destination(url)));
  }
}

function renderCode(code: Element, flow: Flow): void {
  if (holdsBlocks(code, flow)) {
    flow.walk(code.children);
    return;
  }
  const text = inlineCode(codeWords(code));
  const inner = findAll(code, ({ attribs }) => attribs.href !== undefined || attribs.id !== undefined);
  for (const { attribs } of inner) if (attribs.id) flow.page.anchors.push(attribs.id);
  // A link cannot stand inside a code span, but one that opens the code can stand around it.
  const [first] = inner;
  const opens = first?.attribs.href !== undefined && !flow.inLink && textOf(code).startsWith(textOf(first) || '\0');
  const url = opens ? flow.page.resolve(first.attribs.href ?? '') : undefined;
  const isOwnHeading = url?.[0] === '#' && lineage(code).some(({ name }) => HEADINGS.has(name));
  flow.write(url && !isOwnHeading ? linked(text, destination(url)) : text);
}

function renderImage({ attribs }: Element, flow: Flow): void {
  const alt = inlineText(attribs.alt ?? '', true).trim();
  const sources = [attribs['data-src'], attribs.src, attribs.srcset?.trim().split(/\s/)[0]];
  const url = sources.map((source) => source && flow.page.resolve(source)).find(Boolean);
  flow.write(url ? image(alt, destination(url)) : alt);
}

function renderEmbed(element: Element, flow: Flow): void {
  const { src, data, title } = element.attribs;
  const source = src ?? data ?? find(element, ({ name }) => name === 'source')?.attribs.src;
  const url = source && !flow.inLink ? flow.page.resolve(source) : undefined;
  if (url) flow.write(` ${linked(inlineText(title || `Embedded ${element.name}`, true), destination(url))} `);
}

/** Icons say nothing, but the labels of a diagram do. */
function renderDrawing(svg: Element, flow: Flow): void {
  const labels = findAll(svg, ({ name }) => name === 'text' || name.toLowerCase() === 'foreignobject')
    .map(textOf)
    .filter(Boolean);
  if (labels.length > 1) flow.write(inlineText(` (Diagram: ${labels.join(' ')}) `, flow.inLink));
}

function renderInput({ attribs, parent }: Element, flow: Flow): void {
  const isTask = attribs.type === 'checkbox' && attribs.disabled !== undefined && parent !== null && !flow.inLink;
  if (isTask) flow.write(attribs.checked === undefined ? '[ ] ' : '[x] ');
}

const strong = formatting((inner) => emphasis(inner, true));
const italic = formatting((inner) => emphasis(inner, false));
const struck = formatting((inner) => tagged(inner, 'del'));

/** How each element that stands within a line is written. Any other just shows its content. */
export const PHRASING: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    a: renderLink,
    b: strong,
    strong,
    em: italic,
    // AsciiDoc draws the steps of a menu path with an icon.
    i: (element, flow) => (hasClass(element, 'caret') ? flow.write(' > ') : italic(element, flow)),
    var: italic,
    dfn: italic,
    cite: italic,
    del: struck,
    s: struck,
    strike: struck,
    sup: formatting((inner) => tagged(inner, 'sup')),
    sub: formatting((inner) => tagged(inner, 'sub')),
    q: formatting((inner) => `“${inner}”`),
    code: renderCode,
    tt: renderCode,
    kbd: renderCode,
    samp: renderCode,
    br: (_, flow) => flow.write('\n'),
    img: renderImage,
    svg: renderDrawing,
    input: renderInput,
    iframe: renderEmbed,
    video: renderEmbed,
    audio: renderEmbed,
    embed: renderEmbed,
    object: renderEmbed,
    script: () => {},
  }),
);
