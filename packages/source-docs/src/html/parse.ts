import { type Document, DomHandler } from 'domhandler';
import { Parser } from 'htmlparser2';
import { BLOCKS, isElement, names } from './tree.js';

const MAX_DEPTH = 2000;
const SPACED_BLOCKS = names('p li ul ol dl dt dd section tr td th');
const NEED_NO_END = names(
  'html body p area base basefont br col embed frame hr img input link meta param source track wbr',
);

/** A word coloured by Pygments, Prism or highlight.js. In most docs, these are half of all elements. */
const COLOURED = /<span class="(?!ln)(?:[a-z]{1,2}\d?|pre|hljs-\w+|token [\w -]+)">([^<]*)<\/span>/g;

/** Builds the tree, and gives up at the first sign that tags are not properly nested. */
class StrictHandler extends DomHandler {
  #foreignDepth = 0;
  #codeDepth = 0;

  override onopentag(name: string, attributes: Record<string, string>): void {
    // The parser ends a paragraph before most blocks, but not before all that a browser does.
    const parent = this.tagStack.at(-1);
    const isInParagraph = isElement(parent) && parent.name === 'p' && BLOCKS.has(name);
    if (isInParagraph || this.tagStack.length > MAX_DEPTH) throw new NotWellFormed();
    if (name === 'svg' || name === 'math') this.#foreignDepth++;
    else if (name === 'pre') this.#codeDepth++;
    super.onopentag(name, attributes);
  }

  /** The line ends between blocks are a quarter of all nodes, and mean nothing outside code. */
  override ontext(text: string): void {
    const parent = this.tagStack.at(-1);
    const before = parent?.children.at(-1) ?? parent;
    const followsBlock = text === '\n' && this.#codeDepth === 0 && isElement(before) && SPACED_BLOCKS.has(before.name);
    if (!followsBlock) super.ontext(text);
  }

  override onclosetag(name = '', implied = false): void {
    const closesItself = NEED_NO_END.has(name) || this.#foreignDepth > 0;
    if (implied && !closesItself) throw new NotWellFormed();
    if (name === 'svg' || name === 'math') this.#foreignDepth--;
    else if (name === 'pre') this.#codeDepth--;
    super.onclosetag();
  }
}

class NotWellFormed extends Error {}

/**
 * Cheerio has two parsers. The fast one serves well-formed pages, as most generated ones are;
 * broken markup goes to the one that mends it as browsers do, at three times the cost.
 */
export async function parseHtml(source: string): Promise<Document> {
  const html = (source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source).replace(COLOURED, '$1');
  try {
    const handler = new StrictHandler();
    new Parser(handler).end(html);
    return handler.root;
  } catch (error) {
    if (!(error instanceof NotWellFormed)) throw error;
    return parseAsBrowser(html);
  }
}

async function parseAsBrowser(html: string): Promise<Document> {
  const [{ parse }, { adapter }] = await Promise.all([import('parse5'), import('parse5-htmlparser2-tree-adapter')]);
  let depth = 0;
  const treeAdapter: typeof adapter = {
    ...adapter,
    onItemPush: (): void => {
      if (++depth > MAX_DEPTH) throw new Error(`elements are nested more than ${MAX_DEPTH} deep`);
    },
    onItemPop: (): void => void depth--,
  };
  // XHTML pages close empty anchors in a way that HTML does not know, which would let them swallow the page.
  const closed = html.replace(/<(a|script|title|iframe)(\s[^<>]*["'\s])?\/>/g, '<$1$2></$1>');
  return parse(closed, { treeAdapter, scriptingEnabled: false });
}
