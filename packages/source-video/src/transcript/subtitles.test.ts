import fc from 'fast-check';
import { expect, test } from 'vitest';
import { srt, stamp } from '../../../../test/support/video.js';
import { ranked } from './languages.js';
import { readSubtitles } from './subtitles.js';

const read = (text) => readSubtitles(text, 'sidecar', { language: undefined, kind: 'manual' });
const cues = (text) => read(text)?.captions.map(({ start, end, text: words }) => [start, end, words]);

test.each([
  [
    'SubRip',
    '1\n00:00:01,000 --> 00:00:02,500\n<i>Open</i> a\nList<T> & wait\n\n2\n00:01:03,000 --> 00:01:04,000\n{\\an8}42\n',
  ],
  [
    'SubRip without blank lines',
    '1\n0:00:01.0 -> 0:00:02.5 X1:4\nOpen a List<T> & wait\n2\n0:01:03,000 --> 0:01:04,000\n42',
  ],
  [
    'SubRip with doubled line ends',
    '1\r\r\n00:00:01,000 --> 00:00:02,500\r\r\n\r\r\nOpen a List<T> & wait\r\r\n\r\r\n2\r\r\n00:01:03,000 --> 00:01:04,000\r\r\n42',
  ],
  [
    'SubRip out of order',
    '2\r00:01:03,000 --> 00:01:04,000\r42\r\r1\r00:00:01,000 --> 00:00:02,500\rOpen a List<T> & wait',
  ],
  [
    'WebVTT',
    'WEBVTT\n\nSTYLE\n::cue { color: red }\n\nintro\n00:01.000 --> 00:02.500 line:0\n<c.red>Open</c> a List&lt;T&gt; &amp; wait\n\nNOTE check\nthis\n\nanswer\n01:03.000 --> 01:04.000\n42',
  ],
  [
    'ASS',
    '[V4+ Styles]\nFormat: Name, Fontname\n[Events]\nFormat: Layer, Start, End, Style, Text\nComment: 0,0:00:00.00,0:00:01.00,A,no\nDialogue: 0,0:00:01.00,0:00:02.50,A,{\\b1}Open a\\NList<T>\\h& wait\nDialogue: 1,0:00:01.00,0:00:02.50,A,Open a List<T> & wait\nDialogue: 0,0:00:05.00,0:00:06.00,A,{\\p1}m 0 0 l 9 9{\\p0}\nDialogue: 0,0:01:03.00,0:01:04.00,A,42',
  ],
  [
    'SSA',
    '[Events]\nDialogue: Marked=0,0:00:01.00,0:00:02.50,A,,0,0,0,,Open a List<T> & wait\nDialogue: Marked=0,0:01:03.00,0:01:04.00,A,,0,0,0,,42',
  ],
])('%s', (_, text) => {
  expect(cues(text)).toEqual([
    [1, 2.5, 'Open a List<T> & wait'],
    [63, 64, '42'],
  ]);
});

test('a speaker is named when the voice changes', () => {
  const text = `WEBVTT\n\n${srt([
    [0, 1, '<v Host>One'],
    [1, 2, '<v Host>two</v>'],
    [2, 3, '<v.loud Guest>Three'],
  ])}`;
  expect(cues(text).map((cue) => cue[2])).toEqual(['Host: One', 'two', 'Guest: Three']);
});

test('what a speaker really repeats is kept', () => {
  const lines = ['Is it safe?', 'No.', 'No.', 'No. It is not.', 'So take a lock', 'before you write.'];
  expect(cues(srt(lines.map((line, at) => [at, at + 1, line]))).map((cue) => cue[2])).toEqual(lines);
});

const word = fc.constantFrom('the', 'pool', 'so', 'okay', 'lock', 'waits', 'a');
const lines = fc.array(fc.array(word, { minLength: 1, maxLength: 6 }), { minLength: 3, maxLength: 25 });

test("YouTube's rolling captions give each word once, with its time, even if a line is said twice", () => {
  fc.assert(
    fc.property(lines, (spoken) => {
      const blocks = spoken.flatMap(([first, ...rest], at) => [
        `${stamp(3 * at)} --> ${stamp(3 * at + 2.99)} align:start\n${spoken[at - 1]?.join(' ') ?? ' '}\n${first}${rest.map((each, index) => `<${stamp(3 * at + 0.4 * (index + 1))}><c> ${each}</c>`).join('')}`,
        `${stamp(3 * at + 2.99)} --> ${stamp(3 * at + 3)}\n${[first, ...rest].join(' ')}\n `,
      ]);
      const { captions, kind } = read(`WEBVTT\nKind: captions\n\n${blocks.join('\n\n')}\n`);
      expect(captions.map(({ start, text }) => [start, text])).toEqual(
        spoken.map((words, at) => [3 * at, words.join(' ')]),
      );
      expect(kind).toBe('automatic');
      for (const { start, words } of captions) if (words) expect(words[1].start).toBeCloseTo(start + 0.4);
    }),
  );
});

test.each([
  ['roll up', ['open the\npool and', 'pool and\nwait for', 'wait for\na lease']],
  ['grow', ['open', 'open the', 'open the pool', 'and wait', 'and wait for a lease']],
])('captions that %s give each word once', (_, screens) => {
  const { captions } = read(srt(screens.map((screen, at) => [at, at + 1, screen])));
  expect(captions.map(({ text }) => text).join(' ')).toBe('open the pool and wait for a lease');
});

test('any cues come back, whatever the line ends', () => {
  const line = fc.stringMatching(/^[\w,.?!'"()=+é-]{1,8}( [\w,.?!'"()=+é-]{1,8}){0,4}$/);
  fc.assert(
    fc.property(
      fc.array(fc.array(line, { minLength: 1, maxLength: 3 }), { minLength: 1 }),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.boolean(),
      (texts, end, isVtt) => {
        const file = (isVtt ? 'WEBVTT\n\n' : '') + srt(texts.map((each, at) => [2 * at, 2 * at + 1, each.join('\n')]));
        expect(cues(file.replaceAll('\n', end))).toEqual(texts.map((each, at) => [2 * at, 2 * at + 1, each.join(' ')]));
      },
    ),
  );
});

test('any text gives captions in order, or nothing', () => {
  const piece = fc.oneof(
    fc.string(),
    fc.constantFrom(
      '\n',
      '\n00:01.000 --> 00:00.5\n',
      '\n9:9:9 --> 1:1\n',
      '<00:00:01.000>',
      '<v ',
      '&#99999999;',
      '\nDialogue:',
      ',',
    ),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const { captions = [] } = read(pieces.join('')) ?? {};
      expect(
        captions.filter(
          ({ start, end, text }, at) => !(start <= end && text && start >= (captions[at - 1]?.start ?? 0)),
        ),
      ).toEqual([]);
    }),
  );
});

test('a wanted language comes first: manual, then automatic, then translated', () => {
  const order = [
    'de manual',
    'en manual',
    'en-GB manual',
    'deu automatic',
    'de translated',
    'fr manual',
    'fr automatic',
  ];
  const offers = [...order, 'fr translated']
    .reverse()
    .map((each) => ({ language: each.split(' ')[0], kind: each.split(' ')[1] }));
  expect(ranked(offers, ['de', 'en']).map(({ language, kind }) => `${language} ${kind}`)).toEqual(order);
});
