import { type Document, DomHandler } from 'domhandler';
import { Parser } from 'htmlparser2';
import { names } from './tree.js';

const MAX_DEPTH = 2000;
const VOID = names('area base basefont br col embed frame hr img input link meta param source track wbr');

/** Builds the tree, and gives up at the first sign that tags are not properly nested. */
class StrictHandler extends DomHandler {
  #foreignDepth = 0;

  override onopentag(name: string, attributes: Record<string, string>, implied?: boolean): void {
    if (implied || this.tagStack.length > MAX_DEPTH) throw new NotWellFormed();
    if (name === 'svg' || name === 'math') this.#foreignDepth++;
    super.onopentag(name, attributes);
  }

  override onclosetag(name = '', implied = false): void {
    const closesItself = VOID.has(name) || this.#foreignDepth > 0 || name === 'body' || name === 'html';
    if (implied && !closesItself) throw new NotWellFormed();
    if (name === 'svg' || name === 'math') this.#foreignDepth--;
    super.onclosetag();
  }
}

class NotWellFormed extends Error {}

/**
 * Cheerio has two parsers. The fast one serves well-formed pages, as most generated ones are;
 * broken markup goes to the one that mends it as browsers do, at three times the cost.
 */
export async function parseHtml(source: string): Promise<Document> {
  const html = source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source;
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
