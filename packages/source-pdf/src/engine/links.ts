import type { PDFDocumentProxy } from 'pdfjs-dist';
import { type Box, type Matrix, placed } from '../page/geometry.js';
import type { Spot } from '../page/page.js';
import { spotOf } from './about.js';
import { AnnotationType } from './pdfjs.js';

export interface Link extends Box {
  readonly target: string | Spot;
}

interface Annotation {
  readonly rect: readonly number[];
  readonly url?: string;
  readonly dest?: unknown;
}

/** Links that would run a script or open a file are left as text. */
export async function linksOn(document: PDFDocumentProxy, number: number, view: Matrix): Promise<Link[]> {
  // A page's own `getAnnotations` reads all its text again, to say what each link covers.
  const otherPages = { has: (index: number): boolean => index !== number - 1 } as Set<number>;
  const found = await document.getAnnotationsByType(new Set([AnnotationType.LINK]), otherPages).catch(() => []);
  const links: Link[] = [];
  for (const { rect, url, dest } of (found ?? []) as Annotation[]) {
    const target = url ? /^(?:https?|ftp|mailto):.*/i.exec(url)?.[0] : await spotOf(document, dest);
    if (target) links.push({ ...placed(rect, view), target });
  }
  return links;
}
