import type { PDFDocumentProxy } from 'pdfjs-dist';
import { type Box, type Matrix, placed } from '../page/geometry.js';
import type { Spot } from '../page/page.js';
import { spotOf } from './destinations.js';
import { AnnotationType } from './pdfjs.js';

export interface Link extends Box {
  readonly target: string | Spot;
}

interface Annotation {
  readonly annotationType: number;
  readonly rect: readonly number[];
  readonly url?: string;
  readonly dest?: unknown;
}

/** A page's links, and the form fields and typed remarks that put text on it. */
export async function annotationsOn(document: PDFDocumentProxy, number: number): Promise<Annotation[]> {
  // A page's own `getAnnotations` reads all its text again, to say what each link covers.
  const otherPages = { has: (index: number): boolean => index !== number - 1 } as Set<number>;
  const types = new Set([AnnotationType.LINK, AnnotationType.FREETEXT, AnnotationType.WIDGET]);
  return ((await document.getAnnotationsByType(types, otherPages).catch(() => [])) ?? []) as Annotation[];
}

export function addsText({ annotationType }: Annotation): boolean {
  return annotationType !== AnnotationType.LINK;
}

/** Links that would run a script or open a file are left as text. */
export async function linksOf(
  document: PDFDocumentProxy,
  annotations: readonly Annotation[],
  view: Matrix,
): Promise<Link[]> {
  const links: Link[] = [];
  for (const { rect, url, dest } of annotations) {
    const target = url ? /^(?:https?|ftp|mailto):.*/i.exec(url)?.[0] : await spotOf(document, dest);
    if (target) links.push({ ...placed(rect, view), target });
  }
  return links;
}
