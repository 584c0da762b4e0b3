import type { CheerioAPI } from 'cheerio/slim';
import type { AnyNode, Element } from 'domhandler';
import { find, lineage, rawText, textOf } from './tree.js';

export interface Content {
  readonly nodes: readonly AnyNode[];
  /** Whether the page or the user marked these as the content, rather than their being the whole body. */
  readonly marked: boolean;
}

/** Containers that hold a generator's content and nothing else, so they beat the `main` around them. */
const GENERATED = [
  '[itemprop=articleBody]',
  '.theme-doc-markdown',
  'article.md-content__inner',
  'main > .vp-doc',
  '#VPContent.is-home',
  'section#main-content',
  '#apicontent',
  '.header + .contents',
  '.bodywrapper > .body',
].join();

/** Where generators put a title that stands outside their content. */
const OUTER_TITLE = '.headertitle > .title, h1';

/** The first selector of a list that matches wins, as such lists run from exact to general. */
export function selectFirst($: CheerioAPI, selectors: string): Element[] {
  for (const selector of selectors.split(/,(?![^([]*[)\]])/)) {
    const found = new Set($<Element, string>(selector.trim()).toArray());
    const outermost = [...found].filter(
      (element) =>
        !lineage(element)
          .slice(1)
          .some((each) => found.has(each)),
    );
    if (outermost.some(hasText)) return outermost;
  }
  return [];
}

export function detectContent($: CheerioAPI, landmarks: Element[]): Content {
  const matching = (selector: string): Element[] => $(landmarks).filter(selector).toArray().filter(hasText);
  const generated = $(landmarks).filter(GENERATED).toArray();
  if (generated.length === 1) return { nodes: generated, marked: true };

  const mains = matching('main, [role=main]');
  const outermost = mains.filter(
    (main) =>
      !lineage(main)
        .slice(1)
        .some((each) => mains.includes(each)),
  );
  if (outermost.length > 0) return { nodes: outermost, marked: true };

  const [article, another] = matching('article');
  const whole = $.root()[0]?.children ?? [];
  if (article && !another && isWholeStory(article, whole)) return { nodes: [article], marked: true };
  return { nodes: whole, marked: false };
}

export function outerTitle($: CheerioAPI, landmarks: Element[]): string | undefined {
  const [title] = $(landmarks).filter(OUTER_TITLE).toArray();
  return title && textOf(title);
}

/** An `article` may be a mere card or teaser. */
function isWholeStory(article: Element, page: readonly AnyNode[]): boolean {
  if (find(article, ({ name }) => name === 'h1')) return true;
  return textOf(article).length > page.map(textOf).join('').length * 0.7;
}

function hasText(element: Element): boolean {
  return element.children.some((child) => ('attribs' in child ? hasText(child) : /\S/.test(rawText(child))));
}
