import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { Spot } from '../page/page.js';

/** Which of a destination's numbers is its top, by its kind. */
const TOPS: Readonly<Record<string, number>> = { XYZ: 1, FitH: 0, FitBH: 0, FitR: 3 };

/** The contents, the outline and the text lead to the same places. A worker has only one PDF. */
const named = new Map<string, Spot | undefined>();

async function resolve(document: PDFDocumentProxy, destination: unknown): Promise<Spot | undefined> {
  const explicit: unknown = typeof destination === 'string' ? await document.getDestination(destination) : destination;
  if (!Array.isArray(explicit)) return undefined;
  const [page, { name }, ...numbers] = explicit;
  const y: unknown = numbers[TOPS[String(name)] ?? -1];
  return {
    page:
      typeof page === 'number'
        ? page + 1
        : (document.cachedPageNumber(page) ?? (await document.getPageIndex(page)) + 1),
    y: typeof y === 'number' ? Math.round(y) : undefined,
  };
}

/** Nothing for a destination that leads nowhere. */
export async function spotOf(document: PDFDocumentProxy, destination: unknown): Promise<Spot | undefined> {
  if (typeof destination === 'string' && named.has(destination)) return named.get(destination);
  const spot = await resolve(document, destination).catch(() => undefined);
  if (typeof destination === 'string') named.set(destination, spot);
  return spot;
}
