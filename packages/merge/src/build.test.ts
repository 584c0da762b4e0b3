import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readTree, scratch } from '../../../test/support/files.js';
import { page, serve, status } from '../../../test/support/site.js';
import { createSkill, updateSkill } from './index.js';

function place() {
  return { output: join(scratch(), 'acme'), context: { cacheDir: scratch() } };
}

test('two sites get a folder each, and link to one another', async () => {
  const api = await serve({ '/': page('API') });
  const guide = await serve({ '/': page('Guide', [], `<p>See <a href="${api.origin}/">it</a>.</p>`) });
  const { output, context } = place();
  await createSkill({ inputs: [guide.origin, api.origin], output }, context);
  expect(readTree(output)['references/documentation/docs/overview.md']).toContain('[it](../docs-2/overview.md)');
});

test('a source that fails stops the build, unless told to keep going', async () => {
  const [good, bad] = [await serve({ '/': page('Good') }), await serve({ '/': status(403) })];
  const { output, context } = place();
  await expect(createSkill({ inputs: [good.origin, bad.origin], output }, context)).rejects.toThrow('HTTP 403');
  expect(existsSync(output)).toBe(false);
  const { manifest } = await createSkill({ inputs: [good.origin, bad.origin], output, keepGoing: true }, context);
  expect(manifest).toMatchObject({
    documents: [{ title: 'Good' }],
    skipped: [{ origin: bad.origin, cause: 'failed' }],
  });
  await expect(createSkill({ inputs: [bad.origin], output, keepGoing: true }, context)).rejects.toThrow('HTTP 403');
});

test('categories group pages by their keywords', async () => {
  const { origin } = await serve({
    '/': page('Home', ['getting-started', 'rapid']),
    '/getting-started': page('Begin'),
    '/rapid': page('Fast'),
  });
  const { output, context } = place();
  const { manifest } = await createSkill(
    { config: { base_url: origin, categories: { basics: ['Getting_Started'], reference: ['api'] } }, output },
    context,
  );
  expect(manifest.documents.map(({ category }) => category)).toEqual([undefined, 'basics', undefined]);
  expect(readTree(output)['SKILL.md']).toContain('- basics (1 page): [Begin]');
});

test('a login in the URL is sent, never stored, and asked for again', async () => {
  const site = await serve({ '/': page('Home') });
  const { output, context } = place();
  await createSkill({ inputs: [site.origin.replace('//', '//me:hunter2@')], output }, context);
  const login = `Basic ${btoa('me:hunter2')}`;
  expect(site.requests.at(-1).headers.authorization).toBe(login);
  expect(JSON.stringify([readTree(output), readTree(context.cacheDir)])).not.toContain('hunter2');

  await expect(updateSkill({ folder: output }, context)).rejects.toThrow(
    'secrets that are not stored: sources[0].base_url',
  );
  const { changes } = await updateSkill({ folder: output, overrides: { headers: { Authorization: login } } }, context);
  expect(changes).toEqual({ added: [], changed: [], removed: [] });
});

test('a header for one site does not reach another', async () => {
  const [first, second] = [await serve({ '/': page('One') }), await serve({ '/': page('Two') })];
  const { output, context } = place();
  await createSkill(
    { inputs: [first.origin, second.origin], output, overrides: { headers: { 'x-key': 'k' } } },
    context,
  );
  expect([first, second].map(({ requests }) => requests.some(({ headers }) => headers['x-key']))).toEqual([
    true,
    false,
  ]);
});
