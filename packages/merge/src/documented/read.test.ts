import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readDeclaration } from './declaration.js';
import { readApis } from './read.js';

const MARKS = { rest: '*', 'keyword-rest': '**', 'keyword-only': '=', 'positional-only': '/', receiver: '@' };
const brief = (parameters) =>
  parameters
    ?.map((each) => `${MARKS[each.kind] ?? ''}${each.name}${each.optional || each.default ? '?' : ''}`)
    .join(' ');

function read(markdown, about = {}) {
  return readApis({ kind: 'document', path: 'api.md', title: 'API', origin: 'https://a.test/api', markdown, ...about });
}

const names = (markdown, about) =>
  read(markdown, about).map(({ steps, signatures }) =>
    [steps.join('.'), ...signatures.flatMap(({ parameters }) => (parameters ? `(${brief(parameters)})` : []))].join(''),
  );
const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;

describe('a declaration', () => {
  test.each([
    ['class a.Pool(size, /, name=None, *args, key: str = "a,b", **kw)', 'a.Pool', '/size name? *args =key? **kw'],
    ['f(a: dict[str, int] = {}, b=[], c=[1, 2]) → list[int]', 'f', 'a? b? c?'],
    ['server.send(data[, options[, more]][, callback])', 'server.send', 'data options? more? callback?'],
    ['.redirect([code ,] url, [done])', 'redirect', 'code? url done?'],
    [
      'export function map<T, U = T>(list: T[], each?: (a: T, b: number) => U, ...rest: U[]): U[];',
      'map',
      'list each? *rest',
    ],
    ['Pool.prototype.drain({ force }, name | id)', 'Pool.drain', ' '],
    ["pub fn parse<'a>(&self, mut text: &'a str) -> Result<Self, Error>", 'parse', '@self text'],
    ['func (p *Pool) Get(ctx context.Context, keys ...string) (Item, error)', 'Pool.Get', 'ctx *keys'],
    ['virtual char * xml::Text::Parse(const char *p, int depth = 0) const', 'xml.Text.Parse', 'p depth?'],
    ['@retry(times, ...)', 'retry', 'times *'],
  ])('is read from %s', (text, name, parameters) => {
    const declaration = readDeclaration(text, true);
    expect([declaration.steps.join('.'), brief(declaration.parameters)]).toEqual([name, parameters]);
  });

  test.each([
    "stream.on('data', handler)",
    'echo(f"Hi {name}")',
    'connect(8080)',
    'run(app.config)',
    'printf(3)',
    'Option(s)',
    'Setup (advanced)',
    'Shebang (with path)',
    'Using connect() twice',
    'Limits(and how to raise them)',
    'if (ready)',
  ])('is not read from %s', (text) => expect(readDeclaration(text, false)?.parameters).toBeUndefined());

  test('keeps the names and order of any parameters, in either notation', () => {
    const name = fc.stringMatching(/^p[a-z_]{1,6}$/);
    const value = fc.constantFrom('1', '"a, b"', '[1, 2]', '{}', 'f(x, y)', "')'", 'None');
    fc.assert(
      fc.property(fc.array(name, { minLength: 1 }), fc.array(fc.tuple(name, value)), (required, optional) => {
        const lists = [
          [...required, ...optional.map((pair) => pair.join('='))].join(', '),
          required.join(', ') + optional.map(([each]) => `[, ${each}`).join('') + ']'.repeat(optional.length),
        ];
        const expected = [...required, ...optional.map(([each]) => `${each}?`)].join(' ');
        for (const list of lists) expect(brief(readDeclaration(`f(${list})`, true).parameters)).toBe(expected);
      }),
      { seed: 4 },
    );
  });
});

describe('a page', () => {
  test('from Sphinx gives full names, overloads, descriptions and places', () => {
    const markdown = [
      '### `a.open(path)`<a id="a.open"></a>',
      '### `a.open(fd, mode)`',
      'Opens a `File`.\n\n> **Deprecated since version 2:** Use `read`.',
      '### `class a.File(path)`<a id="a.File"></a>',
      '#### `close()`<a id="a.File.close"></a>',
      `- **Parameters**\n  - **force** – Deprecated.\n\n${fence('python', 'def helper(x) -> int')}`,
    ].join('\n\n');
    expect(names(markdown)).toEqual(['a.open(path)(fd mode)', 'a.File(path)', 'a.File.close()']);
    expect(read(markdown)).toMatchObject([
      { description: 'Opens a File.', deprecation: 'declared', location: { origin: 'https://a.test/api#a.open' } },
      { kind: 'type', deprecation: 'none', place: { offset: markdown.indexOf('### `class') } },
      { description: '', deprecation: 'mentioned' },
    ]);
  });

  test.each([
    [
      'mkdocstrings',
      `### \`get\` (async)<a id="w.Pool.get"></a>\n\n${fence('python', 'get(key, *, wait=True)')}`,
      ['w.Pool.get(key =wait?)'],
    ],
    [
      'Javadoc',
      `# Class Pool\n\nPackage [com.a](x)\n\n## Constructor Details\n\n### Pool\n\n${fence('java', 'public Pool(int size)')}\n\n## Method Details\n\n### get\n\n${fence('java', '@Deprecated public <T> T get(Map<A, B> key) throws E')}\n\n### get\n\n${fence('java', 'public void get()')}`,
      ['com.a.Pool', 'com.a.Pool.constructor(size)', 'com.a.Pool.get(key)()'],
    ],
    [
      'TypeDoc',
      `# Function take\n\n${fence('ts', 'take<T>( count: number, from?: T, ): T[]')}\n\n${fence('ts', 'take(count);')}\n\n- Defined in a.ts:1`,
      ['take(count from?)'],
    ],
    [
      'TypeDoc in Markdown',
      '# Class: Pool\\<T\\>\n\nDefined in: a.ts:1\n\n## Methods\n\n### get()\n\n> **get**(`key`, `wait?`): [`Item`](Item.md)\n\n#### Parameters\n\n##### key\n\n`string`',
      ['Pool', 'Pool.get(key wait?)'],
    ],
    [
      'rustdoc',
      `# Struct Pool\n\n${fence('rust', 'pub struct Pool {\n    pub size: u8,\n}')}\n\n## Implementations\n\n### \`impl Pool\`\n\n#### \`pub fn get(&self, key: u8)\`<a id="method.get"></a>\n\n## Trait Implementations\n\n### \`impl Clone for Pool\`\n\n#### \`fn clone(&self) -> Pool\``,
      ['Pool', 'Pool.get(@self key)'],
    ],
    [
      'Doxygen',
      `# a::Pool Class Reference\n\n## Member Function Documentation\n\n## Get() [1/2]\n\n${fence('cpp', 'Item * a::Pool::Get(int key) const inline')}`,
      ['a.Pool', 'a.Pool.Get(key)'],
    ],
    ['a heading', '### pool.get(key[, wait])\n\n### `.size`\n\n### Getting started', ['pool.get(key wait?)', 'size']],
    ['a block under a name', `## take\n\n${fence('ts', 'function take(count: number): void')}`, ['take(count)']],
    [
      'a signature straight under its name',
      `## take\n\n${fence('python', 'take(count, wait=1)')}`,
      ['take(count wait?)'],
    ],
    ['stubs', `## API\n\n${fence('python', 'def get(key): ...\ndef put(key): pass')}`, ['get(key)', 'put(key)']],
    ['a table', '| Name | Does |\n|---|---|\n| `get(key)` | Gets |\n| `put(key)` | Puts |', ['get(key)', 'put(key)']],
    [
      'terms',
      '- **`get(key)`**: Gets.\n- **put(key)**: Puts.\n\n**`drop(key)`**',
      ['get(key)', 'put(key)', 'drop(key)'],
    ],
    ['a labelled line', '## Cookies\n\nSignature: `Response.set(key, path="/")`', ['Response.set(key path?)']],
    ['a list', '## Pool\n\n- `def .get(key)` - Gets one.\n- `put(key)` is how you add one.', ['get(key)']],
    [
      'a block of members',
      `## Pool\n\n${fence('ts', 'class Pool {\n  /** A. */\n  get(key: string): Item;\n}')}`,
      ['Pool', 'Pool.get(key)'],
    ],
  ])('declares by %s', (_, markdown, expected) => expect(names(markdown)).toEqual(expected));

  test.each([
    ['a call', `## Use\n\nCall \`connect(host)\`:\n\n${fence('js', 'connect(host, port)')}`],
    ['a list of calls', '- `get(key)` - one\n- `get(key, wait)` - another'],
    ['a function with a body', fence('js', 'function handle(request) {\n  return 1;\n}')],
    ['a sketch of one', fence('python', '@app.route("/")\ndef index():\n    ...')],
    ['an example', `## Examples\n\n${fence('ts', 'declare function work(job: Job): void;')}`],
    ['a word before a bracket', '## Parameter(s)\n\n## Install (optional)\n\n## Class reference'],
    ['what was removed', '## Removed\n\n### `connect(host)`'],
  ])('declares nothing by %s', (_, markdown) => expect(names(markdown)).toEqual([]));

  test('about other versions declares nothing', () => {
    for (const path of ['CHANGELOG.md', 'docs/migrating-from-v4.md', 'releases/1.2.md'])
      expect(names('### `connect(host)`', { path })).toEqual([]);
  });

  test('that never spells out parameters says nothing of them', () => {
    expect(names('### open()\n\n### close()')).toEqual(['open', 'close']);
  });

  test('of any text gives places that are starts of its lines', () => {
    const piece = fc.constantFrom(
      '### ',
      '`',
      '```',
      'ts',
      '\n',
      '\n\n',
      'f',
      'a.b',
      '(',
      ')',
      '[',
      ']',
      ', ',
      ': ',
      '- ',
      'def ',
      '<',
      '>',
      '"',
      'Signature: ',
      '<a id="a.f"></a>',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
        const markdown = pieces.join('');
        for (const { place, steps } of read(markdown)) {
          expect(markdown[place.offset - 1] ?? '\n').toBe('\n');
          expect(steps).not.toContain('');
        }
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});
