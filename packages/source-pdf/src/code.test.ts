import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collect } from '../../../test/support/collect.js';
import { pdfFile } from '../../../test/support/pdf.js';
import { pdfSource } from './index.js';

const PYTHON = `def borrow(pool, timeout=30):
    for connection in pool.idle:
        if connection.is_alive():
            return connection

    raise TimeoutError("no connection")`;

async function read(write, config = {}) {
  const result = await collect(pdfSource, { path: await pdfFile(write), ...config });
  const samples = result.documents.flatMap((document) => document.samples);
  return { ...result, samples, codes: samples.map(({ code }) => code), text: result.documents[0].markdown };
}

test('a listing keeps its indentation and blank lines, and is scored', async () => {
  const { samples, text, overview } = await read((book) => book.heading('Pools').prose().code(PYTHON).prose());
  expect(text).toContain(`\`\`\`python\n${PYTHON}\n\`\`\``);
  expect(samples).toMatchObject([{ origin: 'manual.pdf#page=1', detection_method: 'font', is_valid: true }]);
  expect(overview.quality_statistics).toMatchObject({ high_quality_blocks: 1, validation_rate: 1 });
});

test('a listing is joined across pages', async () => {
  const lines = PYTHON.split('\n');
  const { codes } = await read((book, pdf) => {
    book.prose().prose();
    pdf.y = 690;
    book.code(lines.slice(0, 2).join('\n')).page().code(lines.slice(2).join('\n')).prose();
  });
  expect(codes).toEqual([PYTHON]);
});

test('line numbers and typographic quotes go, and a comment in another font stays', async () => {
  const number = (text) => ({ text: `${text}    `, font: 'Times-Roman' });
  const { codes } = await read((book) =>
    book.prose().lines([
      [number(1), 'if (name == “pool”) {'],
      [number(2), '  ', { text: '// the usual case of all', font: 'Times-Italic' }],
      [number(3), '  open(‘a’);'],
      [number(4), '}'],
    ]),
  );
  expect(codes).toEqual([`if (name == "pool") {\n  // the usual case of all\n  open('a');\n}`]);
});

test('curly quotes within straight ones are kept, and a recipe gets its tab', async () => {
  const quoted = 'text = "He said “hi”"\ntext.replace("’", "\'")';
  const { codes } = await read((book) =>
    book.prose().code(quoted).prose().code('all: main.o\n    cc -o app main.o').prose(),
  );
  expect(codes).toEqual([quoted, 'all: main.o\n\tcc -o app main.o']);
});

test("a line that LaTeX's listings have broken is joined", async () => {
  const head = 'if result.first_condition and result.second_condition or result.one_more';
  const { codes } = await read((book, pdf) => {
    book
      .prose()
      .prose()
      .at(72, 200, head, 'Courier', 10)
      .at(91.9, 212, 'and_then.third:', 'Courier', 10)
      .at(96, 224, 'pass', 'Courier', 10);
    pdf.y = 260;
    book.prose();
  });
  expect(codes).toEqual([`${head} and_then.third:\n    pass`]);
});

test('a monospaced word or address in prose is no block', async () => {
  const { codes, text } = await read((book) =>
    book.prose().lines(['https://example.com/pool']).prose().lines(['pool.conf']).prose(),
  );
  expect(codes).toEqual([]);
  expect(text).toContain('`pool.conf`');
});

test("letters that LaTeX's listings spread over fixed cells are gathered", async () => {
  const { codes } = await read((book, pdf) => {
    book.prose().prose();
    PYTHON.split('\n').forEach((line, row) => {
      for (const { 0: token, index } of line.matchAll(/\w+|[^\w ]+/g)) {
        const widths = [...token].map((char) => pdf.font('Times-Roman').fontSize(10).widthOfString(char));
        const gap = (6 * token.length - widths.reduce((sum, width) => sum + width)) / (token.length + 1);
        let x = 72 + 6 * index + gap;
        for (const [at, char] of [...token].entries()) {
          book.at(x, 200 + 12 * row, char, 'Times-Roman', 10);
          x += widths[at] + gap;
        }
      }
    });
  });
  expect(codes).toEqual([PYTHON]);
});

test.each([
  ['all', ['font', 'indent', 'pattern']],
  ['font', ['font']],
  ['indent', ['indent', 'indent']],
  ['pattern', ['pattern', 'pattern', 'pattern']],
])('detection_method %s', async (detection_method, expected) => {
  const font = { font: 'Times-Roman', size: 11 };
  const { samples, text } = await read(
    (book) => {
      book
        .prose()
        .code(PYTHON)
        .prose()
        .code(PYTHON, { ...font, left: 110 })
        .prose();
      book.lines(['const pool = createPool();', 'console.log(pool.size);'], font).prose();
    },
    { detection_method },
  );
  expect(samples.map((sample) => sample.detection_method)).toEqual(expected);
  expect(text.match(/TimeoutError|createPool/g)).toHaveLength(3);
});

test('min_quality keeps weak code out of the samples, and in the chapter', async () => {
  const { codes, text, overview } = await read((book) => book.prose().code('x = (1').prose().code(PYTHON), {
    min_quality: 6,
  });
  expect(codes).toEqual([PYTHON]);
  expect(text).toContain('```\nx = (1\n```');
  expect(overview.quality_statistics).toMatchObject({ low_quality_blocks: 1, invalid_code_blocks: 1 });
});

test('any monospaced listing comes back as it was', async () => {
  const word = fc.stringMatching(/^[a-z(){}=;"`<>*_\\|#$][\w(){}=;"`<>*\\|#$-]{0,7}$/);
  const line = fc.tuple(fc.nat(12), fc.array(word, { minLength: 1, maxLength: 6 }));
  const listings = fc
    .sample(fc.array(line, { minLength: 1, maxLength: 12 }), 60)
    .map((lines) =>
      ['begin();', ...lines.map(([indent, words]) => ' '.repeat(indent) + words.join(' ')), 'end();'].join('\n'),
    );
  const { codes } = await read((book, pdf) => {
    for (const [at, listing] of listings.entries()) {
      pdf.y = 150 + 3 * at;
      book.prose().code(listing).prose().page();
    }
  });
  expect(codes).toEqual(listings);
});
