import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withDefaults } from '../config.js';
import { toDetails } from '../details.js';
import { contentTypeOf } from './content.js';
import { segmentsOf } from './segments.js';

const TOPICS = [
  [
    'The connection pool keeps each socket open.',
    'A lease takes one socket from the connection pool.',
    'An idle socket closes after a timeout.',
  ],
  [
    'The query planner reads table statistics.',
    'An index helps the query planner find rows.',
    'A join compares rows from each table.',
  ],
  [
    'A nightly backup copies every disk.',
    'The archive holds each nightly backup.',
    'To restore a disk, unpack the archive.',
  ],
];

function talk(counts) {
  return counts
    .flatMap((count, topic) => Array.from({ length: count }, (_, at) => TOPICS[topic][at % 3]))
    .map((text, at) => ({ start: 5 * at, end: 5 * at + 5, text }));
}

function cut(captions, options = {}, { marks, scenes } = {}) {
  const duration = Math.max(0, ...captions.map(({ end }) => end));
  const { chapters } = toDetails('id', 'origin', { duration, marks });
  return segmentsOf(
    { duration, chapters, scenes, transcript: { source: 'sidecar', kind: 'manual', captions } },
    withDefaults(options),
  );
}

const starts = (segments) => segments.map(({ start }) => start);

test.each(['semantic', 'hybrid'])(
  '%s cuts where the topic shifts, and key phrases are the titles',
  (segmentation_strategy) => {
    const segments = cut(talk([33, 51, 27]), {
      segmentation_strategy,
      categories: { tuning: ['index', 'planner'], operations: ['backup'] },
    });
    expect(starts(segments)).toEqual([0, 165, 420]);
    expect(segments.map(({ title, category }) => [title.split(',')[0], category])).toEqual([
      ['Connection pool', null],
      ['Query planner', 'tuning'],
      ['Nightly backup', 'operations'],
    ]);
  },
);

test('time_window cuts at the end of a sentence, or else at a pause', () => {
  const speech = (mark) =>
    Array.from({ length: 40 }, (_, at) => ({ start: 3 * at, end: 3 * at + 3, text: 'and so on', ...mark(at) }));
  const options = { segmentation_strategy: 'time_window', time_window_seconds: 60 };
  expect(
    starts(
      cut(
        speech((at) => at === 20 && { text: 'the end.' }),
        options,
      ),
    ),
  ).toEqual([0, 63]);
  expect(
    starts(
      cut(
        speech((at) => at === 18 && { end: 55 }),
        options,
      ),
    ),
  ).toEqual([0, 57]);
});

test('chapters stay however short or silent, and a long one is split', () => {
  const marks = [
    { title: 'Intro', start: 0 },
    { title: 'Logo', start: 9 },
    { title: 'Pools', start: 10 },
  ];
  const segments = cut(talk([200]), {}, { marks });
  expect(segments.map(({ title }) => title.split(':')[0])).toEqual(['Intro', 'Logo', 'Pools, part 1', 'Pools, part 2']);
  expect(segments.slice(0, 2)).toMatchObject([
    { content_type: 'intro', confidence: 1 },
    { text: '', confidence: 0 },
  ]);
});

test('short segments are merged unless that is turned off', () => {
  const [options, scenes] = [{ segmentation_strategy: 'scene_change' }, [40, 50, 100]];
  expect(starts(cut(talk([30]), options, { scenes }))).toEqual([0, 40, 100]);
  expect(starts(cut(talk([30]), { segmentation_strategy: 'time_window', time_window_seconds: 10 }))).toEqual([
    0, 30, 60, 90, 120,
  ]);
  expect(starts(cut(talk([30]), { ...options, merge_short_segments: false }, { scenes }))).toEqual([0, 40, 50, 100]);
});

test('speech is parted into paragraphs between sentences', () => {
  const paragraphs = cut(talk([50]))[0].text.split('\n\n');
  expect(paragraphs.length).toBeGreaterThan(3);
  expect(paragraphs.filter((each) => each.length > 600 || !each.endsWith('.'))).toEqual([]);
});

test('Japanese gets a title from its words', () => {
  const [segment] = cut(
    ['接続プールを作ります。', '接続プールは便利です。'].map((text, at) => ({ start: at, end: at + 1, text })),
  );
  expect(segment).toMatchObject({
    title: expect.stringContaining('接続プール'),
    text: '接続プールを作ります。接続プールは便利です。',
  });
});

test.each([
  ['intro', 'Hello and welcome. Today is about pools.', { isFirst: true }],
  ['outro', 'That is all, and thanks for watching.', { isLast: true }],
  ['live_coding', "Let's write a function, and we return the pool."],
  ['demo', 'Let us run it in the browser.'],
  ['slides', 'The next slide has this diagram.'],
  ['q_and_a', 'Any questions? Good question.'],
  ['mixed', "On this slide, let's write it."],
  ['explanation', 'A pool keeps connections open.'],
])('the content is %s', (type, speech, place = {}) => {
  expect(contentTypeOf('', speech, { isFirst: false, isLast: false, ...place })).toBe(type);
});

test.each([
  [
    '0:00 Intro\n1:30 - Set up\nSee 2:00 for more\n[1:02:03] The end',
    [
      [0, 'Intro'],
      [90, 'Set up'],
      [3723, 'The end'],
    ],
  ],
  [
    '⌨️ (0:00) Intro\r\n⌨️ (01:30) 2 ways',
    [
      [0, 'Intro'],
      [90, '2 ways'],
    ],
  ],
  [
    '1. 0:00-1:30 Intro\n2. 1:30-2:00 Set up',
    [
      [0, 'Intro'],
      [90, 'Set up'],
    ],
  ],
  [
    'Intro: 0:00\nSet up (1:30)',
    [
      [0, 'Intro'],
      [90, 'Set up'],
    ],
  ],
  ['Corrections:\n3:10 It is 5, not 6\n4:00 The link is gone', []],
])('the chapters of %j', (description, expected) => {
  expect(
    toDetails('id', 'origin', { description, duration: 4000 }).chapters.map(({ start, title }) => [start, title]),
  ).toEqual(expected);
});

test('every caption lands in exactly one segment, and segments are in order and within the limit', () => {
  const steps = fc.array(
    fc.record({ gap: fc.nat(8), length: fc.nat(9), text: fc.constantFrom(...TOPICS.flat(), 'um') }),
    { maxLength: 300, size: 'max' },
  );
  const times = fc.uniqueArray(fc.nat(1500)).map((each) => each.sort((a, b) => a - b));
  const options = fc.record({
    segmentation_strategy: fc.constantFrom('hybrid', 'chapters', 'time_window', 'semantic', 'scene_change'),
    time_window_seconds: fc.integer({ min: 1, max: 400 }),
    min_segment_duration: fc.nat(100),
    max_segment_duration: fc.integer({ min: 40, max: 600 }),
    merge_short_segments: fc.boolean(),
  });
  fc.assert(
    fc.property(steps, times, times, options, (given, chapters, scenes, config) => {
      let time = 0;
      const captions = given.map(({ gap, length, text }) => {
        time += gap;
        return { start: time, end: time + length, text };
      });
      const segments = cut(captions, config, {
        marks: chapters.map((start) => ({ title: `At ${start}`, start })),
        scenes,
      });
      expect(segments.flatMap((each) => captions.slice(...each.captions))).toEqual(captions);
      expect(segments.flatMap(({ text }) => text.match(/\S+/g) ?? [])).toEqual(
        captions.flatMap(({ text }) => text.split(' ')),
      );
      segments.forEach(({ start, end, title }, at) => {
        expect(start >= (segments[at - 1]?.end ?? 0) && start <= end && title !== '').toBe(true);
        // A cut falls between captions, so the limit can be missed by the silence around one.
        expect(end - start).toBeLessThanOrEqual(config.max_segment_duration + 20);
      });
    }),
  );
});
