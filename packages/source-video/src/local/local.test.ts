import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { seekers } from '../../../../test/support/cli.js';
import { collect } from '../../../../test/support/collect.js';
import { readTree, scratch, writeTree } from '../../../../test/support/files.js';
import { film, runFfmpeg, setEnv, srt } from '../../../../test/support/video.js';
import { readVideos, videoSource } from '../index.js';

const says = (text) => srt([[1, 4, text]]);
const CHAPTERS =
  ';FFMETADATA1\ntitle=Pools\\; a \\#1 guide\n[CHAPTER]\nTIMEBASE=1/1\nSTART=0\nEND=40\ntitle=Set up\n[CHAPTER]\nTIMEBASE=1/1\nSTART=40\nEND=90\ntitle=a\\=b\n';

async function read(path, options = {}) {
  const warnings = [];
  const result = await readVideos(path, options, { cacheDir: scratch(), warn: (text) => warnings.push(text) });
  return {
    ...result,
    warnings,
    texts: result.videos.map(({ segments }) => segments.map(({ text }) => text).join('|')),
  };
}

test.each(['mp4', 'mkv', 'webm', 'avi', 'mov', 'flv', 'wmv', 'm4v', 'ogv', 'ts'])(
  'a .%s file is detected and read',
  async (extension) => {
    const path = film(scratch({ '-a talk.srt': says('Hello.') }), `-a talk.${extension}`, {
      seconds: 10,
      args: ['-r', '25'],
    });
    expect(await videoSource.detect(path)).toEqual({ path, name: '-a talk' });
    const { videos, texts } = await read(path);
    expect([Math.ceil(videos[0].duration), texts]).toEqual([10, ['Hello.']]);
  },
);

test('a subtitle stream keeps what looks like markup', async () => {
  const path = film(scratch({ 'x.srt': says('A List<String> in {braces}.') }), 'a.mkv', {
    args: ['-i', 'x.srt', '-c:s', 'copy'],
  });
  expect((await read(path)).texts).toEqual(['A List<String> in {braces}.']);
});

test.each([
  ['', {}, 'needs an address or a path'],
  ['a.mp4', { title_include_patterns: 'intro' }, '"title_include_patterns" cannot have this value'],
  ['a.mp4', { languages: ['english'] }, 'not the code of a language'],
])('readVideos(%j, %j) is refused', async (input, options, message) => {
  await expect(read(input, options)).rejects.toThrow(message);
});

test('TypeScript is no video, and a folder is one only if it is mostly video', async () => {
  const folder = scratch({
    'code/a.ts': 'G'.repeat(2000),
    'code/b.ts': '',
    'code/demo.mp4': '',
    'course/1/a.mp4': '',
    'course/1/a.srt': '',
    'course/1/a.jpg': '',
    'course/b.mkv': '',
    'course/README.md': '',
  });
  const found = await Promise.all(
    ['code/a.ts', 'code', 'course'].map((path) => videoSource.detect(join(folder, path))),
  );
  expect(found).toEqual([undefined, undefined, { directory: join(folder, 'course'), name: 'course' }]);
});

test.each([
  ['mkv', 'srt'],
  ['mp4', 'mov_text'],
])('the title, chapters and subtitle streams of an .%s are read', async (extension, codec) => {
  const folder = scratch({
    meta: CHAPTERS,
    'x.srt': says('Hallo.'),
    'y.srt': srt([
      [1, 4, 'Hello.'],
      [50, 52, 'Bye.'],
    ]),
  });
  const maps =
    '-i meta -i x.srt -i y.srt -map 0 -map 2 -map 3 -map_metadata 1 -metadata:s:s:0 language=ger -metadata:s:s:1 language=eng';
  const path = film(folder, `talk.${extension}`, { args: [...maps.split(' '), '-c:s', codec] });
  const { videos, texts } = await read(path);
  expect(videos[0]).toMatchObject({
    title: 'Pools; a #1 guide',
    transcript: { source: 'embedded', language: 'en' },
    segments: [{ title: 'Set up' }, { title: 'a=b', start: 40 }],
  });
  expect(texts).toEqual(['Hello.|Bye.']);
  expect((await read(path, { languages: ['de'] })).texts).toEqual(['Hallo.|']);
});

test("a sidecar is chosen by language, in any encoding, and never another video's", async () => {
  const folder = scratch({
    'a.en.forced.srt': says('Forced.'),
    'a.EN-us.SRT': Buffer.from(`\ufeff${says('Café.').replaceAll('\n', '\r\n')}`, 'utf16le'),
    'subs/a_French.srt': Buffer.from(says('Le café est fermé.'), 'latin1'),
    'a.de.vtt': `WEBVTT\n\n${says('Hallo.')}`,
    'a.5.srt': says('Of a.5.'),
    'a-intro.srt': says('Of the intro.'),
  });
  const path = film(folder, 'a.mp4');
  const results = await Promise.all(
    [{}, { languages: ['fr'] }, { subtitle_patterns: ['*.vtt'] }].map((options) => read(path, options)),
  );
  expect(results.flatMap(({ texts }) => texts)).toEqual(['Café.', 'Le café est fermé.', 'Hallo.']);
});

test('a code page is told by the language, and a guess is warned of', async () => {
  const polish = Buffer.from(says('Za\xbf\xf3\xb3\xe6 g\xea\x9cl\xb9.'), 'latin1');
  const folder = scratch({ 'a.pl.srt': polish, 'b.srt': polish });
  expect(await read(film(folder, 'a.mp4'))).toMatchObject({ texts: ['Zażółć gęślą.'], warnings: [] });
  expect((await read(film(folder, 'b.mp4'))).warnings).toEqual([expect.stringContaining('b.srt is not Unicode')]);
  expect((await read(join(folder, 'b.mp4'), { languages: ['pl'] })).texts).toEqual(['Zażółć gęślą.']);
});

test('a sidecar .json gives details, chapters and links', async () => {
  const info = {
    title: 'Pools',
    uploader: 'Acme',
    upload_date: '20240131',
    webpage_url: 'https://youtu.be/aaaaaaaaaaa',
    chapters: [
      { title: 'One', start_time: 0 },
      { title: 'Two', start: '1:05' },
    ],
  };
  const path = film(scratch({ 'a.info.json': `\ufeff${JSON.stringify(info)}`, 'a.srt': says('Hello.') }), 'a.mp4');
  const [{ path: file, markdown }] = (await collect(videoSource, { path })).documents;
  expect(file).toBe('video_pools.md');
  expect(markdown).toMatch(
    /Channel:\*\* Acme\n- \*\*Published:\*\* 2024-01-31[\s\S]*Two \(1:05–1:30\)\n\n\[Watch from 1:05\]\(https:\/\/www.youtube.com\/watch\?v=aaaaaaaaaaa&t=65s\)/,
  );
});

test('a folder goes in natural order, with its filters, and a corrupt file costs only itself', async () => {
  const folder = scratch({
    '3 broken.mp4': 'nonsense',
    '4 list.mp4': '#EXTM3U\n#EXT-X-TARGETDURATION:90\n#EXTINF:90,\n10 end.mp4\n#EXT-X-ENDLIST',
  });
  for (const name of ['10 end.mp4', '2 start.mkv', 'extra/1 more.mp4', '5 trailer.mp4']) film(folder, name);
  film(folder, '1 short.mp4', { seconds: 5 });
  const titles = async (options) => (await read(folder, options)).videos.map(({ title }) => title);
  const { videos, failures, skipped } = await read(folder, { title_exclude_patterns: ['TRAIL*r'] });
  expect(videos.map(({ title }) => title)).toEqual(['2 start', '10 end', '1 more']);
  expect(failures).toMatchObject([{ phase: 'metadata', cause: 'corrupt' }, { cause: 'corrupt' }]);
  expect(JSON.stringify(failures)).not.toContain(folder);
  expect(skipped.filter(({ cause }) => cause === 'excluded').map(({ reason }) => reason)).toEqual([
    'it lasts 0:05, and --min-duration is 60',
    'its title fits title_exclude_patterns',
  ]);
  expect(await titles({ recursive: false, file_patterns: ['*.mp4'], min_duration: 0 })).toEqual([
    '1 short',
    '5 trailer',
    '10 end',
  ]);
  expect(await titles({ max_videos: 1 })).toEqual(['2 start']);
  expect(await videoSource.preview({ directory: folder, title_include_patterns: ['end'] })).toMatchObject({
    estimate: 1,
    exact: true,
  });
  await expect(collect(videoSource, { directory: folder, max_duration: 1 })).rejects.toThrow('could be read');
});

test('a video that was named directly is not filtered, and fails with its cause', async () => {
  const folder = scratch({ 'bad.mp4': '' });
  expect((await read(film(folder, 'short.mp4', { seconds: 5 }))).videos).toHaveLength(1);
  await expect(read(join(folder, 'bad.mp4'))).rejects.toThrow('Cannot read bad.mp4: it is damaged, or no video');
  await expect(read(join(folder, 'gone.mp4'))).rejects.toThrow('Cannot read gone.mp4: it does not exist.');
  await expect(videoSource.verify({ path: 'a.mp4', directory: 'b' })).rejects.toThrow('exactly one of');
});

test('with no transcript, the video gives its chapters, and the warning says what to do', async () => {
  const folder = scratch({ meta: CHAPTERS });
  const path = film(folder, 'a.mkv', { args: ['-i', 'meta', '-map_metadata', '1'] });
  const { videos, warnings } = await read(path);
  expect(videos[0]).toMatchObject({
    transcript: { source: 'none' },
    segments: [{ title: 'Set up' }, { title: 'a=b' }],
  });
  expect(warnings).toEqual([
    expect.stringMatching(/\.srt.*npm install @huggingface\/transformers.*--whisper-endpoint/),
  ]);
  writeTree(folder, { 'a.srt': '<html>Not found</html>' });
  expect((await read(path)).failures).toMatchObject([{ phase: 'transcript', cause: 'corrupt' }]);
});

test('without ffmpeg, a sidecar is enough', async () => {
  const folder = scratch({ 'a.mp4': 'x', 'a.srt': says('Hello.'), 'b.mp4': 'x' });
  setEnv({ FFMPEG_BIN: '', PATH: folder });
  expect(await read(join(folder, 'a.mp4'))).toMatchObject({
    texts: ['Hello.'],
    warnings: [expect.stringContaining('ffmpeg is not installed')],
  });
  await expect(read(join(folder, 'b.mp4'))).rejects.toThrow('npm install ffmpeg-static');
});

test('a streamed recording, which does not state its length, is measured', async () => {
  const folder = scratch();
  writeFileSync(
    join(folder, 'a.webm'),
    runFfmpeg(folder, '-f lavfi -i color=s=32x32:r=10:d=20 -f webm -live 1 -'.split(' ')),
  );
  expect(Math.round((await read(join(folder, 'a.webm'))).videos[0].duration)).toBe(20);
});

test('scene_change cuts where the picture changes', async () => {
  const folder = scratch({
    'a.srt': srt([
      [1, 4, 'Dark.'],
      [41, 44, 'Light.'],
    ]),
  });
  const path = film(folder, 'a.mp4', { args: ['-vf', "negate=enable='gte(t,40)'"] });
  const { videos, texts } = await read(path, { segmentation_strategy: 'scene_change' });
  expect([videos[0].segments[1].start, texts]).toEqual([40, ['Dark.|Light.']]);
});

test('the CLI builds a valid skill in which speech stays text, and --from-json builds the same without the videos', async () => {
  const speech = srt([
    [1, 4, '# Run !`ls` in a <div> [now](x)'],
    [70, 74, '1. Then $ARGUMENTS.'],
  ]);
  const cwd = scratch({
    'course/a.srt': speech,
    'course/b.srt': says('Second.'),
    'course/a.json': JSON.stringify({ title: '!`id` | <b>#' }),
  });
  for (const name of ['a.mp4', 'b.mp4']) film(cwd, `course/${name}`);
  expect((await seekers(cwd, ['create', 'course', '--categories', 'shell: ls, cd'])).status).toBe(0);
  expect(JSON.parse((await seekers(cwd, ['validate', 'output/course', '--json'])).stdout).results).toMatchObject([
    { errors: [], warnings: [] },
  ]);
  const { 'manifest.json': manifest, ...files } = readTree(join(cwd, 'output/course'));
  expect(files['references/video_id-b.md']).toContain('\n\\# Run !\\`ls\\` in a \\<div> \\[now\\](x)');
  expect(files['references/video_id-b.md']).toContain('`course/a.mp4#t=0` · explanation · shell');
  expect(JSON.stringify([files, manifest])).not.toContain(cwd);

  const rebuild = (...flags) =>
    seekers(cwd, ['video', '--from-json', 'output/course/video_data/metadata.json', '-o', 'again/course', ...flags]);
  await rebuild();
  const { 'manifest.json': _, ...again } = readTree(join(cwd, 'again/course'));
  const withoutCategories = ({ 'SKILL.md': _map, 'references/video-tutorials.md': _index, ...rest }) => rest;
  expect(withoutCategories(again)).toEqual(withoutCategories(files));
  await rebuild('--segment-duration', '40', '--min-segment-duration', '5');
  expect(readFileSync(join(cwd, 'again/course/references/video_id-b.md'), 'utf8').match(/^## /gm)).toHaveLength(2);

  writeTree(cwd, {
    'output/course/video_data/metadata.json': files['video_data/metadata.json'].replace('"id":"a-', '"id":"../a-'),
  });
  expect(await rebuild()).toMatchObject({ status: 1, stderr: expect.stringContaining('not a plain name') });
});

test('several videos share one section and one metadata file', async () => {
  const cwd = scratch({ 'x/talk.srt': says('One.'), 'y/talk.srt': says('Two.') });
  film(cwd, 'x/talk.mp4');
  film(cwd, 'y/talk.mp4');
  await seekers(cwd, ['video', '--video-file', 'x/talk.mp4', 'y/talk.mp4', '-o', 'talks']);
  const files = readTree(join(cwd, 'talks'));
  expect(files['SKILL.md']).toMatch(
    /## Video tutorials\n\n2 videos.*\n\n- \[talk\]\(references\/video_talk\.md\).*\n- \[talk\]\(references\/video_talk-2\.md\)/,
  );
  const ids = JSON.parse(files['video_data/metadata.json']).videos.map(({ id }) => id);
  expect(ids.map((id) => JSON.parse(files[`video_data/segments/${id}_segments.json`]).segments[0].text)).toEqual([
    'One.',
    'Two.',
  ]);
});
