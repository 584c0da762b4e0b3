import { existsSync, readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { seekers, start } from '../../../test/support/cli.js';
import { readTree, scratch } from '../../../test/support/files.js';
import { commit, repository } from '../../../test/support/git.js';
import { page, serve, status } from '../../../test/support/site.js';

const routes = () => ({ '/': page('Home', ['a', 'b', 'gone']), '/a': page('A'), '/b': page('B') });
const downloads = (site) =>
  site.requests
    .splice(0)
    .filter((request) => request.status === 200)
    .map(({ path }) => path)
    .sort();

describe('create', () => {
  test('writes a valid skill, with results on stdout and progress on stderr', async () => {
    const [site, cwd] = [await serve(routes()), scratch()];
    const result = await seekers(cwd, ['create', site.origin, '--name', 'My Acme']);
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('Crawling') });
    expect(result.stdout).toContain(
      `Built my-acme at ${join('output', 'my-acme')}: 3 pages in 3 references\nSkipped: 1 not found`,
    );
    expect(await seekers(cwd, ['validate', 'output/my-acme'])).toMatchObject({
      status: 0,
      stdout: 'output/my-acme: valid skill\n',
    });
  });

  test('gives the same bytes anywhere, from a config or from flags, fresh or offline', async () => {
    const site = await serve(routes());
    const [one, two] = [
      scratch(),
      scratch({
        'a.json': JSON.stringify({ name: 'acme', url: site.origin, url_patterns: { exclude: ['/b'] }, max_pages: 9 }),
      }),
    ];
    const flags = ['create', site.origin, '--name', 'acme', '--max-pages', '9', '--exclude', '/b'];
    await seekers(one, flags);
    downloads(site);
    await seekers(one, [...flags, '--fresh']);
    expect(downloads(site)).toEqual(['/', '/a']);
    await seekers(two, ['create', 'a.json']);
    site.close();
    expect((await seekers(two, ['create', '--config', 'a.json', '--skip-scrape', '-o', 'again/acme'])).status).toBe(0);
    expect(readTree(join(two, 'again/acme'))).toEqual(readTree(join(two, 'output/acme')));
    expect(readTree(join(one, 'output/acme'))).toEqual(readTree(join(two, 'output/acme')));
  });

  test('estimates in a dry run, without fetching all or writing', async () => {
    const links = Array.from({ length: 80 }, (_, index) => `p${index}`);
    const site = await serve({
      '/': page('Home', links),
      ...Object.fromEntries(links.map((link) => [`/${link}`, page(link)])),
    });
    const cwd = scratch();
    const { stdout } = await seekers(cwd, ['create', site.origin, '--dry-run', '--json']);
    expect(JSON.parse(stdout).sources).toMatchObject([{ scope: `${site.origin}/`, estimate: 81, exact: false }]);
    expect(downloads(site)).toHaveLength(30);
    expect(existsSync(join(cwd, 'output'))).toBe(false);
  });

  test('shows and stores no header', async () => {
    const [site, cwd] = [await serve(routes()), scratch()];
    const result = await seekers(cwd, [
      'create',
      site.origin,
      '--header',
      'Authorization: Bearer hunter2',
      '--verbose',
      '--json',
    ]);
    expect(site.requests.at(-1).headers.authorization).toBe('Bearer hunter2');
    const mistakes = [
      await seekers(cwd, ['create', site.origin, '--header', 'hunter2']),
      await seekers(cwd, ['create', '--heder=a:hunter2']),
    ];
    expect(JSON.stringify([result, mistakes, readTree(cwd)])).not.toContain('hunter2');
  });

  test('prints only warnings when quiet', async () => {
    const result = await seekers(scratch(), ['create', (await serve(routes())).origin, '--quiet', '--max-pages', '1']);
    expect(result).toEqual({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/^warning: PAGE LIMIT REACHED.*\n$/),
    });
  });
});

test('update fetches only what is new or changed', async () => {
  const [site, cwd] = [await serve(routes()), scratch()];
  await seekers(cwd, ['create', site.origin, '-o', 'acme']);
  const before = readTree(join(cwd, 'acme'));
  downloads(site);
  expect((await seekers(cwd, ['update', 'acme'])).stdout).toContain('No page has changed.');
  expect([downloads(site), readTree(join(cwd, 'acme'))]).toEqual([[], before]);

  Object.assign(site.routes, { '/a': page('A', ['c'], '<p>New words.</p>'), '/b': undefined, '/c': page('C') });
  const { changes } = JSON.parse((await seekers(cwd, ['update', 'acme', '--json'])).stdout);
  expect(changes).toEqual({
    added: [`${site.origin}/c`],
    changed: [`${site.origin}/a`],
    removed: [`${site.origin}/b`],
  });
  expect(downloads(site)).toEqual(['/a', '/c']);
  expect(readdirSync(join(cwd, 'acme/references/documentation')).sort()).toEqual([
    'a.md',
    'c.md',
    'index.md',
    'overview.md',
  ]);
});

test('a repository gives a valid skill that leads to its API, and follows its commits', async () => {
  const { url, folder } = repository({
    'README.md': '# Acme\n\nSee [the code](acme/core.py).',
    'pyproject.toml': '[project]\nname = "acme"\nversion = "2.0"',
    'acme/__init__.py': 'from .core import Anvil',
    'acme/core.py': 'class Anvil:\n  def drop(self, height=1): ...',
  });
  const cwd = scratch();
  expect((await seekers(cwd, ['create', url, '-o', 'acme', '--depth', 'full'])).status).toBe(0);
  const files = readTree(join(cwd, 'acme'));
  expect(files['SKILL.md']).toMatch(
    /# acme 2\.0[\s\S]*pip install acme[\s\S]*\[`acme\.Anvil`\]\(references\/github\/api\/acme\/core\.md#acme\.Anvil\)/,
  );
  expect(files['references/github/README.md']).toContain('[the code](api/acme/core.md)');
  expect(JSON.stringify(files)).not.toContain(folder);
  expect((await seekers(cwd, ['validate', 'acme'])).status).toBe(0);

  commit(folder, { 'acme/extra.py': 'def lift(): ...' });
  expect(JSON.parse((await seekers(cwd, ['update', 'acme', '--json'])).stdout).changes.added).toEqual([
    'acme/extra.py',
  ]);
});

describe('failure', () => {
  test.each([
    [[], 'No command was given'],
    [['frobnicate'], 'unknown command'],
    [['create'], 'No source was given'],
    [['create', 'docs.acme.test'], 'write it as https://docs.acme.test'],
    [['create', 'none.json'], 'there is no such file'],
    [['create', 'http://127.0.0.1:1/', '--max-pages', 'many'], '--max-pages needs a number'],
    [['create', 'http://127.0.0.1:1/', '--fresh', '--skip-scrape'], 'cannot be used with'],
    [['create', 'http://127.0.0.1:1/', '-o', 'mine'], 'not a skill that Seekers built'],
    [['update', 'mine'], 'not a skill that Seekers built'],
  ])('of usage exits with 2: %j', async (args, message) => {
    const result = await seekers(scratch({ 'mine/notes.txt': 'x' }), args);
    expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  test('of a source exits with 1, and has a stack trace only when verbose', async () => {
    const { origin } = await serve({ '/': status(401) });
    const plain = await seekers(scratch(), ['create', origin, '--json']);
    expect(plain.status).toBe(1);
    expect(JSON.parse(plain.stdout).error).toEqual({
      code: 'source',
      message: `Cannot read ${origin}/: HTTP 401.`,
      hint: expect.stringContaining('--header'),
    });
    expect(plain.stderr).not.toContain('    at ');
    expect((await seekers(scratch(), ['create', origin, '--verbose'])).stderr).toContain('    at ');
  });

  test('of validation names each fault', async () => {
    const cwd = scratch({
      'good.json': '{"base_url": "https://a.test/"}',
      'bad.json': '{"base_url": 1}',
      'skill/SKILL.md': 'x',
    });
    const result = await seekers(cwd, ['validate', 'good.json', 'bad.json', '--json']);
    expect(result.status).toBe(2);
    expect(JSON.parse(result.stdout)).toMatchObject({
      valid: false,
      results: [{ valid: true }, { errors: [expect.stringContaining('"base_url" must be text')] }],
    });
    expect((await seekers(cwd, ['validate', 'skill'])).status).toBe(1);
  });

  test('by Ctrl-C exits with 130, and the next run goes on from the cache', async () => {
    const [site, cwd] = [await serve({ '/': page('Home', ['a']), '/a': page('A', ['b']) }), scratch()];
    const run = start(cwd, ['create', site.origin, '-o', 'out/acme']);
    site.routes['/b'] = () => run.child.kill('SIGINT');
    expect((await run.done).status).toBe(130);
    expect(readdirSync(join(cwd, 'out'))).toEqual([]);
    downloads(site);
    site.routes['/b'] = page('B');
    expect((await seekers(cwd, ['create', site.origin, '-o', 'out/acme'])).status).toBe(0);
    expect(downloads(site)).toEqual(['/b']);
  });

  test('by a kill while writing leaves the old skill or the new one', async () => {
    const links = Array.from({ length: 150 }, (_, index) => `p${index}`);
    const version = (word) => ({
      '/': page('Home', links),
      ...Object.fromEntries(links.map((link) => [`/${link}`, page(`${link} ${word}`)])),
    });
    const [site, cwd] = [await serve(version('old')), scratch()];
    const skill = join(cwd, 'out/acme');
    await seekers(cwd, ['create', site.origin, '-o', skill]);
    const old = readTree(skill);
    Object.assign(site.routes, version('new'));
    await seekers(cwd, ['create', site.origin, '-o', 'other/acme']);
    const fresh = readTree(join(cwd, 'other/acme'));

    for (const delay of [0, 5, 20]) {
      const run = start(cwd, ['update', skill, '--skip-scrape']);
      // The new skill's files begin to appear when its work folder first changes.
      const watchers = [
        watch(join(cwd, 'out'), (_, name) => {
          const work = join(cwd, 'out', name);
          if (name.includes(`${run.child.pid}`) && existsSync(work))
            watchers.push(watch(work, () => setTimeout(() => run.child.kill('SIGKILL'), delay)));
        }),
      ];
      await run.done;
      for (const watcher of watchers) watcher.close();
      expect([old, fresh]).toContainEqual(readTree(skill));
    }
    await seekers(cwd, ['update', skill]);
    expect([readTree(skill), readdirSync(join(cwd, 'out'))]).toEqual([fresh, ['acme']]);
  });
});
