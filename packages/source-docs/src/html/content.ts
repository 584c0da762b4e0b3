import type { CheerioAPI } from 'cheerio/slim';
import type { AnyNode, Element } from 'domhandler';
import { isNoise } from './noise.js';
import { childElements, find, hasClass, isElement, lineage, linkShare, rawText, textOf } from './tree.js';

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
  if (outermost.length > 0)
    return { nodes: outermost.length === 1 ? outermost.flatMap(withStrays) : outermost, marked: true };

  const [article, another] = matching('article');
  const whole = $.root()[0]?.children ?? [];
  if (article && !another && isWholeStory(article, whole)) return { nodes: withStrays(article), marked: true };
  return { nodes: whole, marked: false };
}

export function outerTitle($: CheerioAPI, landmarks: Element[]): string | undefined {
  const [title] = $(landmarks).filter(OUTER_TITLE).toArray();
  // Doxygen puts badges after a title.
  const words = title?.children.filter(
    (node) => !isElement(node) || !(hasClass(node, 'mlabels') || hasClass(node, 'ingroups')),
  );
  return words?.map(rawText).join('').replace(/\s+/g, ' ').trim();
}

/** Hand-written pages put real content beside the element that they mark: a title with its lead, code, whole sections. */
function withStrays(main: Element): Element[] {
  const holds = (element: Element, tag: RegExp): boolean =>
    tag.test(element.name) || find(element, ({ name }) => tag.test(name)) !== undefined;
  const isContent = (element: Element): boolean => {
    if (element.name === 'aside' || isNoise(element)) return false;
    if (holds(element, /^pre$/)) return true;
    const isSection =
      element.name === 'section'
        ? holds(element, /^h[23]$/)
        : holds(element, /^h1$/) && !holds(main, /^h1$/) && !holds(element, /^nav$/);
    return isSection && holds(element, /^p$/) && linkShare(element) < 0.4;
  };
  const nodes = [main];
  for (const inner of lineage(main)) {
    if (!inner.parent || inner.name === 'body') break;
    const siblings = childElements(inner.parent);
    nodes.unshift(...siblings.slice(0, siblings.indexOf(inner)).filter(isContent));
    nodes.push(...siblings.slice(siblings.indexOf(inner) + 1).filter(isContent));
  }
  return nodes;
}

/** An `article` may be a mere card or teaser. */
function isWholeStory(article: Element, page: readonly AnyNode[]): boolean {
  if (find(article, ({ name }) => name === 'h1')) return true;
  return textOf(article).length > page.map(textOf).join('').length * 0.7;
}

function hasText(element: Element): boolean {
  return element.children.some((child) => ('attribs' in child ? hasText(child) : /\S/.test(rawText(child))));
}
