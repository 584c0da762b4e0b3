import { spawn } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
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
  const child = spawn(program, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true });
  let [log, failure, isStuck, isWaiting] = ['', undefined as unknown, false, true];
  const stop = (): void => {
    // A launcher passes SIGTERM on. If it does not, the program that it started would hold the pipes open.
    child.kill();
    setTimeout(() => child.kill('SIGKILL'), 2000).unref();
    child.stdout.destroy();
    child.stderr.destroy();
  };
  signal.addEventListener('abort', stop);
  const timer = setTimeout(() => {
    isStuck = isWaiting;
    if (isStuck) stop();
  }, patienceS * 1000);
  const closed = new Promise((resolve) => child.on('error', (error) => (failure = error)).on('close', resolve));
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    log = (log + text).slice(-MAX_LOG);
    timer.refresh();
  });
  let [status, isDrained] = [undefined as unknown, false];
  try {
    for await (const chunk of child.stdout) {
      // Time that the reader takes is not the program's.
      isWaiting = false;
      yield chunk as Buffer;
      isWaiting = true;
      timer.refresh();
    }
    isDrained = true;
  } catch (error) {
    if (!isStuck && !signal.aborted) throw error;
  } finally {
    if (!isDrained) stop();
    status = await closed;
    clearTimeout(timer);
    signal.removeEventListener('abort', stop);
  }
  signal.throwIfAborted();
  const name = basename(program);
  if (failure)
    throw new Fault(
      'missing_tool',
      codeOf(failure) === 'ENOENT' ? ifMissing : `${name} cannot be run (${codeOf(failure)})`,
    );
  if (isStuck) throw new Fault('failed', `${name} gave no sign of life for ${patienceS} s`);
  return { isOk: status === 0, log };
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
  throw new Fault('failed', `${basename(command.program)} wrote more than ${MAX_OUTPUT_BYTES / 2 ** 20} MB`);
}

export async function withScratch<Value>(use: (folder: string) => Promise<Value>): Promise<Value> {
  const folder = await mkdtemp(join(tmpdir(), 'seekers-video-'));
  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
