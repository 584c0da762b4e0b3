import type { Conflict } from '@seekers/core';

/** Where a document declares an API. */
export interface DocsPlace {
  /** The document's `origin`, or one of its `aliases`. */
  readonly document: string;
  /** Of the line that declares it, in the document's Markdown. */
  readonly offset: number;
}

export interface Finding {
  readonly conflict: Conflict;
  /** Each of these is given a warning. */
  readonly places: readonly DocsPlace[];
  /** The `reference` of the code's symbol. */
  readonly reference?: string | undefined;
}

interface Account {
  readonly signature: string;
  readonly description: string;
}

/** One API, as each side has it. */
export interface MergedEntry {
  readonly name: string;
  /** What it is listed under, or ''. */
  readonly module: string;
  readonly docs?: (Account & { readonly place: DocsPlace }) | undefined;
  readonly code?: (Account & { readonly reference?: string | undefined }) | undefined;
  readonly conflicts: readonly Conflict[];
}

/** The outcome of holding docs against code. */
export interface Comparison {
  /** Those most likely to mislead come first. */
  readonly findings: readonly Finding[];
  readonly entries: readonly MergedEntry[];
  /** Limits of the comparison, such as versions that differ. */
  readonly notes: readonly string[];
  /** Whose signature is shown first. The description is the other side's. */
  readonly prefers: 'code' | 'docs';
}

/** How many APIs both sides have. */
export function comparedCount({ entries }: Comparison): number {
  return entries.filter(({ docs, code }) => docs && code).length;
}
