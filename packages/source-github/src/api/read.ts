import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import type { SourceContext } from '@seekers/core';
import { messageOf, Pool } from '@seekers/core/internal';
import { readSource, type Unread } from '../files/read.js';
import { maskSecrets } from '../files/secrets.js';
import { languageOfPath } from '../languages/all.js';
import type { Repository } from '../repository.js';
import { findSettings, type Setting } from '../usage/settings.js';
import type { Job, Parsed } from './task.js';

const BATCH = 24;
/** One core is for this thread, which reads and prepares the files while the others parse. */
const WORKERS = Math.min(Math.max(availableParallelism() - 1, 1), 4);

/** `tests` gives only snippets. `everything` gives those, the API, and the settings that the code reads. */
export type Wanted = 'api' | 'tests' | 'everything';

export interface FileReading extends Omit<Parsed, 'fault'> {
  readonly path: string;
  readonly settings: readonly Setting[];
  readonly unread: Unread | undefined;
}

interface Prepared {
  readonly path: string;
  readonly job?: Job;
  readonly settings?: readonly Setting[];
  readonly unread?: Unread;
}

async function prepare({ root, token }: Repository, path: string, wanted: Wanted): Promise<Prepared> {
  const source = await readSource(root, path);
  if (typeof source !== 'string') return { path, unread: source };
  const language = languageOfPath(path, source);
  if (!language) return { path };
  const whole = wanted === 'api' ? '' : maskSecrets(source, token);
  const prepared = wanted === 'tests' ? undefined : maskSecrets(language.prepare?.(source) ?? source, token);
  const api = prepared === undefined ? undefined : { prepared, hollow: language.hollow?.(prepared) };
  const job = {
    path,
    language: language.name,
    api,
    whole: wanted === 'tests' || whole.includes('#[test]') ? whole : undefined,
  };
  return { path, job, settings: wanted === 'everything' ? findSettings(whole, path) : [] };
}

/** Parses source files on worker threads. These start at once, to load while the files are being listed. */
export class CodeReader {
  readonly #pool = new Pool<readonly Job[], Parsed[]>(createRequire(import.meta.url).resolve('#worker'), WORKERS);
  readonly #repository: Repository;
  readonly #context: SourceContext;

  constructor(repository: Repository, context: SourceContext) {
    this.#repository = repository;
    this.#context = context;
    this.#pool.warmUp();
    context.signal.addEventListener('abort', this.close);
  }

  /** The readings are in the order of the files. */
  async read(files: readonly (readonly [path: string, wanted: Wanted])[]): Promise<FileReading[]> {
    const batches: FileReading[][] = [];
    let [next, done] = [0, 0];
    const work = async (): Promise<void> => {
      for (let index = next++; index * BATCH < files.length; index = next++) {
        const batch = files.slice(index * BATCH, (index + 1) * BATCH);
        batches[index] = await this.#readBatch(batch);
        done += batch.length;
        this.#context.progress({ task: `Reading ${this.#repository.name}`, done, total: files.length });
      }
    };
    // More lanes than workers, so that a batch is ready whenever one falls idle.
    await Promise.all(Array.from({ length: WORKERS + 3 }, work));
    return batches.flat();
  }

  readonly close = (): void => {
    this.#context.signal.removeEventListener('abort', this.close);
    void this.#pool.close();
  };

  async #readBatch(files: readonly (readonly [string, Wanted])[]): Promise<FileReading[]> {
    const prepared: Prepared[] = [];
    for (const [path, wanted] of files) {
      prepared.push(
        await prepare(this.#repository, path, wanted).catch((error: unknown) => ({
          path,
          unread: { cause: 'failed', reason: messageOf(error) } as const,
        })),
      );
    }
    const results = await this.#parse(prepared.flatMap(({ job }) => job ?? []));
    return prepared.map(({ path, job, settings = [], unread }) => {
      const { units = [], snippets = [], fault } = (job && results.shift()) ?? {};
      return { path, units, snippets, settings, unread: fault ? { cause: 'failed', reason: fault } : unread };
    });
  }

  async #parse(jobs: readonly Job[]): Promise<Parsed[]> {
    const answer = await this.#pool.run(jobs);
    this.#context.signal.throwIfAborted();
    if (!('error' in answer)) return answer;
    // A file that kills its worker is found by trying each of the batch alone.
    if (jobs.length > 1) return (await Promise.all(jobs.map((job) => this.#parse([job])))).flat();
    return [{ units: [], snippets: [], fault: answer.error }];
  }
}
