import { parentPort } from 'node:worker_threads';
import { messageOf } from '@seekers/core/internal';
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { readAbout } from './engine/about.js';
import { openDocument, type Purpose } from './engine/pdfjs.js';
import { readPage } from './engine/read.js';
import { drawFigure } from './engine/render.js';
import { recognise } from './ocr/recognise.js';
import { pack, unpack } from './page/packing.js';
import type { Reply, Task, Tasks } from './tasks.js';

/** pdf.js keeps the fonts and pictures of every page that it has read, until told not to. */
const PAGES_BETWEEN_CLEANUPS = 300;

const documents: { [Use in Purpose]?: Promise<PDFDocumentProxy> } = {};
let pagesRead = 0;

async function perform(task: Task): Promise<Tasks[keyof Tasks]['answer']> {
  const purpose = task.name === 'figure' || task.name === 'ocr' ? 'drawing' : 'reading';
  documents[purpose] ??= openDocument(task.bytes, task.password, purpose);
  const document = await documents[purpose];
  if (task.name === 'about') return readAbout(document);
  if (task.name === 'figure') return drawFigure(document, task.given);
  if (task.name === 'ocr') return pack(await recognise(document, unpack(task.given.page), task.given.setup));
  const pages: Uint8Array[] = [];
  for (const number of task.given.numbers) {
    pages.push(pack(await readPage(document, number, task.given.minImageSize)));
    if (++pagesRead % PAGES_BETWEEN_CLEANUPS === 0) await document.cleanup();
  }
  return pages;
}

// pdf.js starts work that nobody awaits, such as fetching the last page. Its failure concerns no task.
process.on('unhandledRejection', () => {});

parentPort?.on('message', async (task: Task) => {
  const reply: Reply = await perform(task).then(
    (answer) => ({ answer }),
    (error: unknown) => ({
      error: messageOf(error),
      isLocked: error instanceof Error && error.name === 'PasswordException',
    }),
  );
  parentPort?.postMessage(reply);
});
