import type { Snippet } from '../usage/snippets.js';
import type { Unit } from './model.js';

/** One file for a worker to parse. Its texts have had their secrets masked. */
export interface Job {
  readonly path: string;
  readonly language: string;
  /** To read declarations from: the language's prepared form of the source, and the same as the parser sees it. */
  readonly api?: { readonly prepared: string; readonly hollow: string | undefined } | undefined;
  /** To find tests in. */
  readonly whole?: string | undefined;
}

export interface Parsed {
  readonly units: readonly Unit[];
  readonly snippets: readonly Snippet[];
  /** Why it was not read, or not all of it. */
  readonly fault?: string | undefined;
}
