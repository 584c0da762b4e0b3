import type { Store } from '@seekers/core/internal';
import type { PageContent, PageSummary, Selectors } from './page.js';

/** One page for a worker to read. It leaves the content in the store and answers with the summary. */
export interface Task {
  readonly url: string;
  readonly contentType: string;
  readonly body: Uint8Array;
  readonly selectors: Selectors;
  readonly storeFolder: string;
  readonly key: string;
  /** Identifies the body and the code that read it. What is stored under another stamp is out of date. */
  readonly stamp: string;
}

export type Format = 'html' | 'markdown' | 'other';

export interface Reading {
  readonly format: Format;
  readonly summary: PageSummary;
}

export type Answer = { readonly reading: Reading } | { readonly error: string; readonly isStorage?: boolean };

// The Markdown follows a line of JSON, as it would be slow to escape and to parse.

export function storeContent(store: Store, key: string, stamp: string, { markdown, ...rest }: PageContent): void {
  store.set(`content ${key}`, Buffer.from(`${JSON.stringify([stamp, rest])}\n`), Buffer.from(markdown));
}

export function loadContent(store: Store, key: string, stamp: string): PageContent | undefined {
  const stored = store.get(`content ${key}`);
  if (!stored) return undefined;
  const newline = stored.indexOf('\n');
  const [storedStamp, rest] = JSON.parse(stored.toString('utf8', 0, newline)) as [
    string,
    Omit<PageContent, 'markdown'>,
  ];
  return storedStamp === stamp ? { ...rest, markdown: stored.toString('utf8', newline + 1) } : undefined;
}

export function storeReading(store: Store, key: string, stamp: string, reading: Reading): void {
  store.setJson(`summary ${key}`, [stamp, reading]);
}

export function loadReading(store: Store, key: string, stamp: string): Reading | undefined {
  const [storedStamp, reading] = store.getJson<[string, Reading]>(`summary ${key}`) ?? [];
  return storedStamp === stamp ? reading : undefined;
}
