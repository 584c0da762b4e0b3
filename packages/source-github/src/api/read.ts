import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import type { SourceContext } from '@seekers/core';
import { Pool } from '@seekers/core/internal';
import type { Repository } from '../repository.js';
import type { FileReading, Task } from './task.js';

const BATCH = 24;
const MAX_WORKERS = 4;

/** Parses files on worker threads, and gives their readings in the order of the paths. */
export async function readCode(
  { root, token, name }: Repository,
  groups: readonly (readonly [Task['wanted'], readonly string[]])[],
  context: SourceContext,
): Promise<FileReading[]> {
  const total = groups.reduce((sum, [, paths]) => sum + paths.length, 0);
  const workers = Math.min(Math.max(availableParallelism() - 1, 1), MAX_WORKERS, Math.ceil(total / (4 * BATCH)));
  const pool = new Pool<Task, FileReading[]>(createRequire(import.meta.url).resolve('#worker'), workers);
  const stop = (): void => void pool.close();
  let done = 0;

  const run = async (paths: readonly string[], wanted: Task['wanted']): Promise<FileReading[]> => {
    const answer = await pool.run({ root, token, wanted, paths });
    context.signal.throwIfAborted();
    // A file that kills its worker is found by trying each of the batch alone.
    if ('error' in answer && paths.length > 1)
      return (await Promise.all(paths.map((path) => run([path], wanted)))).flat();
    done += paths.length;
    context.progress({ task: `Reading ${name}`, done, total });
    return 'error' in answer
      ? paths.map((path) => ({
          path,
          units: [],
          snippets: [],
          settings: [],
          unread: { cause: 'failed', reason: answer.error },
        }))
      : answer;
  };

  context.signal.throwIfAborted();
  context.signal.addEventListener('abort', stop);
  try {
    const batches = groups.flatMap(([wanted, paths]) =>
      Array.from({ length: Math.ceil(paths.length / BATCH) }, (_, index) =>
        run(paths.slice(index * BATCH, (index + 1) * BATCH), wanted),
      ),
    );
    return (await Promise.all(batches)).flat();
  } finally {
    context.signal.removeEventListener('abort', stop);
    await pool.close();
  }
}
