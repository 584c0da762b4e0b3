import type { Document } from '@seekers/core';
import type { FileNames } from '../names.js';
import { indexOf } from '../references/index-page.js';
import type { Linker } from '../references/links.js';
import { parseDocument } from '../references/parse.js';
import { type Reference, toReference } from '../references/reference.js';
import type { Spool } from '../references/spool.js';
import type { Comparison } from './comparison.js';
import { conflictsPage, mergedPages } from './pages.js';
import { DocsPlaces } from './places.js';

const MERGED_API = 'references/api/merged_api.md';

/** What a comparison adds to a skill: warnings in its references, the merged API, and the list of conflicts. */
export class Review {
  readonly comparison: Comparison;
  readonly conflicts: Reference | undefined;
  /** Those to be laid out with the skill's own. */
  readonly references: readonly Reference[];
  /** The merged API, or its index once `finish` has made that. */
  merged: Reference | undefined;
  readonly #modules: readonly Reference[];

  constructor(
    comparison: Comparison,
    references: readonly Reference[],
    spool: Spool,
    linker: Linker,
    names: FileNames,
  ) {
    const adopt = (document: Document, folder: string): Reference => {
      const parsed = parseDocument(document.markdown);
      // These links say nothing of how much a page matters.
      for (const { kind, value } of parsed.marks) if (kind === 'link') linker.want(value);
      return {
        ...toReference(document, parsed, spool.put(parsed.markdown)),
        file: names.claim(`${folder}/${document.path}`),
      };
    };
    const places = new DocsPlaces(references, comparison);
    const merged = mergedPages(comparison, places);
    this.comparison = comparison;
    this.conflicts =
      comparison.findings.length > 0 ? adopt(conflictsPage(comparison, places), 'references') : undefined;
    this.#modules = Array.isArray(merged) ? merged.map((each) => adopt(each, 'references/api')) : [];
    this.merged = Array.isArray(merged) ? undefined : adopt(merged, 'references/api');
    this.references = [this.conflicts ?? [], this.merged ?? [], this.#modules].flat();
    places.addWarnings(comparison, spool);
  }

  /** The index of a large API, which can be made once its files are laid out. */
  finish(names: FileNames): Reference | undefined {
    if (this.merged) return undefined;
    this.merged = indexOf('Merged API', '', this.#modules, names.claim(MERGED_API));
    return this.merged;
  }
}
