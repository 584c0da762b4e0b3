import { Worker } from 'node:worker_threads';
import { codeOf, messageOf } from './errors.js';

const TIME_LIMIT_S = 60;
const LIMITS = { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 24, stackSizeMb: 16 };

/** The answer for a task that its worker did not survive. */
export interface Failure {
  readonly error: string;
}

interface Job<Task, Answer> {
  readonly task: Task;
  readonly transfer: readonly ArrayBuffer[];
  readonly resolve: (answer: Answer | Failure) => void;
}

/** Runs tasks on worker threads, which start when there is work. A task that kills its worker costs only itself. */
export class Pool<Task, Answer> {
  readonly #script: string;
  readonly #size: number;
  readonly #workers = new Set<Worker>();
  readonly #idle: Worker[] = [];
  readonly #waiting: Job<Task, Answer>[] = [];
  #closed = false;

  /** The script answers each message with one message. */
  constructor(script: string, size: number) {
    this.#script = script;
    this.#size = size;
  }

  run(task: Task, transfer: readonly ArrayBuffer[] = []): Promise<Answer | Failure> {
    return new Promise((resolve) => {
      this.#waiting.push({ task, transfer, resolve });
      this.#dispatch();
    });
  }

  /** Starts the workers now, for a caller that has something else to do while they load. */
  warmUp(): void {
    // If one fails to load, the next that is started for a task will report why.
    while (this.#workers.size < this.#size) {
      const worker = this.#spawn().on('error', () => {});
      this.#idle.push(worker.once('exit', () => this.#forget(worker)));
    }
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

  #forget(worker: Worker): void {
    this.#workers.delete(worker);
    if (this.#idle.includes(worker)) this.#idle.splice(this.#idle.indexOf(worker), 1);
  }

  #spawn(): Worker {
    // The flags of the host program, such as --input-type or a loader, are not meant for this script.
    const worker = new Worker(this.#script, { resourceLimits: LIMITS, execArgv: [] });
    this.#workers.add(worker);
    return worker;
  }

  #work(worker: Worker, { task, transfer, resolve }: Job<Task, Answer>): void {
    const finish = (answer: Answer | Failure, survives: boolean): void => {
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
    worker
      .on('message', onAnswer)
      .on('exit', onExit)
      .on('error', onError)
      .postMessage(task, [...transfer]);
  }
}
