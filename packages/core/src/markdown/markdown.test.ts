import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { plainText } from './plain.js';
import { scanMarkdown } from './scan.js';
import { codeFence, codeSpan, escapeLineStarts, escapeText } from './write.js';

const renderer = new MarkdownIt({ html: true });
const troublesome = (...more) =>
  fc
    .array(fc.constantFrom(...'ab1 `*_[]()<>\\&#!|~-+=.:/;', '```', '&amp;', '<b>', ...more), {
      minLength: 1,
      maxLength: 14,
    })
    .map((parts) => parts.join(''));

test('escaped text renders as itself', () => {
  fc.assert(
    fc.property(troublesome(), (raw) => {
      const text = raw.replace(/ +/g, ' ').trim() || 'a';
      expect(renderer.render(escapeLineStarts(escapeText(text)))).toBe(`<p>${renderer.utils.escapeHtml(text)}</p>\n`);
    }),
  );
});

test('identifiers are left fit for grep', () => {
  expect(escapeText('snake_case_name, a < b && c * d')).toBe('snake_case_name, a < b && c * d');
});

test('code comes back whole from a span and from a fence', () => {
  fc.assert(
    fc.property(troublesome(), troublesome('\n', '~~~', '\n# h\n'), (line, code) => {
      const span = line.trim() || 'a';
      expect(renderer.parseInline(codeSpan(span), {})[0].children[0].content).toBe(span);
      expect(renderer.parse(codeFence(code, 'js'), {})[0].content).toBe(`${code}\n`);
      expect(scanMarkdown(codeFence(code, 'js'))).toMatchObject({
        headings: [],
        marks: [],
        codeBlocks: [{ code, language: 'js' }],
      });
    }),
  );
});

test('finds the links that a full parser finds', () => {
  const block = fc.constantFrom(
    'See [a](one.md#x) and ![b](two.png "title").',
    '`[no](span.md)` and ``a ` [no](span.md)`` but [`yes`](three(3).md)',
    '\\[no\\](escaped.md)',
    '```md\n[no](fence.md)\n```',
    '~~~~\n~~~\n[no](fence.md)\n~~~~',
    '- item\n\n  ```\n  [no](fence.md)\n  ```\n\n    [yes](<four 4.md>)',
    '> ```\n> [no](fence.md)\n> ```\n> [yes](five.md)',
    'Text.\n\n    [no](indented.md)',
    '# Heading [yes](six.md)',
  );
  fc.assert(
    fc.property(fc.array(block, { maxLength: 8 }), (blocks) => {
      const markdown = blocks.join('\n\n');
      const tokens = renderer.parse(markdown, {}).flatMap(({ children }) => children ?? []);
      const expected = tokens.flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []).map(decodeURI);
      expect(scanMarkdown(markdown).marks.map(({ value }) => value)).toEqual(expected);
    }),
  );
});

test('gives the words of inline Markdown', () => {
  expect(plainText('**Use** [`a_b[0]`](x.md) \\*now\\*<a id="k"></a> [![logo](l.png)](y.md) 2 * 3')).toBe(
    'Use a_b[0] *now* 2 * 3',
  );
});
