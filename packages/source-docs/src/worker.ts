import { parentPort } from 'node:worker_threads';
import { SeekersError } from '@seekers/core';
import { decodeText, messageOf, Store } from '@seekers/core/internal';
import { htmlSource } from './html/source.js';
import { formatOf } from './page/format.js';
import { readHtml } from './page/html.js';
import { readMarkdown } from './page/markdown.js';
import { type Answer, storeContent, storeReading, type Task } from './page/task.js';

/** Enough text to tell the format by. ASCII is all that counts there, so only UTF-16 needs decoding. */
async function openingOf(bytes: Buffer): Promise<string> {
  const opening = bytes.subarray(0, 2000);
  return opening.includes(0) ? decodeText(opening) : opening.toString().replace(/^\uFEFF/, '');
}

async function read({ body, contentType, key, stamp, ...task }: Task): Promise<Answer> {
  const url = new URL(task.url);
  const bytes = Buffer.from(body.buffer, body.byteOffset, body.length);
  const format = formatOf(url, contentType, await openingOf(bytes));
  const { summary, content } =
    format === 'html'
      ? await readHtml(await htmlSource(bytes, contentType), url, task.selectors)
      : readMarkdown(format === 'markdown' ? await decodeText(bytes, { contentType }) : '', url);
  const store = new Store(task.storeFolder);
  storeContent(store, key, stamp, content);
  storeReading(store, key, stamp, { format, summary });
  return { reading: { format, summary } };
}

parentPort?.on('message', async (task: Task) => {
  const answer = await read(task).catch(
    (error: unknown): Answer => ({
      error: messageOf(error),
      isStorage: error instanceof SeekersError,
    }),
  );
  parentPort?.postMessage(answer);
});
