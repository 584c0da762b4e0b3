import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { seekers } from '../../../../test/support/cli.js';
import { readTree, scratch } from '../../../../test/support/files.js';
import { serve, status } from '../../../../test/support/site.js';
import { film, setEnv, youtube, ytDlp } from '../../../../test/support/video.js';
import { readVideos } from '../index.js';

/** A tone, with silence where `quiet` holds. */
const tone = (seconds, quiet = '0') => `sine=r=8000:d=${seconds},volume=0:enable='${quiet}'`;

const REPLY = {
  text: 'Open it. Mumble.',
  language: 'english',
  segments: [
    { start: 1, end: 3, text: ' Open it.', avg_logprob: -0.1 },
    { start: 3, end: 4, text: ' Mumble.', avg_logprob: -2 },
  ],
  words: [
    { word: 'Open', start: 1, end: 2 },
    { word: 'it', start: 2, end: 3 },
    { word: 'Mumble', start: 3, end: 4 },
  ],
};

async function endpoint(...first) {
  const forms = [];
  const site = await serve({
    '/v1/audio/transcriptions': async (request, response) => {
      forms.push(await new Response(Buffer.concat(await request.toArray()), { headers: request.headers }).formData());
      return first.shift()?.(request, response) ?? response.end(JSON.stringify(REPLY));
    },
  });
  return { ...site, forms, whisper_endpoint: `${site.origin}/v1` };
}

test('an endpoint gets clips that are cut in a pause, and its words get their times in the video', async () => {
  const { forms, requests, whisper_endpoint } = await endpoint(status(429));
  setEnv({ OPENAI_API_KEY: 'not-for-this-host' });
  const [path, cacheDir] = [
    film(scratch(), 'a.mkv', { seconds: 620, sound: tone(620, 'between(t,550,551)'), args: ['-c:a', 'flac'] }),
    scratch(),
  ];
  const { videos, skipped } = await readVideos(path, { whisper_endpoint }, { cacheDir });
  const { captions, ...transcript } = videos[0].transcript;
  expect(transcript).toEqual({ source: 'whisper', kind: 'automatic', language: 'en' });
  expect(captions).toMatchObject([
    { text: 'Open it.', confidence: 0.9, words: [{ start: 1 }, { start: 2 }] },
    { text: 'Open it.' },
  ]);
  expect(Math.floor(captions[1].words[0].start - 1)).toBeOneOf([550, 551]);
  expect(skipped).toMatchObject([{ reason: '2 captions with a confidence under 0.3' }]);

  expect([
    forms[1].get('model'),
    forms[1].get('response_format'),
    forms[1].getAll('timestamp_granularities[]'),
  ]).toEqual(['whisper-1', 'verbose_json', ['segment', 'word']]);
  const wav = Buffer.from(await forms[2].get('file').arrayBuffer());
  expect([wav.toString('latin1', 8, 16), wav.readUInt32LE(24), wav.readUInt32LE(40)]).toEqual([
    'WAVEfmt ',
    16_000,
    wav.length - 44,
  ]);
  expect(requests[0].headers.authorization).toBeUndefined();

  const again = await readVideos(path, { whisper_endpoint, transcript_confidence_threshold: 0 }, { cacheDir });
  expect([again.videos[0].transcript.captions.length, forms.length]).toEqual([4, 3]);
});

test('a refused key is reported, and stays out of everything', async () => {
  const { requests, whisper_endpoint } = await endpoint(status(401));
  const cwd = dirname(film(scratch(), 'a.mp4', { seconds: 5, sound: tone(5) }));
  const result = await seekers(cwd, ['create', 'a.mp4', '--whisper-endpoint', whisper_endpoint, '--verbose'], {
    SEEKERS_WHISPER_API_KEY: 's3cret',
  });
  expect(requests[0].headers.authorization).toBe('Bearer s3cret');
  expect(result).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('HTTP 401; check SEEKERS_WHISPER_API_KEY'),
  });
  expect(JSON.stringify([result, readTree(cwd)])).not.toContain('s3cret');
});

test('nothing is sent of a video with no sound, or only silence', async () => {
  const [{ forms, whisper_endpoint }, folder] = [await endpoint(), scratch()];
  film(folder, 'a.mp4');
  film(folder, 'b.mp4', { sound: tone(90, '1') });
  const { skipped } = await readVideos(folder, { whisper_endpoint }, { cacheDir: scratch() });
  expect([forms, skipped.map(({ cause }) => cause)]).toEqual([[], ['absent', 'absent']]);
});

test('the sound of an online video is downloaded, and removed even if Whisper fails', async () => {
  const [{ whisper_endpoint }, url] = [
    await endpoint((_, response) => response.writeHead(404).end('{"detail": "No such model"}')),
    'https://www.youtube.com/watch?v=aaaaaaaaaaa',
  ];
  await youtube({ aaaaaaaaaaa: { tracks: [] } });
  const calls = ytDlp({ [url]: { media: film(scratch(), 'a.mp4', { seconds: 5, sound: tone(5) }) } });
  const read = () => readVideos(url, { whisper_endpoint }, { cacheDir: scratch() });
  expect(await read()).toMatchObject({
    videos: [{ title: 'Video a' }],
    failures: [{ phase: 'transcript', cause: 'failed', message: expect.stringContaining('No such model') }],
  });
  expect((await read()).videos[0].segments[0].text).toBe('Open it.');
  expect(calls().map((args) => existsSync(dirname(args[args.indexOf('--output') + 1])))).toEqual([false, false]);
});

/** Has the interface of the real runtime, whose weights cannot be a part of the tests. */
const RUNTIME = `
  const note = (...facts) => require('node:fs').appendFileSync('calls', JSON.stringify(facts) + '\\n');
  exports.env = { allowRemoteModels: true };
  exports.pipeline = async (task, model, { device }) => {
    if (device === 'auto') throw new Error('no CUDA');
    note(task, model, device, exports.env.allowRemoteModels);
    const chunks = [{ text: ' Node', timestamp: [1, 2] }, { text: '.js.', timestamp: [2, 3] }, { text: ' Ja', timestamp: [4, null] }];
    const hear = async (audio, options) => (note(audio instanceof Float32Array && audio.length <= 480000, options), { chunks });
    return Object.assign(hear, { model: { generation_config: { is_multilingual: true } }, dispose: async () => note('disposed') });
  };`;

test.each([
  ['small', () => 'onnx-community/whisper-small_timestamped', true],
  ['./models/mine', (cwd) => join(cwd, 'models/mine'), false],
])(
  "the runtime in the user's project loads %s once, and hears 30 seconds at a time",
  async (model, expected, mayDownload) => {
    const cwd = scratch({
      'node_modules/@huggingface/transformers/index.js': RUNTIME,
      'models/mine/config.json': '{}',
    });
    film(cwd, 'a.mp4', { seconds: 40, sound: tone(40) });
    await seekers(cwd, ['create', 'a.mp4', '--whisper-model', model, '--languages', 'de-AT,en']);
    const heard = [true, { return_timestamps: 'word', language: 'de', task: 'transcribe' }];
    const calls = readFileSync(join(cwd, 'calls'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(calls).toEqual([
      ['automatic-speech-recognition', expected(cwd), 'cpu', mayDownload],
      heard,
      heard,
      ['disposed'],
    ]);
    const files = readTree(join(cwd, 'output/a'));
    expect(files['references/video_a.md']).toContain('Node.js. Ja Node.js. Ja');
    expect(files['manifest.json']).not.toContain(cwd);
  },
);
