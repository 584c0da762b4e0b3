import type { Overview } from '@seekers/core';
import { type Heading, type Opening, openingOf, plainText, shorten } from '@seekers/core/internal';
import type { Crawl } from '../crawl/crawl.js';
import type { KeptPage } from '../crawl/ledger.js';
import { siteTitleOf, subjectIn, versionIn, withoutSiteTitle } from './naming.js';

const MAX_TITLE = 160;
const MAX_SUMMARY = 300;
/** A site says what its subject is within its first pages, or not at all. */
const INTRODUCTORY_PAGES = 30;
const MAX_TEXT_BEFORE_TITLE = 400;

interface Described {
  readonly title: string;
  readonly summary: string | undefined;
  readonly markdown: string;
}

/** Not a list of keywords, and not the title again. */
function isSentence(text: string | undefined): text is string {
  return (text ?? '').split(/,\s*/).some((part) => part.split(' ').length >= 3 || /[^\0-\u2e7f]{8}/.test(part));
}

/** A breadcrumb or a badge may come before the title, which a reference should open with. */
function withTitleFirst(markdown: string, heading: Heading | undefined): string {
  if (!heading || heading.start === 0 || heading.start > MAX_TEXT_BEFORE_TITLE) return markdown;
  return `${markdown.slice(heading.start, heading.end)}\n\n${markdown.slice(0, heading.start).trimEnd()}${markdown.slice(heading.end)}`;
}

/** Titles and summaries, which take a view of the whole site: what every page says is no page's own. */
export class Describer {
  readonly #crawl: Crawl;
  readonly #pages: readonly KeptPage[];
  readonly #siteTitle: string | undefined;
  readonly #counts = new Map<string, number>();
  readonly #introductions: Opening[] = [];

  constructor(pages: readonly KeptPage[], crawl: Crawl) {
    this.#crawl = crawl;
    this.#pages = pages;
    this.#siteTitle = siteTitleOf(pages.map(({ facts }) => facts.windowTitle));
    for (const { facts } of pages) {
      for (const text of new Set([facts.windowTitle, facts.heading, facts.description])) {
        if (text) this.#counts.set(text, (this.#counts.get(text) ?? 0) + 1);
      }
    }
  }

  /** `given` is a title that beats any other. Call this for the pages in their order. */
  describe(page: KeptPage, given: string | undefined, markdown: string): Described {
    const opening = openingOf(markdown);
    if (this.#introductions.length < INTRODUCTORY_PAGES) this.#introductions.push(opening);
    const title = given ?? this.#titleOf(page, opening);
    const [first] = opening.headings;
    const { description } = page.facts;
    const summary =
      opening.sentences[0] ?? (this.#isOwn(description) && isSentence(description) ? description : undefined);
    return {
      title: shorten(title, MAX_TITLE),
      summary: summary && shorten(summary.replace(/\s+/g, ' '), MAX_SUMMARY),
      markdown: withTitleFirst(markdown, first && plainText(first.text) === title ? first : undefined),
    };
  }

  /** Call this last. */
  overview(): Overview {
    const { scope, llmsTxt } = this.#crawl;
    const [folder] = scope.folders;
    const { siteName, windowTitle, heading, description } = this.#pages[0]?.facts ?? {};
    const names = [siteName, this.#siteTitle, llmsTxt?.title, windowTitle, heading].filter(
      (name) => name !== undefined,
    );
    const title = names.map(subjectIn).find(Boolean) ?? '';
    // A number before the subject's name counts chapters.
    const versions = names.map((name) =>
      name.includes(title) ? versionIn(name.slice(name.indexOf(title))) : undefined,
    );
    const defines = (sentence: string): boolean =>
      sentence.toLowerCase().startsWith(title.toLowerCase()) &&
      /^\S*(?: \([^()]*\))?,? (?:is|are) (?:an?|the)\b/.test(sentence.slice(title.length));
    const definition = this.#introductions.flatMap(({ sentences }) => sentences).find(defines);
    const summary = [
      llmsTxt?.summary,
      definition,
      description,
      this.#introductions[0]?.sentences.find((text) => /[.。…]$/.test(text)),
    ].find((text) => isSentence(text) && !names.includes(text));
    return {
      kind: 'overview',
      title: shorten(title, 80) || undefined,
      origin: folder.href,
      version: versions.find(Boolean) ?? /\/v?(\d+(?:\.[\dx]+)*)\//.exec(folder.pathname)?.[1],
      summary: summary && shorten(summary.replace(/\s+/g, ' '), MAX_SUMMARY),
    };
  }

  #isOwn(text: string | undefined): text is string {
    return Boolean(text) && (this.#counts.get(text ?? '') ?? 0) <= Math.max(1, this.#pages.length / 3);
  }

  /** A heading is the title if the window agrees or it plainly heads the page. Else it may be a first section's. */
  #titleOf({ facts, url }: KeptPage, { headings }: Opening): string {
    const window = withoutSiteTitle(facts.windowTitle, this.#siteTitle);
    const tops = headings.filter(({ level }) => level === 1);
    const first = tops[0] ?? headings[0];
    const inner = first && plainText(first.text);
    const heading = [first?.level === 1 ? inner : undefined, facts.heading, inner].find(
      (text) => text && (!this.#counts.has(text) || this.#isOwn(text)),
    );
    if (!heading) return (this.#isOwn(facts.windowTitle) ? window : inner) || window || url.pathname;
    const agrees = window.includes(heading) || heading.includes(window);
    const headsPage = heading === inner && first?.start === 0 && tops.length === 1;
    return agrees || headsPage || !this.#isOwn(facts.windowTitle) ? heading : window;
  }
}
