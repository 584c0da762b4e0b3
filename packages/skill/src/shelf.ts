import { posix } from 'node:path';
import type { CodeSample, Item, Overview, Skipped } from '@seekers/core';
import { groupBy } from '@seekers/core/internal';
import type { Assets } from './assets.js';
import type { DataFiles } from './data.js';
import { Samples } from './map/samples.js';
import type { Linker } from './references/links.js';
import { parseDocument } from './references/parse.js';
import { type Reference, toReference } from './references/reference.js';
import type { Spool } from './references/spool.js';
import { type Listing, toListing } from './references/symbols.js';

/** One source's items, and the folder under `references/` that is theirs. */
export interface Collection {
  readonly folder: string;
  readonly items: AsyncIterable<Item> | Iterable<Item>;
}

export interface Api {
  readonly name: string;
  /** From the skill's folder. */
  readonly url: string;
}

/** What one source has contributed. */
export interface Shelf {
  readonly folder: string;
  readonly references: Reference[];
  readonly symbols: Listing[];
  readonly skipped: Skipped[];
  readonly samples: Samples;
  /** The code that its source has scored and let pass. */
  readonly scored: CodeSample[];
  overview?: Overview;
  index?: Reference;
  /** Its most important APIs, once their places are known. */
  apis?: Api[];
}

/** Where the files go that are no references. */
export interface Extras {
  readonly assets: Assets;
  readonly data: DataFiles;
}

/** If several sources share a collection, none of them speaks for it. */
function shared({ topics = [] }: Overview, { section, topics: more = [] }: Overview): Overview {
  return { kind: 'overview', origin: '', section, topics: [...topics, ...more] };
}

export async function fillShelf(
  { folder, items }: Collection,
  spool: Spool,
  linker: Linker,
  { assets, data }: Extras,
): Promise<Shelf> {
  const shelf: Shelf = {
    folder: posix.join('references', folder),
    references: [],
    symbols: [],
    skipped: [],
    samples: new Samples(),
    scored: [],
  };
  for await (const item of items) {
    if (item.kind === 'skipped') shelf.skipped.push(item);
    else if (item.kind === 'overview') shelf.overview = shelf.overview ? shared(shelf.overview, item) : item;
    else if (item.kind === 'data') data.add(item);
    else if (item.kind === 'asset') linker.direct(item.origin, assets.write(item, folder));
    else if (item.kind === 'symbol') {
      shelf.symbols.push(toListing(item));
      if (item.reference) linker.want(item.reference);
    } else if (item.kind === 'document') {
      const parsed = parseDocument(item.markdown);
      const reference = toReference(item, parsed, spool.put(parsed.markdown));
      linker.count(reference, parsed.marks);
      shelf.samples.consider(reference, parsed, shelf.references.push(reference) - 1, item.samples);
      for (const sample of item.samples ?? []) shelf.scored.push(sample);
    }
  }
  return shelf;
}

/** `PostgreSQL 15.4`. */
export function subjectOf({ overview }: Shelf, fallback: string): string {
  return [overview?.title ?? fallback, overview?.version].filter(Boolean).join(' ');
}

/** The first shelf on each subject. A library's docs and its code are on one. */
export function distinctShelves(shelves: readonly Shelf[], fallback: string): Shelf[] {
  const groups = groupBy(shelves, ({ overview }) => (overview?.title ?? fallback).toLowerCase());
  return [...groups.values()].map(([first]) => first);
}

export function subjectsOf(shelves: readonly Shelf[], fallback: string): string {
  return distinctShelves(shelves, fallback)
    .map((shelf) => subjectOf(shelf, fallback))
    .join(' and ');
}
