import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readTree, scratch, writeTree } from '../../../../test/support/files.js';
import { redirect, serve, status } from '../../../../test/support/site.js';
import { completeContext } from '../context.js';
import { HttpClient } from './client.js';

function open(origin, { headers = {}, gapMs = 0, timeoutMs = 5000, ...context } = {}) {
  const client = new HttpClient(completeContext({ cacheDir: scratch(), ...context }), {
    named: [new URL(origin)],
    headers,
    gapMs,
    timeoutMs,
  });
  onTestFinished(() => client.close());
  return async (path) => (await (await client.get(new URL(path, origin))).body()).toString();
}

function failingAtFirst(times, failure) {
  let calls = 0;
  return (request, response) => (calls++ < times ? failure(request, response) : response.end('ok'));
}

test('revalidates a cached reply, serves it offline, and ignores it when fresh', async () => {
  const site = await serve({ '/a': 'one', '/old': redirect('/a') });
  const cacheDir = scratch();
  for (const cacheMode of ['revalidate', 'revalidate', 'fresh'])
    expect(await open(site.origin, { cacheDir, cacheMode })('/old')).toBe('one');
  expect(site.requests.filter(({ path }) => path === '/a').map((request) => request.status)).toEqual([200, 304, 200]);
  site.close();
  const offline = open(site.origin, { cacheDir, cacheMode: 'offline' });
  expect(await offline('/old')).toBe('one');
  await expect(offline('/b')).rejects.toThrow('not in the cache');
});

test('revalidates by date where there is no ETag', async () => {
  const date = 'Wed, 01 Jan 2025 00:00:00 GMT';
  const site = await serve({
    '/a': ({ headers }, response) =>
      response.writeHead(headers['if-modified-since'] === date ? 304 : 200, { 'last-modified': date }).end('one'),
  });
  const get = open(site.origin);
  expect([await get('/a'), await get('/a')]).toEqual(['one', 'one']);
  expect(site.requests[1].status).toBe(304);
});

test('fetches again what is damaged in the cache', async () => {
  const site = await serve({ '/a': 'the body' });
  const cacheDir = scratch();
  await open(site.origin, { cacheDir })('/a');
  const [file] = Object.entries(readTree(cacheDir)).find(([, text]) => text.endsWith('the body'));
  writeTree(cacheDir, { [file]: 'xxxxthe bodY' });
  expect(await open(site.origin, { cacheDir })('/a')).toBe('the body');
});

test('tries again after a server error or a reset, but not after a 404', async () => {
  const site = await serve({
    '/a': failingAtFirst(2, status(502)),
    '/b': failingAtFirst(1, (request) => request.socket.destroy()),
  });
  const get = open(site.origin);
  expect([await get('/a'), await get('/b')]).toEqual(['ok', 'ok']);
  await expect(get('/c')).rejects.toThrow('HTTP 404');
  expect(site.paths()).toEqual(['/a', '/a', '/a', '/b', '/b', '/c']);
});

test('a Retry-After pauses every request to the host', async () => {
  const site = await serve({ '/a': failingAtFirst(1, status(429, { 'retry-after': '1' })), '/b': 'ok' });
  let objected = () => {};
  const objection = new Promise((resolve) => (objected = resolve));
  const get = open(site.origin, { debug: (line) => line.startsWith('Trying') && objected() });
  await Promise.all([get('/a'), objection.then(() => get('/b'))]);
  const [first, ...later] = site.requests;
  expect(later).toHaveLength(2);
  for (const { time } of later) expect(time - first.time).toBeGreaterThan(990);
});

test('stops rather than wait for an hour', async () => {
  const site = await serve({ '/a': status(503, { 'retry-after': new Date(Date.now() + 3_600_000).toUTCString() }) });
  await expect(open(site.origin)('/a')).rejects.toThrow('asks for a pause of 60 minutes');
});

test('runs eight requests at once, or keeps a gap between them', async () => {
  const waiting = [];
  const site = await serve({
    '/gap': 'ok',
    '*': (_, response) => waiting.push(response) === 8 && waiting.splice(0).map((each) => each.end('ok')),
  });
  const get = open(site.origin);
  expect(await Promise.all(Array.from({ length: 16 }, (_, index) => get(`/${index}`)))).toHaveLength(16);

  const slow = open(site.origin, { gapMs: 100 });
  const start = performance.now();
  await Promise.all([slow('/gap'), slow('/gap'), slow('/gap')]);
  expect(site.requests.at(-1).time - start).toBeGreaterThan(199);
});

test('gives up on silence, an endless reply, a redirect loop and a compression bomb', async () => {
  const site = await serve({
    '/silent': () => {},
    '/endless': (_, response) => {
      const timer = setInterval(() => response.write('x'), 5);
      response.on('close', () => clearInterval(timer));
    },
    '/loop': redirect('/loop'),
    '/bomb': (_, response) =>
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(70 * 2 ** 20))),
  });
  const impatient = open(site.origin, { timeoutMs: 200 });
  await Promise.all([
    expect(impatient('/silent')).rejects.toThrow('no answer for 0.2 s'),
    expect(impatient('/endless')).rejects.toThrow('timed out'),
  ]);
  await expect(open(site.origin)('/loop')).rejects.toThrow('more than 20 redirects');
  await expect(open(site.origin)('/bomb')).rejects.toThrow('larger than 64 MB');
});

test('decompresses replies, and takes none that was cut short', async () => {
  const site = await serve({
    '/br': (_, response) => response.writeHead(200, { 'content-encoding': 'br' }).end(brotliCompressSync('ok')),
    '/cut': (request, response) =>
      response.writeHead(200, { 'content-length': 100 }).write('half', () => request.socket.destroy()),
  });
  expect(await open(site.origin)('/br')).toBe('ok');
  await expect(open(site.origin)('/cut')).rejects.toThrow('connection failed');
});

test("sends the user's headers to their origin only, and stores none", async () => {
  const other = await serve({ '/b': 'ok' });
  const site = await serve({ '/a': redirect(`${other.origin}/b`) });
  const cacheDir = scratch();
  await open(site.origin, { cacheDir, headers: { 'X-Key': 'hunter2' } })('/a');
  expect(site.requests[0].headers['x-key']).toBe('hunter2');
  expect(other.requests[0].headers).not.toHaveProperty('x-key');
  expect(JSON.stringify(readTree(cacheDir))).not.toContain('hunter2');
});

test.each([
  ['http://inside.test/', '10.0.0.7'],
  ['http://127.0.0.1:9/', '127.0.0.1'],
  ['http://0x7f.1/', '127.0.0.1'],
  ['http://[::1]/', '::1'],
  ['http://[::ffff:192.168.0.1]/', '::ffff:c0a8:1'],
  ['http://169.254.0.1/', '169.254.0.1'],
])('a public site cannot lead to %s', async (target, address) => {
  // Both are stand-ins: nothing is resolved or sent.
  const lookup = async (host) => (host === 'docs.test' ? ['203.0.113.5'] : ['203.0.113.6', '10.0.0.7']);
  const fetch = vi.fn(async () => Response.redirect(target));
  await expect(open('http://docs.test', { lookup, fetch })('/')).rejects.toThrow(`private address ${address}`);
  expect(fetch).toHaveBeenCalledOnce();
});

test('connects to the address that it checked', async () => {
  const site = await serve({ '/a': 'ok' });
  const lookup = vi.fn(async () => ['127.0.0.1']);
  const get = open(site.origin.replace('127.0.0.1', 'docs.test'), { lookup });
  expect(await Promise.all([get('/a'), get('/a')])).toEqual(['ok', 'ok']);
  expect(lookup).toHaveBeenCalledOnce();
});

test('follows HTTP_PROXY and NO_PROXY', async () => {
  const proxy = await serve({ '*': (request, response) => response.end(`proxied ${request.url}`) });
  const site = await serve({ '/a': 'direct' });
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('HTTP_PROXY', proxy.origin);
  expect(await open(site.origin)('/a')).toBe(`proxied ${site.origin}/a`);
  vi.stubEnv('NO_PROXY', '127.0.0.1');
  expect(await open(site.origin)('/a')).toBe('direct');
});
