import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { Spot } from '../page/page.js';
import { spotOf } from './destinations.js';

const MAX_OUTLINE_DEPTH = 12;

export interface Bookmark extends Spot {
  readonly title: string;
  /** From 1. */
  readonly depth: number;
}

/** What a PDF says of itself. */
export interface About {
  readonly pageCount: number;
  readonly title: string;
  readonly subject: string;
  readonly isEncrypted: boolean;
  readonly outline: readonly Bookmark[];
}

interface OutlineNode {
  readonly title: string;
  readonly dest: unknown;
  readonly items: readonly OutlineNode[];
}

function tidy(text: unknown): string {
  return typeof text === 'string' ? text.replace(/[\s\p{Cc}]+/gu, ' ').trim() : '';
}

async function bookmarks(
  document: PDFDocumentProxy,
  nodes: readonly OutlineNode[],
  depth: number,
): Promise<Bookmark[]> {
  const lists: Bookmark[][] = [];
  for (const { title, dest, items } of depth > MAX_OUTLINE_DEPTH ? [] : nodes) {
    const inner = await bookmarks(document, items, depth + 1);
    const spot = (await spotOf(document, dest)) ?? inner[0];
    lists.push(spot && tidy(title) ? [{ page: spot.page, y: spot.y, title: tidy(title), depth }] : [], inner);
  }
  return lists.flat();
}

export async function readAbout(document: PDFDocumentProxy): Promise<About> {
  const info: Readonly<Record<string, unknown>> = { ...(await document.getMetadata().catch(() => undefined))?.info };
  return {
    pageCount: document.numPages,
    title: tidy(info.Title),
    subject: tidy(info.Subject),
    isEncrypted: Boolean(info.EncryptFilterName),
    outline: await bookmarks(document, (await document.getOutline().catch(() => undefined)) ?? [], 1),
  };
}
