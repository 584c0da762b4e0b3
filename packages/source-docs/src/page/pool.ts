import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { codeOf, messageOf } from '@seekers/core/internal';
import type { Answer, Task } from './task.js';

const MAX_WORKERS = 4;
const TIME_LIMIT_S = 60;
const LIMITS = { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 48, stackSizeMb: 16 };

interface Job {
  readonly task: Task;
  readonly resolve: (answer: Answer) => void;
}

/** Reads pages on worker threads, which start when there is work. A page that kills its worker costs only itself. */
export class Pool {
  readonly #script: string;
  readonly #size = Math.min(availableParallelism(), MAX_WORKERS);
  readonly #workers = new Set<Worker>();
  readonly #idle: Worker[] = [];
  readonly #waiting: Job[] = [];
  #closed = false;

  constructor(script: string) {
    this.#script = script;
  }

  run(task: Task): Promise<Answer> {
    return new Promise((resolve) => {
      this.#waiting.push({ task, resolve });
      this.#dispatch();
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#dispatch();
    await Promise.all([...this.#workers].map((worker) => worker.terminate()));
  }

  #dispatch(): void {
    while (this.#closed || this.#idle.length > 0 || this.#workers.size < this.#size) {
      const job = this.#waiting.shift();
      if (!job) return;
      if (this.#closed) job.resolve({ error: 'stopped' });
      else this.#work(this.#idle.pop() ?? this.#spawn(), job);
    }
  }

  #spawn(): Worker {
    // The flags of the host program, such as --input-type or a loader, are not meant for this script.
    const worker = new Worker(this.#script, { resourceLimits: LIMITS, execArgv: [] });
    this.#workers.add(worker);
    return worker;
  }

  #work(worker: Worker, { task, resolve }: Job): void {
    const finish = (answer: Answer, survives: boolean): void => {
      clearTimeout(timer);
      worker.off('message', onAnswer).off('exit', onExit).off('error', onError);
      if (survives) this.#idle.push(worker);
      else if (this.#workers.delete(worker)) void worker.terminate();
      resolve(answer);
      this.#dispatch();
    };
    const fail = (error: string): void => finish({ error }, false);
    const onAnswer = (answer: Answer): void => finish(answer, true);
    const onExit = (): void => fail('stopped');
    const onError = (error: Error): void =>
      fail(codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? 'needs more than 1 GB of memory to read' : messageOf(error));
    const timer = setTimeout(() => fail(`takes more than ${TIME_LIMIT_S} s to read`), TIME_LIMIT_S * 1000);
    worker.on('message', onAnswer).on('exit', onExit).on('error', onError);
    // A large body has its memory to itself, and is handed over rather than copied.
    const { buffer, length } = task.body;
    worker.postMessage(task, length > Buffer.poolSize && buffer instanceof ArrayBuffer ? [buffer] : []);
  }
}
