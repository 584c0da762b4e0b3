import { codeFence } from '@seekers/core/internal';
import type { Element } from 'domhandler';
import { isNoise } from '../html/noise.js';
import { BLOCKS, childElements, classesOf, find, hasClass, isElement, isText, names, rawText } from '../html/tree.js';
import type { Flow } from './flow.js';
import { inlineCode } from './inline.js';
import { languageOf } from './language.js';

const PREFORMATTED = names('pre xmp listing textarea');
const GUTTERS = names(`
  ln lnt gutter line-number linenumber line-no rouge-gutter react-syntax-highlighter-line-number
  copy copy-code toolbar buttons twoslash-popup-container`);
const LINES = names('line code-line token-line ec-line cm-line');

export function isCodeBlock(element: Element): boolean {
  if (PREFORMATTED.has(element.name)) return true;
  // Doxygen writes code as a stack of `div`s.
  return (
    element.name === 'div' &&
    hasClass(element, 'fragment') &&
    childElements(element).some((each) => hasClass(each, 'line'))
  );
}

function isDecoration(element: Element): boolean {
  const { name } = element;
  if (name === 'script' || name === 'svg' || name === 'button') return true;
  return hasClass(element, GUTTERS) || (name !== 'a' && isNoise(element));
}

/** The text of code as a browser lays it out, where lines may be elements rather than end in newlines. */
class CodeText {
  text = '';
  /** What came last: nothing on this line yet, text, or the end of an element that is a line. */
  #state: 'fresh' | 'text' | 'closed' = 'fresh';
  readonly #keepsSpace: boolean;

  constructor(keepsSpace: boolean) {
    this.#keepsSpace = keepsSpace;
  }

  read(parent: Element): void {
    const hasLines = !this.#keepsSpace && parent.children.some((node) => isElement(node) && hasClass(node, LINES));
    for (const node of parent.children) {
      if (isText(node)) {
        if (!hasLines || node.data.trim() !== '') this.#write(node.data);
      } else if (!isElement(node) || isDecoration(node)) continue;
      else if (node.name === 'br') this.#write('\n');
      else if (BLOCKS.has(node.name) && node.name !== 'td') this.#readLine(node);
      else if (hasClass(node, LINES)) this.#readSpanLine(node);
      else this.read(node);
    }
  }

  #readLine(line: Element): void {
    if (this.#state !== 'fresh') this.#write('\n');
    const start = this.text.length;
    this.#markChange(line);
    this.read(line);
    if (this.#state !== 'fresh') this.#state = 'closed';
    else if (this.text.length === start && hasClass(line, LINES)) this.#write('\n');
  }

  /** A `span` is a line by the site's style sheet when the next line follows it with no newline between. */
  #readSpanLine(line: Element): void {
    const start = this.text.length;
    this.#markChange(line);
    this.read(line);
    const isEnded = this.#state === 'fresh' && this.text.length > start;
    if (!isEnded && isElement(line.next) && hasClass(line.next, LINES)) this.#write('\n');
  }

  /** Shiki shows a diff by colour alone. Without the sign, old and new lines would read as one program. */
  #markChange(line: Element): void {
    const classes = classesOf(line);
    const isChange = classes.includes('diff') || (classes.includes('ec-line') && classes.includes('highlight'));
    if (!isChange || /^\s*[+-]/.test(rawText(line))) return;
    if (classes.includes('remove') || classes.includes('del')) this.#write('-');
    else if (classes.includes('add') || classes.includes('ins')) this.#write('+');
  }

  #write(text: string): void {
    if (text === '') return;
    this.text += this.#state === 'closed' && text[0] !== '\n' ? `\n${text}` : text;
    this.#state = text.endsWith('\n') ? 'fresh' : 'text';
  }
}

function codeOf(element: Element): string {
  const reader = new CodeText(PREFORMATTED.has(element.name) || element.name === 'code');
  reader.read(element);
  return reader.text
    .replaceAll('\u00a0', ' ')
    .replace(/^(?:[ \t]*\n)+/, '')
    .trimEnd();
}

/** Code that is set in lines, not in a `pre`, and has no indentation to lose, so it can stand in a table cell. */
export function isFlatCode(element: Element): boolean {
  return (
    !PREFORMATTED.has(element.name) &&
    !find(element, ({ name }) => name === 'pre') &&
    !/^\s+\S/m.test(codeOf(element).replace(/\n+/g, '\n'))
  );
}

/** One `pre` can hold several variants of a sample, each a `code` with its own language. */
function variantsOf(block: Element): Element[] {
  const variants = childElements(block).filter((child) => child.name === 'code');
  const kinds = new Set(variants.map((variant) => variant.attribs.class ?? ''));
  const allNamed = [...kinds].every((kind) => kind.includes('language-'));
  return variants.length > 1 && kinds.size > 1 && allNamed ? variants : [block];
}

export function renderCodeBlock(element: Element, flow: Flow): void {
  // A wrapper that a user's selector matched holds captions and buttons too.
  if (!PREFORMATTED.has(element.name) && find(element, ({ name }) => name === 'pre')) {
    flow.block(element, () => flow.walk(element.children));
    return;
  }
  for (const variant of variantsOf(element)) {
    const code = codeOf(variant);
    if (code === '') continue;
    if (flow.inline) flow.write(inlineCode(code));
    else flow.block(element, () => flow.addFence(codeFence(code, languageOf(variant, code))));
  }
}

/** The text of inline code or a signature, without controls such as permalinks. */
export function codeWords(element: Element): string {
  let text = '';
  for (const node of element.children) {
    if (isText(node)) text += node.data;
    else if (!isElement(node) || node.name === 'script' || node.name === 'svg' || isNoise(node)) continue;
    else if (node.name === 'br' || BLOCKS.has(node.name)) text += ` ${codeWords(node)} `;
    else text += codeWords(node);
  }
  return text;
}
