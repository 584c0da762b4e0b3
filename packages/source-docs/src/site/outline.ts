import { groupBy } from '@seekers/core/internal';
import type { Crawl } from '../crawl/crawl.js';
import type { KeptPage } from '../crawl/ledger.js';
import { foldersOf, pathOf, segmentsOf } from './paths.js';

/** A page, or a section that has a name but no page. */
export type Section = KeptPage | string;

export interface Placed {
  readonly page: KeptPage;
  readonly path: string;
  /** The sections that hold it, outermost first. Those that are pages come before it in the outline. */
  readonly within: readonly Section[];
}

interface Branch {
  readonly section: Section;
  readonly children: Map<Section, Branch>;
}

const MAX_DEPTH = 8;
const MAX_LISTERS = 4;
/** Headings in llms.txt that sort nothing. */
const BLAND_SECTION = /^(?:docs?|documentation|pages|optional|table of contents)$/i;

/** The order of the "next" links where there are any, and otherwise that in which the pages were met. */
function readingOrder(pages: readonly KeptPage[], find: (url: string | undefined) => KeptPage | undefined): KeptPage[] {
  const followers = new Set(pages.map(({ facts }) => find(facts.navigation.next)));
  const heads = pages.filter((page, index) => index === 0 || !followers.has(page));
  const ordered = new Set<KeptPage>();
  for (const head of [...heads, ...pages]) {
    for (let page: KeptPage | undefined = head; page && !ordered.has(page); page = find(page.facts.navigation.next))
      ordered.add(page);
  }
  return [...ordered];
}

function folderTitle(name: string): string {
  const words = name.replace(/[-_]+/g, ' ').trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Arranges a site's pages as the site itself does, section by section. */
export function outlineSite(pages: readonly KeptPage[], { ledger, scope, llmsTxt }: Crawl): Placed[] {
  const present = new Set(pages);
  const find = (url: string | undefined): KeptPage | undefined => {
    const page = url ? ledger.at(new URL(url)) : undefined;
    return page && present.has(page) ? page : undefined;
  };
  const ordered = readingOrder(pages, find);
  const segments = new Map(ordered.map((page) => [page, segmentsOf(page.url, scope.folders[0])]));
  const folders = foldersOf(segments.values());
  const byPath = new Map(ordered.map((page) => [segments.get(page)?.join('/'), page]));
  const home = byPath.get('');
  const llmsSections = new Map(llmsTxt?.entries.map(({ url, section }) => [ledger.twinOf(url), section]));
  const trails = new Map<KeptPage, Section[]>();
  // What many pages list is the site's menu, which says nothing of where a page belongs.
  const listings = groupBy(
    pages.flatMap(({ facts }) => facts.navigation.listed ?? []),
    (url) => url,
  );
  const isInMenu = (url: string): boolean => (listings.get(url)?.length ?? 0) > MAX_LISTERS;
  const listers = new Map<KeptPage, KeptPage>();

  const below = (page: KeptPage): Section[] => (page === home ? [] : [...(trails.get(page) ?? []), page]);
  const folderTrail = (path: readonly string[]): Section[] =>
    path.slice(0, -1).map((name, depth) => byPath.get(path.slice(0, depth + 1).join('/')) ?? folderTitle(name));

  /** In turn: the page's "up" link, the site's menu, llms.txt, the last page to list it, and its folders. */
  const trailOf = (page: KeptPage): Section[] => {
    const { up, sections = [] } = page.facts.navigation;
    const parent = find(up);
    if (parent && trails.has(parent)) return below(parent);
    const menu = sections
      .map(({ label, url }) => find(url) ?? label)
      .filter((section) => section !== page && section !== home);
    if (menu.length > 0) return menu;
    const llmsSection = llmsSections.get(page);
    if (llmsSection && !BLAND_SECTION.test(llmsSection)) return [llmsSection];
    const byFolder = folderTrail(segments.get(page) ?? []);
    const lister = listers.get(page);
    const isNeighbour =
      lister &&
      folderTrail(segments.get(lister) ?? []).at(-1) === byFolder.at(-1) &&
      !folders.has(segments.get(lister)?.join('/') ?? '');
    if (lister && isNeighbour) return below(lister);
    const index = byFolder.at(-1);
    return typeof index === 'object' && trails.has(index) ? below(index) : byFolder;
  };

  const root: Branch = { section: '', children: new Map() };
  for (const page of ordered) {
    const trail = trailOf(page).slice(0, MAX_DEPTH);
    trails.set(page, trail);
    for (const url of page.facts.navigation.listed ?? []) {
      const listed = find(url);
      if (listed && !isInMenu(url)) listers.set(listed, page);
    }
    [...trail, page].reduce(branchFor, root);
  }

  const placed = new Map<KeptPage, Placed>();
  const walk = ({ section, children }: Branch, within: readonly Section[]): void => {
    if (typeof section !== 'string' && !placed.has(section)) {
      placed.set(section, { page: section, path: pathOf(segments.get(section) ?? [], folders), within });
    }
    for (const child of children.values()) walk(child, [...within, section]);
  };
  for (const child of root.children.values()) walk(child, []);
  return [...placed.values()];
}

function branchFor(parent: Branch, section: Section): Branch {
  const branch = parent.children.get(section) ?? { section, children: new Map() };
  parent.children.set(section, branch);
  return branch;
}
