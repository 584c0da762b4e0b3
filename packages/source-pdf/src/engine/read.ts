import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import { findFigures } from '../page/figures.js';
import { areaOf, type Matrix } from '../page/geometry.js';
import { mendWords } from '../page/mend.js';
import type { Fault, Page, Word } from '../page/page.js';
import { asRecognised } from '../page/recognised.js';
import { addsText, annotationsOn, linksOf } from './annotations.js';
import { UNREADABLE } from './characters.js';
import { takeDamage } from './damage.js';
import type { FontFace } from './fonts.js';
import { legibility } from './legibility.js';
import { type OperatorList, Tracer } from './operators.js';
import { AnnotationMode, OPS } from './pdfjs.js';

/** A scan may carry a stamp or a page number as text. */
const MAX_GLYPHS_ON_A_SCAN = 80;
/** So many curves and no text are letters that were turned into outlines. */
const MIN_OUTLINED_GLYPHS = 400;

async function facesOf(page: PDFPageProxy, { fnArray, argsArray }: OperatorList): Promise<Map<string, FontFace>> {
  const ids = new Set(
    argsArray.filter((_, at) => fnArray[at] === OPS.setFont).map((operands) => (operands as [string])[0]),
  );
  const faces = new Map<string, FontFace>();
  // The operators can arrive before a font that they use.
  for (const id of ids) faces.set(id, await new Promise((resolve) => page.commonObjs.get(id, resolve)));
  return faces;
}

function readable(words: readonly Word[]): Word[] {
  for (const word of words) word.text = word.text.replace(UNREADABLE, '');
  return words.filter(({ text }) => text !== '');
}

export async function readPage(document: PDFDocumentProxy, number: number, minImageSize: number): Promise<Page> {
  takeDamage();
  const page = await document.getPage(number);
  const annotations = await annotationsOn(document, number);
  const annotationMode = annotations.some(addsText) ? AnnotationMode.ENABLE : AnnotationMode.DISABLE;
  const operators = await page.getOperatorList({ annotationMode });
  const isDamaged = takeDamage();
  const faces = await facesOf(page, operators);

  const trace = async (
    rotation: number,
  ): Promise<{ tracer: Tracer; width: number; height: number; rotation: number }> => {
    const { width, height, transform } = page.getViewport({ scale: 1, rotation });
    const view = transform as unknown as Matrix;
    const links = await linksOf(document, annotations, view);
    const tracer = new Tracer(view, links, (id) => faces.get(id) ?? {});
    return { tracer: tracer.follow(operators), width, height, rotation };
  };
  // A page whose text mostly runs another way, as a wide table's or vertical Japanese does, is turned.
  const first = await trace(page.rotate);
  const { directions } = first.tracer.typist;
  const turns = directions.indexOf(Math.max(...directions));
  const { tracer, ...sheet } = turns === 0 ? first : await trace((page.rotate + 90 * turns) % 360);
  page.cleanup();

  const { typist, shapes } = tracer;
  for (const face of tracer.faces.values()) {
    face.settle();
    if (face.hasMinusForEquals)
      for (const word of typist.words) if (word.font === face.font) word.text = word.text.replaceAll('=', '−');
  }
  const area = sheet.width * sheet.height;
  const glyphs = typist.directions.reduce((sum, count) => sum + count);
  const isPicture =
    shapes.images.reduce((sum, image) => sum + areaOf(image), 0) > 0.5 * area ||
    shapes.strokes.length > MIN_OUTLINED_GLYPHS;
  const { legible, isGarbled } = legibility(typist.words);
  const isRecognised = typist.hidden > glyphs / 2;
  const isScan = isPicture && !isRecognised && glyphs < MAX_GLYPHS_ON_A_SCAN;
  const fault: Fault | undefined = isGarbled ? 'garbled' : isScan ? 'scanned' : isDamaged ? 'damaged' : undefined;

  const words = isRecognised ? asRecognised(readable(legible)) : mendWords(readable(legible), shapes);
  const content = findFigures({ ...sheet, words, asides: readable(typist.asides) }, shapes, minImageSize);
  const fonts = [...new Set([...content.words, ...content.asides].map(({ font }) => font))];
  return { number, ...sheet, ceiling: page.view[3] ?? sheet.height, fonts, ...content, fault, isRecognised };
}
