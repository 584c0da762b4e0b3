import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Starts the built CLI in `cwd`, with its cache there too. */
export function start(cwd, args, env = {}) {
  const child = spawn(process.execPath, [join(root, 'packages/cli/dist/seekers.js'), ...args], {
    cwd,
    env: { ...process.env, SKILL_SEEKERS_HOME: join(cwd, 'home'), ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  return { child, done: once(child, 'close').then(([status]) => ({ status, ...output })) };
}

export function seekers(cwd, args, env = {}) {
  return start(cwd, args, env).done;
}
