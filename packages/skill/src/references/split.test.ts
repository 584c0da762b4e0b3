import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { splitMarkdown } from './split.js';

const renderer = new MarkdownIt();
const split = (markdown, budget) =>
  splitMarkdown(markdown, budget, (line) => line.length + 1).map(({ start, end, repeat }) => ({
    own: markdown.slice(start, end),
    text: (repeat ? markdown.slice(repeat.start, repeat.end) : '') + markdown.slice(start, end),
  }));
const tokens = (markdown, ...types) => renderer.parse(markdown, {}).filter(({ type }) => types.includes(type));

test('prefers the highest heading', () => {
  const filler = `${'word '.repeat(10)}\n\n`;
  const parts = split(`# T\n\n${filler}${filler}## A\n\n${filler}### B\n\n${filler}`, 200);
  expect(parts.map(({ text }) => text.split('\n')[0])).toEqual(['# T', '## A']);
});

test('keeps a fence whole even when it is too large', () => {
  const fence = `\`\`\`\n${'# comment\n\n'.repeat(50)}\`\`\``;
  expect(split(`a\n\n${fence}\n\nb`, 100).map(({ text }) => text.trim())).toEqual(['a', fence, 'b']);
});

test('loses nothing, fits the budget, and cuts no fence or row', () => {
  const times = (text) => fc.integer({ min: 1, max: 30 }).map((count) => text.repeat(count));
  const block = fc.oneof(
    fc.constantFrom(
      '## Heading',
      '### Sub',
      'Some prose.',
      '```js\n# no heading\n\n- no item\n```',
      '> ```\n> quoted\n>\n> ```',
    ),
    times('- item\n\n  ```\n  code\n\n  ```\n'),
    times('| 1 | 2 |\n').map((rows) => `| a | b |\n|---|---|\n${rows}`),
  );
  fc.assert(
    fc.property(
      fc.array(block, { minLength: 1, maxLength: 20 }),
      fc.integer({ min: 120, max: 400 }),
      (blocks, budget) => {
        const markdown = blocks.join('\n\n');
        const parts = split(markdown, budget);
        const code = (text) => tokens(text, 'fence', 'code_block').map(({ content }) => content);
        expect(parts.map(({ own }) => own).join('')).toBe(markdown);
        expect(parts.flatMap(({ text }) => code(text))).toEqual(code(markdown));
        expect(parts.flatMap(({ text }) => tokens(text, 'td_open'))).toHaveLength(tokens(markdown, 'td_open').length);
        for (const { text } of parts) expect(text.length).toBeLessThanOrEqual(budget);
      },
    ),
  );
});
