import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { seekers } from '../../../test/support/cli.js';
import { scratch, writeTree } from '../../../test/support/files.js';

const project = () =>
  scratch({
    'lib/acme.py': 'def send(to, retries=1): ...\ndef wait(id): ...',
    'lib/my docs.md': '# API\n\n### send(to)\n\n### wait(id)\n',
  });

test('reports to a terminal and as JSON, and fails only when asked', async () => {
  const cwd = project();
  const text = await seekers(cwd, ['check', 'lib']);
  expect(text.status).toBe(0);
  expect(text.stdout).toMatch(
    /^Found 1 conflict \(1 medium\)[\s\S]*MEDIUM acme.send[\s\S]*docs: lib\/my docs.md:3[\s\S]*code: lib\/acme.py:1/,
  );
  expect((await seekers(cwd, ['check', 'lib', '--fail-on', 'high'])).status).toBe(0);
  const json = await seekers(cwd, ['check', 'lib', '--json', '--fail-on', 'low']);
  expect(json.status).toBe(3);
  expect(JSON.parse(json.stdout).conflicts).toEqual([
    {
      id: expect.stringMatching(/^[0-9a-f]{12}$/),
      type: 'signature_mismatch',
      severity: 'medium',
      symbol: 'acme.send',
      confidence: expect.any(Number),
      message: 'The docs leave out the optional `retries`.',
      docs: { origin: 'lib/my docs.md:3', path: 'lib/my docs.md', line: 3, signature: 'send(to)' },
      code: { origin: 'lib/acme.py:1', path: 'lib/acme.py', line: 1, signature: 'def send(to, retries=1)' },
      suggestion: 'Bring the signature in the docs up to date.',
    },
  ]);
});

test('writes SARIF and Markdown', async () => {
  const cwd = project();
  const { version, runs } = JSON.parse((await seekers(cwd, ['check', 'lib', '--format', 'sarif', '-q'])).stdout);
  const [result] = runs[0].results;
  expect([version, result.level]).toEqual(['2.1.0', 'warning']);
  expect(runs[0].tool.driver.rules.map(({ id }) => id)).toContain(result.ruleId);
  expect(result.locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'lib/my%20docs.md' },
    region: { startLine: 3 },
  });
  expect((await seekers(cwd, ['check', 'lib', '--format', 'markdown'])).stdout).toContain(
    '- Code: `def send(to, retries=1)`, `lib/acme.py:1`',
  );
});

test('a baseline accepts known conflicts wherever they move, and no new one', async () => {
  const cwd = project();
  const gate = ['check', 'lib', '--fail-on', 'low', '--baseline', 'known.json'];
  expect(await seekers(cwd, gate)).toMatchObject({ status: 2, stderr: expect.stringContaining('--update-baseline') });
  expect((await seekers(cwd, [...gate, '--update-baseline'])).status).toBe(0);
  writeTree(cwd, { 'lib/acme.py': '\n\ndef send(to, retries=1): ...\ndef wait(id): ...' });
  expect(await seekers(cwd, gate)).toMatchObject({ status: 0, stdout: expect.stringContaining('accepts 1') });
  writeTree(cwd, { 'lib/acme.py': 'def send(to, via): ...\ndef wait(id): ...' });
  expect(await seekers(cwd, gate)).toMatchObject({ status: 3, stdout: expect.stringContaining('are gone') });
  writeTree(cwd, { 'known.json': (await seekers(cwd, ['check', 'lib', '--json'])).stdout });
  expect((await seekers(cwd, gate)).status).toBe(0);
});

test('a file that is no baseline is not overwritten', async () => {
  const cwd = project();
  writeTree(cwd, { 'package.json': '{"name": "a"}' });
  expect((await seekers(cwd, ['check', 'lib', '--baseline', 'package.json', '--update-baseline'])).status).toBe(2);
  expect(readFileSync(join(cwd, 'package.json'), 'utf8')).toBe('{"name": "a"}');
});

test('docs without code are refused before anything is fetched', async () => {
  const { status, stderr } = await seekers(scratch(), ['check', 'http://127.0.0.1:1/']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('The code side has no API')]);
});
