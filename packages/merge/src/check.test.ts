import { describe, expect, test } from 'vitest';
import { scratch } from '../../../test/support/files.js';
import { page, serve } from '../../../test/support/site.js';
import { checkSources } from './index.js';

async function check(files, context = {}, more = []) {
  return checkSources({ inputs: [...more, scratch(files)] }, { cacheDir: scratch(), ...context });
}

async function found(files) {
  const { conflicts } = await check(files);
  return conflicts.map(({ severity, symbol, message }) => `${severity} ${symbol}: ${message}`);
}

/** A Python package, documented as Sphinx would. `ping` is there so that something always matches. */
function python(code, docs, more = {}) {
  return found({
    'acme/__init__.py': `def ping(host): ...\n${code}`,
    'docs/api.rst': `API\n===\n\n.. module:: acme\n\n.. function:: ping(host)\n\n${docs}\n`,
    ...more,
  });
}

function typescript(code, docs, more = {}) {
  return found({
    'package.json': '{"name": "acme"}',
    'src/index.ts': `export function ping(host: string) {}\n${code}`,
    'README.md': `# Acme\n\n## API\n\n### ping(host)\n\n${docs}\n`,
    ...more,
  });
}

describe('a Python signature', () => {
  test.each([
    ['f(a, b)', 'f(a, c)', 'high acme.f: `b` is called `c` in the code.'],
    ['f(a, b=1, c=2)', 'f(a)', 'high acme.f: The code lacks `b` and `c`.'],
    ['f(a)', 'f(a, *, tenant)', 'high acme.f: The code requires `tenant`, which the docs leave out.'],
    ['f(a, b=None)', 'f(a, b)', 'high acme.f: The code requires `b`, which the docs make optional.'],
    ['f(a, b)', 'f(b, a)', 'high acme.f: `a` is argument 2 in the code, and 1 in the docs.'],
    ['f(a, b)', 'f(a, *, b)', 'high acme.f: `b` can only be passed by keyword.'],
    ['f(a: str)', 'f(a: int)', 'high acme.f: `a` is `int` in the code, and `str` in the docs.'],
    ['f(a)', 'f(a, b=1)', 'medium acme.f: The docs leave out the optional `b`.'],
    ['f(a=30)', 'f(a=60)', 'medium acme.f: `a` defaults to `60` in the code, and to `30` in the docs.'],
  ])('%s conflicts with %s', async (docs, code, expected) => {
    expect(await python(`def ${code}: ...`, `.. function:: ${docs}`)).toEqual([expected]);
  });

  test('is held to what a caller can tell, not to how it is printed', async () => {
    const pairs = [
      ['(a[, b[, c]])', '(a, b=1, c=2)'],
      ["(a='x', b=1000.0, c=<object object>, d=30, e=8)", '(a="x", b=1_000, c=MISSING, d=None, e=2**3)'],
      ['(a: Optional[List[str]] = None)', '(a: list[str] | None = None)'],
      ['(a, color=None, size=1)', '(a, **options)'],
      ['(a, **kwargs)', '(a, color=None)'],
      ['(a, ...)', '(a, b, c)'],
      ['([options])', '(a=1, b=2)'],
      ['(first, second)', '(*items)'],
      ['(x)', '(value, /, _cache=None)'],
      ['(cls, a)', '(cls, a)'],
    ];
    const code = pairs.map(([, list], index) => `def f${index}${list}: ...`).join('\n');
    expect(await python(code, pairs.map(([list], index) => `.. function:: f${index}${list}`).join('\n\n'))).toEqual([]);
  });
});

test('names are followed through re-exports, aliases, bases and constructors', async () => {
  const core = `class _Base:\n  def __init__(self, size): ...\n  def get(self, id): ...\nclass Pool(_Base):\n  @property\n  def full(self): ...\n  fetch = _Base.get\ndef _make(a): ...`;
  const docs = `.. class:: Pool(count)\n\n   .. method:: get(key)\n\n   .. attribute:: full\n\n   .. method:: fetch(id)\n\n.. function:: make(b)`;
  expect((await python('from ._core import Pool, _make as make', docs, { 'acme/_core.py': core })).sort()).toEqual([
    'high acme.Pool.get: `key` is called `id` in the code.',
    'high acme.Pool: `count` is called `size` in the code.',
    'high acme.make: `b` is called `a` in the code.',
  ]);
});

test('nothing is claimed where the code cannot be known', async () => {
  const code = [
    'from other import Base, helper, inject',
    'from dataclasses import dataclass',
    'class A(Base):\n  def save_all(self): ...',
    'class B:\n  def __getattr__(self, name): ...',
    'class C:\n  def __init__(self):\n    self.count: int = 0',
    '@dataclass\nclass D:\n  x: int',
    '@inject\ndef job(db, name): ...',
  ];
  const docs = [
    'class:: A(size)',
    'method:: A.save()',
    'method:: A.save_all()',
    'method:: B.anything(x)',
    'attribute:: C.count',
    'class:: D(x)',
    'class:: MyPlugin',
    'function:: job(name)',
    'function:: helper(x)',
    'function:: fast.add(a)',
    'module:: json',
    'function:: loads(text)',
  ];
  expect(await python(code.join('\n'), docs.map((each) => `.. ${each}`).join('\n\n'), { 'acme/fast.pyx': '' })).toEqual(
    [],
  );
});

test('what is gone is reported once, with what it probably became', async () => {
  const core = 'def load_settings(path): ...\nclass Pool:\n  def empty(self):\n    """Closes every idle connection."""';
  const docs =
    '.. function:: load_config(path)\n\n.. method:: Pool.drain()\n\n   Closes every idle connection.\n\n.. class:: Cache\n\n   .. method:: get(key)';
  expect((await python('from .core import Pool, load_config', docs, { 'acme/core.py': core })).sort()).toEqual([
    'high acme.Cache: The docs have `Cache`, but `acme` has no such member.',
    'high acme.Pool.drain: The docs have `drain`, but `acme.Pool` has no such member. It was probably renamed to `empty`.',
    'high acme.load_config: The docs have `load_config`, but `acme` has no such member. It was probably renamed to `load_settings`.',
  ]);
});

test('an export is undocumented only if the docs never name it', async () => {
  const code = 'def shown(): ...\ndef unsung(): ...\ndef _private(): ...\nclass Auto:\n  def a(self): ...';
  expect(await python(code, 'Call ``shown``.\n\n.. autoclass:: Auto\n   :members:')).toEqual([
    'medium acme.unsung: The function `unsung` is public, but the docs never name it.',
  ]);
});

test.each([
  [
    'Waits for up to 30 seconds.',
    'Waits for up to 60 seconds.',
    'The docs say “30” where the code’s comment says “60”.',
  ],
  [
    'Sorts the rows in ascending order.',
    'Sorts the rows in descending order.',
    'The docs say “ascending” where the code’s comment says “descending”.',
  ],
  [
    'Deletes every stored session.',
    'Compute a checksum over uploaded bytes.',
    'The two descriptions have nothing in common.',
  ],
  ['Sends a mail.', '.. deprecated:: 2 Use g.', 'Only the code says that it is deprecated: 2 Use g.'],
  ['.. deprecated:: 2', 'Sends a mail.', 'Only the docs say that it is deprecated.'],
  ['Downloads a web page, with retries.', 'Retrieve some remote resource patiently.', undefined],
  ['Opens a connection to the given server.', 'Connect to a server and return the socket.', undefined],
])('the description “%s” against “%s”', async (docs, comment, message) => {
  const conflicts = await python(`def checksum(a):\n  """${comment}"""`, `.. function:: checksum(a)\n\n   ${docs}`);
  expect(conflicts).toEqual(message ? [`low acme.checksum: ${message}`] : []);
});

describe('in TypeScript', () => {
  test.each([
    ['f(a, b)', '(a: A)', 'high acme.f: The code lacks `b`.'],
    ['f(a)', '(a: A, b: B)', 'high acme.f: The code requires `b`, which the docs leave out.'],
    ['f(a[, b])', '(a: A, b: B)', 'high acme.f: The code requires `b`, which the docs make optional.'],
    ['f(a, b)', '(b: B, a: A)', 'high acme.f: `b` comes before `a` in the code, and after it in the docs.'],
    ['f(a)', '(a: A, b?: B)', 'medium acme.f: The docs leave out the optional `b`.'],
    ['f(callback, options?)', '(fn: F, { a }: O = {})', undefined],
    ['f(a, b, c)', '(...all: A[])', undefined],
    [
      'f(a[, b], c)',
      '(a: A, c: C): void;\nexport function f(a: A, b: B, c: C): void;\nexport function f(a, b, c?)',
      undefined,
    ],
  ])('%s against %s', async (docs, code, expected) => {
    expect(await typescript(`export function f${code} {}`, `### ${docs}`)).toEqual(expected ? [expected] : []);
  });

  test('a made-up owner is the class that has its members', async () => {
    const code =
      'export class SocketServer {\n  listen(port: number) {}\n  close() {}\n}\nexport class Socket {\n  close(code: number) {}\n}';
    const docs =
      '## Class: SocketServer\n\n### server.listen(port)\n\n### server.close()\n\n### server.reload(config)\n\n## Socket\n\n### .close(code)\n\n## Also\n\n### fs.readFile(path)';
    expect(await typescript(code, docs)).toEqual([
      'high acme.SocketServer.reload: The docs have `reload`, but `acme.SocketServer` has no such member.',
    ]);
  });

  test('a missing function is claimed among real ones, unless some code was not read', async () => {
    const files = {
      'package.json': '{"name": "acme"}',
      'index.ts': 'export function ping(host) {}',
      'b.ts': '',
      'README.md': '## API\n\n### ping(host)\n\n### trace(host)\n\n## Callbacks\n\n### onOpen(a)\n\n### onClose(a)',
    };
    expect(await found(files)).toEqual(['high trace: The docs have `trace`, but the code does not.']);
    const config = { sources: [{ type: 'local', path: scratch(files), exclude_patterns: ['b.ts'] }] };
    expect((await checkSources({ config })).conflicts).toEqual([]);
  });
});

test.each([
  ['after its package', 'exports.ping = (a) => {};', '### acme.ping(a)\n\n### acme.trace(a)', 'acme.trace'],
  [
    'on a prototype',
    'function P() {}\nP.prototype.next = function () {};\nexports.P = P;',
    '### P#next()\n\n### P#skip(n)',
    'acme.P.skip',
  ],
])('a missing JavaScript function is found %s', async (_, code, docs, symbol) => {
  const { conflicts } = await check({ 'package.json': '{"name": "acme"}', 'index.js': code, 'README.md': docs });
  expect(conflicts).toMatchObject([{ type: 'missing_in_code', symbol }]);
});

test('what is not today’s API is not missed, and what was passed over is counted', async () => {
  const docs = [
    '## API',
    '### run(hook)',
    '#### hook(request)',
    '### Windows(x64)',
    '## Hooks',
    '### on_start(app)',
    '## Roadmap',
    '### stream(url)',
    '## Examples',
    '### run(my_hook)',
  ];
  const { conflicts, compared } = await check({
    'acme.py': 'def run(hook): ...',
    'README.md': docs.join('\n\n'),
    'docs/old.rst': '..\n   .. function:: acme.hidden(a)\n',
  });
  expect([conflicts, compared]).toEqual([[], { documented: 3, matched: 1, unchecked: 2, symbols: 1 }]);
});

test('a warning at run time backs up the docs’ notice, for that function alone', async () => {
  const code = 'def a(x):\n  warn("x", DeprecationWarning)\ndef b(x): ...';
  const docs = ['a', 'b'].map((name) => `.. function:: ${name}(x)\n\n   .. deprecated:: 2`).join('\n\n');
  expect(await python(code, docs)).toEqual(['low acme.b: Only the docs say that it is deprecated.']);
});

test('a conflict has the lines of both sides in their own files', async () => {
  const { conflicts } = await check({
    'a.py': '\n\ndef f(b): ...\ndef g(b): ...',
    'docs/f.md': '---\ntitle: F\n---\n\nAll\n===\n\n### f(a)\n',
    'docs/g.rst': '===\nAll\n===\n\n::\n\n   x\n\n.. function:: g(a, \\\n     c)\n',
  });
  expect(conflicts.map(({ docs, code }) => [docs.origin, code.origin]).sort()).toEqual([
    ['docs/f.md:8', 'a.py:3'],
    ['docs/g.rst:9', 'a.py:4'],
  ]);
});

test('a site is checked against a folder, with a warning if their versions differ', async () => {
  const entry = '<dl><dt class="sig" id="acme.f">acme.f(a)</dt><dd>Does it.</dd></dl>';
  const site = await serve({ '/': page('Home', ['/api']), '/api': page('API', [], entry) });
  const warnings = [];
  const code = (version) => ({ 'acme/__init__.py': `__version__ = "${version}"\ndef f(b): ...` });
  const { conflicts } = await check(code('1.2.7'), { warn: (text) => warnings.push(text) }, [site.origin]);
  expect(conflicts).toMatchObject([{ symbol: 'acme.f', docs: { origin: `${site.origin}/api#acme.f` } }]);
  expect(warnings).toEqual([]);
  await check(code('2.0'), { warn: (text) => warnings.push(text) }, [site.origin]);
  expect(warnings).toEqual([expect.stringMatching(/docs are for version 1\.2 and the code is version 2\.0/)]);
});

test.each([
  [{ 'README.md': '### f(a)', 'a.scala': 'def f(a: Int)' }, /code side has no API: nothing public was found/],
  [
    { 'README.md': 'Call `f(1)`.', 'a.py': 'def f(a): ...' },
    /docs side has no API: no signature is declared in the 1 page/,
  ],
  [{ 'a.py': 'def f(a): ...' }, /docs side has no API: .* has no docs/],
  [{ 'README.md': '### x(a)\n\n### y(a)', 'a.py': 'def f(a): ...' }, /None of the 2 APIs/],
])('with nothing to compare, it says which side and why: %j', async (files, message) => {
  await expect(check(files)).rejects.toThrow(message);
});
