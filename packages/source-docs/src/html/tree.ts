import type { AnyNode, Element, ParentNode, Text } from 'domhandler';

export function names(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

export const HEADINGS = names('h1 h2 h3 h4 h5 h6');

export const BLOCKS = names(`
  address article aside blockquote body caption center dd details dir div dl dt fieldset figcaption figure footer
  form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol p pre section summary table tbody td
  tfoot th thead tr ul xmp`);

export function isElement(node: AnyNode | null | undefined): node is Element {
  return node != null && (node.type === 'tag' || node.type === 'script' || node.type === 'style');
}

export function isText(node: AnyNode): node is Text {
  return node.type === 'text';
}

export function childElements(parent: ParentNode): Element[] {
  return parent.children.filter(isElement);
}

export function parentOf(node: AnyNode): Element | undefined {
  return isElement(node.parent) ? node.parent : undefined;
}

/** The element and those around it, innermost first. */
export function lineage(element: Element): Element[] {
  const line: Element[] = [];
  for (let at: Element | undefined = element; at; at = parentOf(at)) line.push(at);
  return line;
}

const NO_CLASSES: readonly string[] = [];
const splitClasses = new Map<string, readonly string[]>();

/** Sites repeat a few class attributes very often, so each is split once. */
export function classesOf(element: Element): readonly string[] {
  const attribute = element.attribs.class;
  if (!attribute) return NO_CLASSES;
  let classes = splitClasses.get(attribute);
  if (!classes) {
    if (splitClasses.size > 5000) splitClasses.clear();
    // A copy, because a slice would keep the whole page that it came from alive.
    const copy = Buffer.from(attribute).toString();
    classes = copy.trim().split(/\s+/);
    splitClasses.set(copy, classes);
  }
  return classes;
}

export function hasClass(element: Element, wanted: string | ReadonlySet<string>): boolean {
  const classes = classesOf(element);
  return typeof wanted === 'string' ? classes.includes(wanted) : classes.some((name) => wanted.has(name));
}

export function find(parent: ParentNode, test: (element: Element) => boolean): Element | undefined {
  for (const child of parent.children) {
    if (!isElement(child)) continue;
    const found = test(child) ? child : find(child, test);
    if (found) return found;
  }
  return undefined;
}

/** The outermost elements that pass the test. */
export function findAll(parent: ParentNode, test: (element: Element) => boolean, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (!isElement(child)) continue;
    if (test(child)) found.push(child);
    else findAll(child, test, found);
  }
  return found;
}

export function rawText(node: AnyNode): string {
  if (isText(node)) return node.data;
  if (!isElement(node) || node.name === 'script' || node.name === 'style') return '';
  let text = '';
  for (const child of node.children) text += rawText(child);
  return text;
}

export function textOf(node: AnyNode): string {
  return rawText(node)
    .replace(/[\s\u200b]+/g, ' ')
    .trim();
}

/** The share of an element's text that lies in links. */
export function linkShare(element: Element): number {
  const letters = (node: AnyNode): number => rawText(node).replace(/\s+/g, '').length;
  const links = findAll(element, (each) => each.name === 'a' && each.attribs.href !== undefined);
  return links.reduce((sum, each) => sum + letters(each), 0) / Math.max(letters(element), 1);
}
