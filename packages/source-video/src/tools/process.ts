import { spawn } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf } from '@seekers/core/internal';
import { Fault } from '../faults.js';

const MAX_OUTPUT_BYTES = 256 * 2 ** 20;
const MAX_LOG = 2 ** 20;

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  readonly signal: AbortSignal;
  /** The message for a program that cannot be started. */
  readonly ifMissing: string;
  /** How long it may give no output. */
  readonly patienceS: number;
  readonly cwd?: string;
}

export interface Ending {
  readonly isOk: boolean;
  /** The end of what it wrote to stderr. */
  readonly log: string;
}

/** Runs a program without a shell, and yields its output as it comes. Leaving early stops it. */
export async function* stream({
  program,
  args,
  signal,
  ifMissing,
  patienceS,
  cwd,
}: Command): AsyncGenerator<Buffer, Ending> {
  signal.throwIfAborted();
  const child = spawn(program, args, { cwd, signal, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true });
  let [log, failure, isStuck, isWaiting] = ['', undefined as unknown, false, true];
  const timer = setTimeout(() => {
    isStuck = isWaiting;
    if (isStuck) child.kill('SIGKILL');
  }, patienceS * 1000);
  const closed = new Promise((resolve) => child.on('error', (error) => (failure = error)).on('close', resolve));
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    log = (log + text).slice(-MAX_LOG);
    timer.refresh();
  });
  try {
    for await (const chunk of child.stdout) {
      // Time that the reader takes is not the program's.
      isWaiting = false;
      yield chunk as Buffer;
      isWaiting = true;
      timer.refresh();
    }
    const status = await closed;
    signal.throwIfAborted();
    if (failure)
      throw new Fault(
        'missing_tool',
        codeOf(failure) === 'ENOENT' ? ifMissing : `${program} cannot be run (${codeOf(failure)})`,
      );
    if (isStuck) throw new Fault('failed', `${program} gave no sign of life for ${patienceS} s`);
    return { isOk: status === 0, log };
  } finally {
    clearTimeout(timer);
    child.kill('SIGKILL');
    await closed;
  }
}

export async function run(command: Command): Promise<Ending & { readonly output: Buffer }> {
  const [chunks, output] = [[] as Buffer[], stream(command)];
  for (let size = 0; size <= MAX_OUTPUT_BYTES; ) {
    const { done, value } = await output.next();
    if (done) return { ...value, output: Buffer.concat(chunks) };
    chunks.push(value);
    size += value.length;
  }
  await output.return({ isOk: false, log: '' });
  throw new Fault('failed', `${command.program} wrote more than ${MAX_OUTPUT_BYTES / 2 ** 20} MB`);
}

export async function withScratch<Value>(use: (folder: string) => Promise<Value>): Promise<Value> {
  const folder = await mkdtemp(join(tmpdir(), 'seekers-video-'));
  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
