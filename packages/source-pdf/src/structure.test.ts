import { expect, test } from 'vitest';
import { collect } from '../../../test/support/collect.js';
import { PROSE, pdfBytes, pdfFile, pictureOf } from '../../../test/support/pdf.js';
import { pdfSource } from './index.js';

async function read(write, config = {}) {
  const result = await collect(pdfSource, { path: await pdfFile(write), ...config });
  return { ...result, text: result.documents.map(({ markdown }) => markdown).join('\n\n') };
}

test('the outline gives chapters, and type size gives the levels below', async () => {
  const { documents } = await read((book, pdf) => {
    pdf.outline.addItem('Pools');
    book.heading('1 Pools').prose().heading('Sizing', 15).prose().heading('Limits', 13).prose().page().prose().page();
    pdf.outline.addItem('Queues');
    book.heading('2 Queues').prose();
  });
  expect(documents.map(({ path, origin }) => [path, origin])).toEqual([
    ['01-pools.md', 'manual.pdf#page=1'],
    ['02-queues.md', 'manual.pdf#page=3'],
  ]);
  expect(documents[0].markdown.match(/^#.*|<!--.*/gm)).toEqual([
    '# 1 Pools',
    '## Sizing',
    '### Limits',
    '<!-- page 2 -->',
  ]);
});

test('running heads, page numbers, contents and index go, and are reported', async () => {
  const { text, titles, skipped } = await read((book) => {
    const leaders = (names) => names.map((name, at) => `${name} ${'. '.repeat(30)}${at + 2}`);
    const chapters = ['Pools', 'Queues', 'Leases', 'Errors'];
    const furnish = (number) => book.at(72, 36, 'The Acme Manual').at(300, 740, String(number));
    furnish(1).heading('Contents').lines(leaders(chapters), { font: 'Times-Roman', size: 11 });
    book.prose('This is the text that follows the contents, and it was written in March, 2020');
    for (const [at, name] of chapters.entries())
      book.page() &&
        furnish(at + 2)
          .heading(name)
          .prose();
    book.page() && furnish(6).heading('Index').lines(['abort, 2', 'borrow, 3, 4', 'close, 5'], { font: 'Times-Roman' });
  });
  expect(titles.slice(-4)).toEqual(['Pools', 'Queues', 'Leases', 'Errors']);
  expect(text).toContain('written in March, 2020');
  expect(text).not.toMatch(/Acme Manual|\. \. \.|borrow|^\d$/m);
  expect(skipped.map(({ reason }) => reason)).toEqual([
    'the printed contents, on page 1',
    'the printed index, on page 6',
    'running heads and page numbers, on pages 1-6',
  ]);
});

test('columns are read one after the other, under a title that spans them', async () => {
  const sentences = Array.from({ length: 40 }, (_, at) => `This is the sentence that has the number ${at} in it.`);
  const { text } = await read((book) =>
    book
      .heading('A Paper on Pools and Their Many Uses in Servers')
      .prose(sentences.join(' '), { columns: 2, height: 300, align: 'justify' }),
  );
  expect(text).toContain(sentences.join(' '));
});

test('a paragraph is rejoined over lines and pages, with only the added hyphens undone', async () => {
  const { text } = await read((book, pdf) => {
    const font = { font: 'Times-Roman', size: 11 };
    book.heading('Pools').prose(`${PROSE} It is thread-safe.`);
    pdf.y = 680;
    book
      .lines(
        ['When a request has been waiting for longer than the limit allows, the pool gives up on all of its connec-'],
        font,
      )
      .page();
    book.lines(
      [
        'tions and opens new ones in their place, which it can do at any time because the whole of it is thread-',
        'safe by design.',
      ],
      font,
    );
  });
  expect(text).toContain('all of its connections and opens new ones');
  expect(text).toContain('whole of it is thread-safe by design.');
});

test('lists, footnotes, links and inline code become Markdown, and other text stays text', async () => {
  const { text } = await read((book, pdf) => {
    const font = { font: 'Times-Roman', size: 11 };
    book
      .heading('Pools')
      .prose()
      .lines([['Call ', { text: 'pool.close()', font: 'Courier' }, ' on <b>exit</b> or *later*.']], font);
    book
      .lines(['1. Open it'], font)
      .lines(['• with a size'], { ...font, left: 96 })
      .lines(['2. Close it'], font);
    book.prose('the site', { link: 'https://example.com/pool' }).prose('run me', { link: 'javascript:alert(1)' });
    book.at(72, 400, 'It may wait').at(123, 398, '1', 'Times-Roman', 7);
    pdf.moveTo(72, 680).lineTo(200, 680).stroke();
    book.at(72, 686, '1', 'Times-Roman', 6).at(77, 688, 'For a minute at most.', 'Times-Roman', 9);
  });
  expect(text).toContain('Call `pool.close()` on \\<b>exit\\</b> or \\*later\\*.');
  expect(text).toContain('1. Open it\n   - with a size\n2. Close it');
  expect(text).toContain('[the site](https://example.com/pool)\n\nrun me\n');
  expect(text).toContain('It may wait[^1]\n\n[^1]: For a minute at most.');
});

test('Japanese lines are joined without spaces', async () => {
  const lines = [
    '接続プールは複数の接続を開いたままにするので、要求は新しい接続を待つ必要がありません。ただ',
    'し上限があります。',
  ];
  const { text } = await read((book) => {
    const descendant = {
      Type: 'Font',
      Subtype: 'CIDFontType0',
      BaseFont: 'HeiseiMin-W3',
      CIDSystemInfo: { Registry: Object('Adobe'), Ordering: Object('Japan1'), Supplement: 2 },
      FontDescriptor: { Type: 'FontDescriptor', FontName: 'HeiseiMin-W3', Flags: 6 },
    };
    const font = {
      Subtype: 'Type0',
      BaseFont: 'HeiseiMin-W3',
      Encoding: 'UniJIS-UCS2-H',
      DescendantFonts: [descendant],
    };
    for (const line of lines) book.raw(font, Buffer.from(line, 'utf16le').swap16().toString('hex'));
  });
  expect(text).toContain(lines.join(''));
});

test('text that was typed onto a page or into a form is kept', async () => {
  const { text } = await read((book, pdf) => {
    book.heading('Order').prose();
    pdf.initForm().formText('size', 72, 300, 200, 20, { value: 'Forty connections' });
  });
  expect(text).toContain('Forty connections');
});

const HEADER = ['Option', 'Default', 'Meaning'];
const ROWS = [
  ['max', '10', ['The most connections that the pool', 'will ever hold']],
  ['idle', '30', 'Seconds a | b'],
  ['retry', '3', 'Tries'],
];
const TABLE = `| Option | Default | Meaning |
| --- | --- | --- |
| max | 10 | The most connections that the pool will ever hold |
| idle | 30 | Seconds a \\| b |
| retry | 3 | Tries |`;

test.each([true, false])('a table with wrapped cells goes on over a page (ruled: %s)', async (ruled) => {
  const { text } = await read((book, pdf) => {
    book.heading('Options').prose();
    pdf.y = 640;
    book.table([HEADER, ...ROWS.slice(0, 2)], [72, 200, 330], { ruled }).page();
    book.table([HEADER, ROWS[2]], [72, 200, 330], { ruled }).prose();
  });
  expect(text).toContain(TABLE);
});

test('rows that are grouped under one first cell stay apart', async () => {
  const rows = [
    ['push', 'force', 'overwrite the remote'],
    ['', 'tags', 'send the tags'],
    ['pull', 'rebase', 'replay commits'],
  ];
  const { text } = await read((book) =>
    book
      .prose()
      .lines([])
      .table([HEADER, ...rows], [72, 200, 330]),
  );
  expect(text).toContain('| push | force | overwrite the remote |\n|  | tags | send the tags |');
});

test('a last line whose number does not count the pages is text', async () => {
  const { text } = await read((book) => {
    for (const seconds of [15, 30, 45, 60])
      book.heading(`Step ${seconds}`).prose().at(72, 700, `Timeout: ${seconds} seconds`).page();
  });
  expect(text.match(/Timeout/g)).toHaveLength(4);
});

test('without extract_tables, the rows are lines of text', async () => {
  const { text } = await read((book) => book.prose().table([HEADER, ...ROWS], [72, 200, 330]), {
    extract_tables: false,
  });
  expect(text).toContain('retry — 3 — Tries');
  expect(text).not.toContain('---');
});

test('figures are saved once and linked in place, unless too small or turned off', async () => {
  const picture = await pictureOf(await pdfBytes((_, pdf) => pdf.circle(50, 50, 40).fill('red'), { size: [100, 100] }));
  const write = (book, pdf) => {
    book.heading('Figures').prose().at(72, 290, 'Figure 1: A red disc');
    pdf.image(picture, 72, 180, { width: 100 }).addPage().image(picture, 72, 180, { width: 100 });
    pdf.circle(200, 500, 80).stroke();
    book.at(180, 495, 'Idle pool');
  };
  const assetsOf = ({ items }) => items.filter(({ kind }) => kind === 'asset');
  const result = await read(write);
  const [disc, drawing, ...others] = assetsOf(result);
  expect([disc.path, drawing.path, others]).toEqual(['page-1-1.png', 'page-2-1.png', []]);
  expect(Buffer.from(disc.base64, 'base64').toString('latin1', 1, 4)).toBe('PNG');
  expect(result.text).toContain(`![Figure 1: A red disc](${disc.origin})`);
  expect(result.text).toContain(`![Figure on page 2](${disc.origin})`);
  expect(result.text).toContain('Text in the figure: Idle pool');
  expect(assetsOf(await read(write, { min_image_size: 300 }))).toHaveLength(1);
  const without = await read(write, { extract_images: false });
  expect([assetsOf(without), without.text.includes('Idle pool')]).toEqual([[], true]);
});
