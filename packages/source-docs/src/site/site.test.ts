import { describe, expect, test } from 'vitest';
import { collect } from '../../../../test/support/collect.js';
import { page, serve } from '../../../../test/support/site.js';
import { docsSource } from '../index.js';

const NAMES = ['alpha', 'beta', 'gamma', 'delta', 'omega'];

async function siteOf(template) {
  const routes = Object.fromEntries(
    NAMES.map((name, index) => [index === 0 ? '/' : `/${name}`, template(name, index)]),
  );
  return collect(docsSource, { base_url: (await serve(routes)).origin });
}

const menu = NAMES.slice(1)
  .map((name) => `<a href="/${name}">${name}</a>`)
  .join(' ');

describe('chrome', () => {
  test('goes from a hand-written site by repetition alone, and is reported', async () => {
    const { documents, skipped } = await siteOf(
      (name, index) => `<h1>Acme Corp</h1><div class="x1">Buy our anvils today</div>
        <table><tr><td><b>Menu</b><p>${menu}</p></td><td>
        <h2>${name}</h2><p>The words that belong to ${name} alone, at some length.</p>
        <h3>Parameters</h3><p>None.</p><pre>same()</pre><p>The end of ${name}.</p></td></tr></table>
        <div class="x2"><a href="/${NAMES[index + 1] ?? 'beta'}">Next: ${index}</a></div><hr><p>Last updated 2024-0${index + 1}-01</p>`,
    );
    expect(documents[1]).toMatchObject({
      title: 'beta',
      markdown:
        '## beta\n\nThe words that belong to beta alone, at some length.\n\n### Parameters\n\nNone.\n\n```\nsame()\n```\n\nThe end of beta.',
    });
    expect(skipped.map(({ reason }) => reason)).toContain('repeated across the site: Buy our anvils today');
  });

  test('goes from the edges of marked content, where warnings, code and pictures stay', async () => {
    const { documents } = await siteOf(
      (name) => `<nav>${menu}</nav><main><div>Star us!</div><h1>${name}</h1><p>About ${name}.</p>
        <div class="warning">Unstable.</div><pre>same()</pre><p><img src="${name}.png"></p><div><h4>Was this helpful?</h4><p>Tell us.</p></div></main>`,
    );
    expect(documents[1].markdown).toMatch(
      /^# beta\n\nAbout beta.\n\n> \*\*Warning\*\*\n>\n> Unstable.\n\n```\nsame\(\)\n```\n\n!\[\]\(\S+beta.png\)$/,
    );
  });

  test.each([
    ['a section', '<h2>Verify</h2><p>Run it and see.</p>', 'Run it and see.'],
    [
      'a table',
      '<table><tr><th>Code</th><th>Meaning</th></tr><tr><td>401</td><td>No login</td></tr></table>',
      'No login',
    ],
    ['a note with code', '<p>Needs the <code>admin</code> scope.</p>', '`admin` scope'],
  ])('is not %s that all pages end with', async (_, shared, text) => {
    for (const tag of ['main', 'div']) {
      const { documents } = await siteOf(
        (name) =>
          `<nav>${menu}</nav><${tag}><h1>${name}</h1><p>All there is to say about ${name}.</p>${shared}</${tag}>`,
      );
      expect(documents[1].markdown).toContain(text);
    }
  });

  test('is not what a few pages share', async () => {
    const { documents } = await siteOf(
      (name, index) => `<nav>${menu}</nav><h1>${name}</h1><p>About ${name}.</p>${index < 2 ? '<p>Since 2.0.</p>' : ''}`,
    );
    expect(documents[1].markdown).toContain('Since 2.0.');
  });
});

describe('the outline', () => {
  const outline = async (routes) => {
    const { documents } = await collect(docsSource, { base_url: (await serve(routes)).origin });
    return documents.map(({ trail, title, path }) => `${[...trail, title].join(' > ')} @ ${path}`);
  };

  test('follows folders', async () =>
    expect(
      await outline({
        '/': page('Home', ['z/', 'api/x/', 'z/one']),
        '/z/': page('Guide'),
        '/z/one': page('One'),
        '/api/x/': page('X'),
      }),
    ).toEqual(['Home @ overview.md', 'Guide @ z/index.md', 'Guide > One @ z/one.md', 'Api > X @ api/x.md']));

  test("follows the site's menu", async () => {
    const nav =
      '<nav><ul><li><b>Learn</b><ul><li><a href="/b">B</a></li><li><a href="/a">A</a></li></ul></li></ul></nav>';
    expect(await outline({ '/': nav + page('Home'), '/a': nav + page('A'), '/b': nav + page('B') })).toEqual([
      'Home @ overview.md',
      'Learn > B @ b.md',
      'Learn > A @ a.md',
    ]);
  });

  test('follows "next" and "up" links', async () => {
    const rel = (name, href) => `<link rel="${name}" href="${href}">`;
    const routes = {
      '/': rel('next', 'part') + page('Home', ['ch', 'part']),
      '/part': rel('next', 'ch') + page('Part'),
      '/ch': rel('up', 'part') + page('Chapter'),
    };
    expect(await outline(routes)).toEqual(['Home @ overview.md', 'Part @ part.md', 'Part > Chapter @ ch.md']);
  });
});

test("finds the subject's name, version and definition", async () => {
  const { origin } = await serve({
    '/': page('Welcome', ['about'], '<p>Welcome to these pages, dear reader.</p>'),
    '/about': page('About', [], '<p>Acme is a toolkit for dropping anvils. It is heavy.</p>'),
  });
  expect((await collect(docsSource, { base_url: origin })).overview).toMatchObject({
    title: 'Acme',
    version: '1.2',
    summary: 'Acme is a toolkit for dropping anvils.',
  });
});

test.each([
  ['https://docs.python.org/3/', 'python'],
  ['https://click.palletsprojects.com/en/stable/', 'click'],
  ['https://requests.readthedocs.io/en/latest/', 'requests'],
  ['https://rust-lang.github.io/mdBook/index.html', 'mdBook'],
  ['http://localhost:8000/', 'docs'],
])('proposes a name for %s', async (url, name) => expect((await docsSource.detect(url)).name).toBe(name));
