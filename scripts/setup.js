// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
const env = {
  ...process.env,
  [pathKey]: join(root, 'node_modules', '.bin') + delimiter + process.env[pathKey],
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_MESSAGE_DISABLED: '1',
};

/**
 * Runs a tool from the workspace's root, and exits if it fails.
 * @param {string[]} command
 * @param {import('node:child_process').StdioOptions} stdio
 * @returns {void}
 */
export function runTool([program = '', ...args], stdio) {
  // On Windows, npm installs tools as batch files, which only a shell can start.
  const shell = process.platform === 'win32';
  const result = spawnSync(program, args, { cwd: root, env, stdio, shell, maxBuffer: 2 ** 26 });
  if (result.status === 0) return;
  for (const output of [result.stdout, result.stderr, result.error?.message]) if (output) process.stderr.write(output);
  process.exit(result.status ?? 1);
}

/** @returns {boolean} */
function isInstalled() {
  const installed = join(root, 'node_modules', '.pnpm', 'lock.yaml');
  return existsSync(installed) && readFileSync(installed).equals(readFileSync(join(root, 'pnpm-lock.yaml')));
}

/**
 * Installs and builds whatever is out of date, leaving stdout to the command that follows.
 * @returns {void}
 */
export function setUp() {
  if (!isInstalled()) {
    const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    console.error('Installing dependencies and building…');
    runTool(
      [
        'npx',
        '--yes',
        packageManager,
        'install',
        '--frozen-lockfile',
        '--prod=false',
        '--config.confirmModulesPurge=false',
      ],
      ['ignore', 2, 2],
    );
  }
  runTool(['turbo', 'run', 'build', '--output-logs=errors-only'], 'pipe');
}
