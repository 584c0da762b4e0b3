import { parentPort } from 'node:worker_threads';
import { SeekersError } from '@seekers/core';
import { decodeText, messageOf, Store } from '@seekers/core/internal';
import { formatOf } from './page/format.js';
import { readHtml } from './page/html.js';
import { readMarkdown } from './page/markdown.js';
import { type Answer, storeContent, storeReading, type Task } from './page/task.js';

async function read({ body, contentType, key, stamp, ...task }: Task): Promise<Answer> {
  const url = new URL(task.url);
  const text = await decodeText(body, { contentType, markup: !/\.(?:mdx?|txt)$/i.test(url.pathname) });
  const format = formatOf(url, contentType, text);
  if (!format) return { error: 'neither HTML nor Markdown', kind: 'refused' };
  const { summary, content } = format === 'html' ? await readHtml(text, url, task.selectors) : readMarkdown(text, url);
  const store = new Store(task.storeFolder);
  storeContent(store, key, stamp, content);
  storeReading(store, key, stamp, { format, summary });
  return { reading: { format, summary } };
}

parentPort?.on('message', async (task: Task) => {
  const answer = await read(task).catch(
    (error: unknown): Answer => ({
      error: messageOf(error),
      kind: error instanceof SeekersError ? 'storage' : 'permanent',
    }),
  );
  parentPort?.postMessage(answer);
});
