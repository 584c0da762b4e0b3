import type { Overview } from '@seekers/core';
import { eachLine, plainText, shorten } from '@seekers/core/internal';
import type { Crawl } from '../crawl/crawl.js';
import type { KeptPage } from '../crawl/ledger.js';
import type { PageContent } from '../page/page.js';
import { nameFromUrl, siteTitleOf, subjectIn, versionIn, withoutSiteTitle } from './naming.js';

const OPENING = 4000;
const MAX_TITLE = 160;
const MAX_SUMMARY = 200;
const NOT_PROSE = /^(?:[\s#>|<]|[-*+] |\d+[.)] |!\[|\[!|:::|import |export |\*\*[^*]+:?\*\*:? ?(?:\[|$))/;
const ASIDE =
  /^(?:source(?: code)?|authors?|release|date|(?:added|new|changed) in|copyright|last (?:updated|modified)|table of contents|available languages)\b|^©/i;

/** The first sentence that says something, if the text opens with one. */
function openingSentence(markdown: string): string | undefined {
  const paragraphs: string[] = [];
  let isOpen = false;
  eachLine(markdown.slice(0, OPENING), (line, _start, kind) => {
    const text = line.replace(/^(?:<a id="[^"]*"><\/a>)+/, '');
    const isProse = kind === 'text' && !NOT_PROSE.test(text);
    if (isProse) paragraphs.push(isOpen ? `${paragraphs.pop()} ${text}` : text);
    isOpen = isProse;
  });
  for (const paragraph of paragraphs) {
    const text = plainText(paragraph);
    const unlinked = plainText(paragraph.replace(/\[[^[\]]*\]\([^()]*\)/g, ''));
    if (text.length < 25 || unlinked.length < text.length / 2 || ASIDE.test(text)) continue;
    return shorten(
      /^.{25,}?(?:(?<!\b(?:e\.g|i\.e|vs|etc))[.!?](?= \p{Lu}|$)|。)/u.exec(text)?.[0] ?? text,
      MAX_SUMMARY,
    );
  }
  return undefined;
}

function firstHeading(markdown: string): { text: string; level: number; isFirst: boolean } | undefined {
  const headings: { text: string; level: number; isFirst: boolean }[] = [];
  eachLine(markdown.slice(0, OPENING), (line, start, kind) => {
    const [, hashes, text = ''] = (kind === 'text' && /^(#{1,6}) +(.*)/.exec(line)) || [];
    if (hashes) headings.push({ text: plainText(text), level: hashes.length, isFirst: start === 0 });
  });
  return headings.find(({ level }) => level === 1) ?? headings[0];
}

/** Titles and summaries, which take a view of the whole site: what every page says is no page's own. */
export class Describer {
  readonly #siteTitle: string | undefined;
  readonly #descriptions = new Map<string | undefined, number>();
  readonly #windowTitles = new Map<string, number>();

  constructor(pages: readonly KeptPage[]) {
    this.#siteTitle = siteTitleOf(pages.map(({ facts }) => facts.windowTitle));
    for (const { facts } of pages) {
      this.#descriptions.set(facts.description, (this.#descriptions.get(facts.description) ?? 0) + 1);
      this.#windowTitles.set(facts.windowTitle, (this.#windowTitles.get(facts.windowTitle) ?? 0) + 1);
    }
  }

  title({ facts, url }: KeptPage, content: PageContent, markdown: string): string {
    const heading = firstHeading(markdown);
    const isOwnWindow = this.#windowTitles.get(facts.windowTitle) === 1;
    const window = withoutSiteTitle(facts.windowTitle, this.#siteTitle);
    const candidates = [
      content.title,
      heading?.level === 1 && heading.text,
      content.outerTitle !== this.#siteTitle && window.includes(content.outerTitle ?? '\0') && content.outerTitle,
      heading?.isFirst && (window.includes(heading.text) || !isOwnWindow) && heading.text,
      isOwnWindow && window,
      heading?.text,
      window,
    ];
    return shorten(candidates.find((text): text is string => Boolean(text)) ?? url.pathname, MAX_TITLE);
  }

  summary({ facts }: KeptPage, markdown: string): string | undefined {
    const description =
      this.#descriptions.get(facts.description) === 1 ? facts.description?.replace(/\s+/g, ' ') : undefined;
    return openingSentence(markdown) ?? (description && shorten(description, MAX_SUMMARY));
  }

  overview(home: KeptPage, markdown: string, { scope, llmsTxt }: Crawl): Overview {
    const [folder] = scope.folders;
    const { siteName, windowTitle, description } = home.facts;
    const names = [siteName, this.#siteTitle, llmsTxt?.title, windowTitle, firstHeading(markdown)?.text].filter(
      (name) => name !== undefined,
    );
    const title = names.map(subjectIn).find(Boolean) ?? nameFromUrl(folder);
    const versionFolder = /\/v?(\d+(?:\.[\dx]+)*)\//.exec(folder.pathname)?.[1];
    const summary =
      llmsTxt?.summary ?? ((description?.length ?? 0) >= 15 ? description : undefined) ?? openingSentence(markdown);
    return {
      kind: 'overview',
      title: shorten(title, 80),
      origin: folder.href,
      // A number before the subject's name counts chapters.
      version:
        names
          .map((name) => (name.includes(title) ? versionIn(name.slice(name.indexOf(title))) : undefined))
          .find(Boolean) ?? versionFolder,
      summary: summary && shorten(summary.replace(/\s+/g, ' '), 300),
    };
  }
}
