import { join } from 'node:path';
import { validateSkill } from '@seekers/skill';
import { expect, test } from 'vitest';
import { readTree, scratch } from '../../../test/support/files.js';
import { page, serve } from '../../../test/support/site.js';
import { createSkill, updateSkill } from './index.js';

const entry = (name, list, text) =>
  `<dl><dt class="sig" id="acme.${name}">acme.${name}(${list})</dt><dd>${text}</dd></dl>`;
const DOCS =
  entry('send', 'to, body', 'Sends a message.') +
  entry('wait', 'id', 'Waits for it.') +
  entry('recall', 'id', 'Takes it back.');
const CODE = 'def send(to, text):\n  """Send one message."""\ndef wait(id: int): ...\ndef archive(): ...';

async function build({ docs = DOCS, code = CODE, top = {}, site = {}, files = {} } = {}) {
  const server = await serve({ '/': page('Home', ['/api']), '/api': page('API', [], docs) });
  const output = join(scratch(), 'acme');
  const sources = [
    { type: 'documentation', base_url: server.origin, ...site },
    { type: 'local', path: scratch({ 'acme/__init__.py': code, ...files }) },
  ];
  const warnings = [];
  const context = { cacheDir: scratch(), warn: (text) => warnings.push(text) };
  const result = await createSkill({ config: { ...top, sources }, output }, context);
  expect(await validateSkill(output)).toEqual([]);
  return { ...result, warnings, context, files: readTree(output) };
}

test('a skill shows each conflict in its map, its merged API, its list and the docs themselves', async () => {
  const { files, conflicts } = await build();
  expect(conflicts.map(({ type }) => type).sort()).toEqual([
    'missing_in_code',
    'missing_in_docs',
    'signature_mismatch',
  ]);
  expect(files['SKILL.md']).toContain('have 2 APIs in common, and 3 conflicts (2 high, 1 medium)');
  expect(files['SKILL.md']).toContain('- `acme.send`: `body` is called `text` in the code.');
  expect(files['references/documentation/api.md']).toMatch(
    /`acme.send\(to, body\)`.*\n\n> \*\*Conflict with the code.\*\* `body` .* `def send\(to, text\)`.\n\nSends a message/,
  );
  const merged = files['references/api/merged_api.md'];
  expect(merged).toContain(
    '**`acme.wait`**: `def wait(id: int)` Waits for it. ([docs](../documentation/api.md#acme.wait), [code](../github/api/acme.md#acme.wait))',
  );
  expect(merged).toContain('**`acme.recall`** [DOCS_ONLY]');
  expect(merged).toContain('**`acme.archive`** [UNDOCUMENTED]');
  expect(merged).toMatch(/Docs: `acme.send\(to, body\)`\n +- Code: `def send\(to, text\)`/);
  expect(files['references/conflicts.md'].match(/^### .*/gm)).toEqual([
    '### `acme.recall`',
    '### `acme.send`',
    '### `acme.archive`',
  ]);
});

test('docs_first turns the preference round, and an update keeps it and every byte', async () => {
  const { files, path, context } = await build({ top: { conflict_resolution: 'docs_first' } });
  expect(files['references/api/merged_api.md']).toContain('[CONFLICT]: `acme.send(to, body)` Send one message.');
  expect(files['SKILL.md']).toContain('follow the docs');
  await updateSkill({ folder: path }, context);
  expect(readTree(path)).toEqual(files);
});

test('weight orders the sources, and chooses among descriptions', async () => {
  const files = { 'README.md': '### `acme.wait(id)`\n\nBlocks until then.' };
  for (const [weight, first, description] of [
    [0.9, 'documentation', 'Waits for it.'],
    [0.1, 'github', 'Blocks until then.'],
  ]) {
    const skill = await build({ site: { weight }, files });
    expect(skill.files['SKILL.md']).toMatch(new RegExp(`## Source 1: .*references/${first}`));
    expect(skill.files['references/api/merged_api.md']).toContain(`\`def wait(id: int)\` ${description}`);
  }
});

test('without extract_api nothing is compared, and a mode that needs a model falls back', async () => {
  const plain = await build({ site: { extract_api: false } });
  expect([plain.conflicts, plain.files['references/api/merged_api.md'], plain.warnings]).toEqual([
    undefined,
    undefined,
    [],
  ]);
  const { conflicts, warnings } = await build({ top: { merge_mode: 'claude-enhanced' } });
  expect(conflicts).toHaveLength(3);
  expect(warnings).toEqual([expect.stringContaining('needs a language model')]);
});

test('a warning leaves lists and blocks whole, and quoted text stays text', async () => {
  const readme =
    '## Pool\n\n- `.get(a)` - Gets.\n- `.put(a)` - Puts.\n\n## Others\n\n```python\ndef wait(id="`<b>](x)") -> None\n```\nThen.';
  const code = `${CODE}\nclass Pool:\n  def get(self, b): ...\n  def put(self, a): ...`;
  const { files } = await build({ code, files: { 'README.md': readme } });
  expect(files['references/github/README.md']).toMatch(/Gets\.\n\n {2}> \*\*Conflict.*\n\n- `\.put/);
  expect(files['references/github/README.md']).toMatch(/-> None\n```\n\n> \*\*Conflict.*\n\nThen\./);
});

test('a large API gets an index, and all of it stays within reach', async () => {
  const names = Array.from({ length: 900 }, (_, index) => `task_${index}`);
  const { files, conflicts } = await build({
    docs: names.map((name) => entry(name, 'old', `Runs ${name}.`)).join(''),
    code: names.map((name) => `def ${name}(new): ...`).join('\n'),
  });
  expect(conflicts).toHaveLength(900);
  expect(files['references/api/merged_api.md']).toContain('[acme](merged/acme.md): 900 APIs');
  const all = (pattern) =>
    Object.entries(files)
      .flatMap(([path, text]) => (pattern.test(path) ? text : []))
      .join('');
  expect(all(/conflicts/).match(/^### /gm)).toHaveLength(900);
  expect(all(/documentation/).match(/Conflict with the code/g)).toHaveLength(900);
  expect(Object.values(files).filter((text) => text.startsWith('#') && Buffer.byteLength(text) > 48_000)).toEqual([]);
});
