import { spawn } from 'node:child_process';
import { once } from 'node:events';

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** Loaded into the measured process, to report its peak memory on stderr. */
const PEAK_REPORTER = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

/** The wall time of a whole Node process, and its peak resident memory if `withMemory`. */
export async function measure(args: readonly string[], env: NodeJS.ProcessEnv, withMemory = true): Promise<Cost> {
  return measureProgram(process.execPath, [...(withMemory ? ['--import', PEAK_REPORTER] : []), ...args], env);
}

export async function measureProgram(program: string, args: readonly string[], env: NodeJS.ProcessEnv): Promise<Cost> {
  const start = performance.now();
  const child = spawn(program, args, {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let errors = '';
  child.stderr.on('data', (chunk: Buffer) => (errors += chunk));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} exited with ${status}:\n${errors}`);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(/^peak (\d+)/m.exec(errors)?.[1] ?? 0) / 1024,
  };
}

/** Runs the contenders in turn, so that a busy moment hits them all. Gives median times and highest peaks. */
export async function compare<Name extends string>(
  rounds: number,
  contenders: Record<Name, () => Promise<Cost>>,
): Promise<Record<Name, Cost>> {
  const runs = Object.entries<() => Promise<Cost>>(contenders).map(([name, run]) => ({
    name,
    run,
    costs: [] as Cost[],
  }));
  for (let round = 0; round < rounds; round++) for (const { run, costs } of runs) costs.push(await run());
  const summary = (costs: readonly Cost[]): Cost => ({
    seconds: costs.map(({ seconds }) => seconds).sort((a, b) => a - b)[costs.length >> 1] ?? 0,
    megabytes: Math.max(...costs.map(({ megabytes }) => megabytes)),
  });
  return Object.fromEntries(runs.map(({ name, costs }) => [name, summary(costs)])) as Record<Name, Cost>;
}

/** Prints a figure beside its target, and fails the run if it is over. */
export function report(what: string, value: number, target: number, unit: string): void {
  const digits = unit === 'MB' ? 0 : 2;
  console.log(
    `${value <= target ? 'ok  ' : 'OVER'} ${what}: ${value.toFixed(digits)} ${unit} (target ${target} ${unit})`,
  );
  if (value > target) process.exitCode = 1;
}

export function show(what: string, { seconds, megabytes }: Cost): void {
  console.log(
    `     ${what.padEnd(28)} ${seconds.toFixed(3).padStart(7)} s${megabytes > 0 ? `  ${megabytes.toFixed(0).padStart(4)} MB` : ''}`,
  );
}
