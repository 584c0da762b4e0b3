// `npm start` builds a skill from the sample site. `npm start -- <args>` runs the CLI.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { serveFolder } from './serve.js';
import { root, setUp } from './setup.js';

/**
 * Runs the CLI where the user stands, rather than where npm has moved to.
 * @param {string[]} args
 * @param {Record<string, string>} env
 * @returns {Promise<number>}
 */
async function seekers(args, env = {}) {
  const program = join(root, 'packages', 'cli', 'dist', 'seekers.js');
  const cwd = process.env.INIT_CWD ?? process.cwd();
  const child = spawn(process.execPath, [program, ...args], { cwd, env: { ...process.env, ...env }, stdio: 'inherit' });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) process.on(signal, () => child.kill(signal));
  const [status] = await once(child, 'exit');
  return status ?? 130;
}

/** @returns {Promise<number>} */
async function buildSample() {
  const site = await serveFolder(join(root, 'examples', 'site'));
  const skill = join(root, 'output', 'tidepool');
  const env = { SKILL_SEEKERS_CACHE_DIR: join(root, 'node_modules', '.cache', 'seekers'), no_proxy: '127.0.0.1' };
  const status = await seekers(['create', site.url, '--output', skill], env);
  site.close();
  if (status === 0) {
    console.log(`
That skill was built from the sample site in examples/site. Next:
  Read it:         ${join(skill, 'SKILL.md')}
  Build your own:  npm start -- create https://docs.python.org/3/tutorial/ --name python-tutorial
  See the rest:    npm start -- --help`);
  }
  return status;
}

setUp();
const args = process.argv.slice(2);
process.exitCode = await (args.length > 0 ? seekers(args) : buildSample());
