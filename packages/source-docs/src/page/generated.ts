// Pages that generators derive from the real ones. Where a name could also be an author's, the page's
// content has to agree.

import type { AnyNode, Element } from 'domhandler';
import { find, isElement, linkShare, textOf } from '../html/tree.js';

const SOURCE_VIEW = /\/(?:_sources|_modules|src-html)\/|\/src\/.*\.rs\.html$|_8\w+_source\.html$/;
const SURE_INDEX =
  /\/(?:genindex[^/]*|[a-z]+-modindex|api-index-[\w-]+|doc-index[^/]*|bookindex|index-all|allclasses[^/]*|(?:overview|package)-tree|package-use)(?:\.html)?\/?$|\/(?:class-use|index-files)\//;
const DOXYGEN_INDEX =
  /\/(?:(?:functions|globals|namespacemembers)(?:_\w+|_~)?|[^/]+-members|classes|inherits|graph_legend|doxygen_crawl)\.html$/;
const LIKELY_INDEX = /\/(?:contents|toc|all|sitemap|ix\d+|keyword_index)(?:\.html?)?(?:\.\w\w)?\/?$/i;
const TOOL_PAGE = /\/(?:search|settings)(?:\.html?|\.php)?\/?$/;

/** The pages that Doxygen's menu leads to. The menu itself is drawn by a script. */
export const DOXYGEN_MENU = ['pages', 'topics', 'modules', 'namespaces', 'annotated', 'files', 'examples'].map(
  (name) => `${name}.html`,
);

export function isSourceView(url: URL): boolean {
  return SOURCE_VIEW.test(url.pathname);
}

export function isIndexByName(url: URL, isDoxygen: boolean): boolean {
  return SURE_INDEX.test(url.pathname) || (isDoxygen && DOXYGEN_INDEX.test(url.pathname));
}

/** Whether a page with a name such as `contents` or `search` is the index that it sounds like. */
export function isIndexByContent(url: URL, content: readonly AnyNode[]): boolean {
  const roots = content.filter(isElement);
  if (TOOL_PAGE.test(url.pathname)) return roots.map(textOf).join('').length < 300 && roots.some(isSearchTool);
  return LIKELY_INDEX.test(url.pathname) && roots.length > 0 && roots.every((root) => linkShare(root) > 0.7);
}

function isSearchTool(root: Element): boolean {
  return find(root, ({ name }) => name === 'input' || name === 'script' || name === 'noscript') !== undefined;
}
