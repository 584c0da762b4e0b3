// Usage: node pdfjs.js <file>
// Asks pdf.js for the text of every page, on one thread, and does nothing with it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const from = createRequire(new URL('../packages/source-pdf/package.json', import.meta.url));
const { getDocument } = await import(pathToFileURL(from.resolve('pdfjs-dist/legacy/build/pdf.mjs')).href);
const document = await getDocument({ data: new Uint8Array(readFileSync(process.argv[2] ?? '')), verbosity: 0 }).promise;
let items = 0;
for (let number = 1; number <= document.numPages; number++)
  items += (await (await document.getPage(number)).getTextContent()).items.length;
if (items === 0) throw new Error('The baseline found no text.');
