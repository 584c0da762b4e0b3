import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import PDFDocument from 'pdfkit';
import { root } from './cli.js';
import { scratch } from './files.js';

export const PROSE =
  'A pool keeps a number of connections open, so that a request does not have to wait for one to be made. When all of them are in use, the next request waits in a queue until one comes back.';

/** Sets a book with PDFKit, from the top of each page downward. */
class Book {
  constructor(options) {
    this.pdf = new PDFDocument({ margin: 72, ...options });
  }

  at(x, y, text, font = 'Times-Roman', size = 11, options = {}) {
    const { x: left, y: top } = this.pdf;
    this.pdf
      .font(font)
      .fontSize(size)
      .text(text, x, y, { lineBreak: false, ...options });
    Object.assign(this.pdf, { x: left, y: top });
    return this;
  }

  heading(text, size = 20) {
    this.pdf.font('Helvetica-Bold').fontSize(size).text(text, 72).moveDown(0.6);
    return this;
  }

  prose(text = PROSE, options = {}) {
    this.pdf.font('Times-Roman').fontSize(11).text(text, 72, undefined, options).moveDown();
    return this;
  }

  /** A line is a text or `[text, font]` parts. Spaces are set as gaps, as TeX does. */
  lines(lines, { left = 72, font = 'Courier', size = 10 } = {}) {
    for (const line of lines) {
      let x = left;
      for (const part of [line].flat()) {
        const [text, own] = typeof part === 'string' ? [part, font] : [part.text, part.font];
        for (const piece of text.match(/\S+| +/g) ?? []) {
          if (piece.trim()) this.at(x, this.pdf.y + size, piece, own, size, { baseline: 'alphabetic' });
          x += this.pdf.font(own).fontSize(size).widthOfString(piece);
        }
      }
      this.pdf.y += 1.25 * size;
    }
    this.pdf.y += size;
    return this;
  }

  code(text, options = {}) {
    return this.lines(text.split('\n'), { left: 96, ...options });
  }

  /** Rows of cells, each a text or its lines, in columns that start at `lefts`. */
  table(rows, lefts, { ruled = false } = {}) {
    const edges = [this.pdf.y];
    rows.forEach((row, at) => {
      const top = edges.at(-1);
      row.forEach((cell, column) => {
        for (const [line, text] of [cell].flat().entries())
          this.at(lefts[column] + 4, top + 5 + 13 * line, text, at === 0 ? 'Times-Bold' : 'Times-Roman');
      });
      edges.push(top + 7 + 13 * Math.max(...row.map((cell) => [cell].flat().length)));
    });
    if (ruled) {
      for (const y of edges) this.pdf.moveTo(lefts[0], y).lineTo(540, y).stroke();
      for (const x of [...lefts, 540]) this.pdf.moveTo(x, edges[0]).lineTo(x, edges.at(-1)).stroke();
    }
    this.pdf.y = edges.at(-1) + 24;
    return this;
  }

  /** Shows a hexadecimal string in a font that is given as its PDF dictionary. */
  raw(font, hex) {
    const ref = this.pdf.ref({ Type: 'Font', ...font });
    ref.end();
    this.pdf.page.fonts[`R${ref.id}`] = ref;
    this.pdf.addContent(`BT /R${ref.id} 11 Tf 1 0 0 -1 72 ${this.pdf.y + 11} Tm <${hex}> Tj ET`);
    this.pdf.y += 13;
    return this;
  }

  page() {
    this.pdf.addPage();
    return this;
  }
}

export async function pdfBytes(write, options = {}) {
  const [book, chunks] = [new Book(options), []];
  write(book, book.pdf);
  book.pdf.on('data', (chunk) => chunks.push(chunk)).end();
  await once(book.pdf, 'end');
  return Buffer.concat(chunks);
}

export function saved(bytes) {
  return join(scratch({ 'manual.pdf': bytes }), 'manual.pdf');
}

export async function pdfFile(write, options = {}) {
  return saved(await pdfBytes(write, options));
}

/** A picture of the first page, at 200 dots to the inch. */
export async function pictureOf(bytes) {
  const home = dirname(createRequire(join(root, 'packages/source-pdf/index.js')).resolve('pdfjs-dist/package.json'));
  const { getDocument } = await import(pathToFileURL(join(home, 'legacy/build/pdf.mjs')).href);
  const options = { data: new Uint8Array(bytes), standardFontDataUrl: `${home}/standard_fonts/`, verbosity: 0 };
  const document = await getDocument(options).promise;
  const page = await document.getPage(1);
  const viewport = page.getViewport({ scale: 200 / 72 });
  const { canvas } = document.canvasFactory.create(viewport.width, viewport.height);
  await page.render({ canvas, viewport }).promise;
  await document.destroy();
  return canvas.toBuffer('image/jpeg');
}
