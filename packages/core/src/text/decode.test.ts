import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from './decode.js';

const SAMPLES = {
  shift_jis: 'これは日本語のドキュメントです。設定ファイルを読み込んでから、サーバーを起動してください。',
  'euc-jp': 'これは日本語のドキュメントです。設定ファイルを読み込んでから、サーバーを起動してください。',
  gbk: '这是一个中文文档。请先读取配置文件，然后启动服务器，我们可以在这里看到所有的说明。',
  'euc-kr': '이것은 한국어 문서입니다. 설정 파일을 읽은 다음 서버를 시작하십시오.',
  'windows-1252': 'Ce “café” coûte 5 € – déjà payé.',
};

test.each(Object.entries(SAMPLES))('reads %s from a header, a meta element, or its look', async (encoding, text) => {
  const read = async (head, contentType) =>
    decodeText(iconv.encode(`${head}<p>${text}</p>`, encoding), { contentType, markup: true });
  expect(await read('', `text/html; charset="${encoding}"`)).toContain(text);
  expect(await read(`<meta charset=${encoding}>`)).toContain(text);
  expect(await read(`<meta http-equiv="Content-Type" content="text/html; charset=${encoding}">`)).toContain(text);
  expect(await read('')).toContain(text);
});

test.each(['utf-8', 'utf-16le', 'utf-16be'])('a byte-order mark for %s beats the header', async (encoding) => {
  const bytes = iconv.encode('{"a": "é"}', encoding, { addBOM: true });
  expect(await decodeText(bytes, { contentType: 'text/html; charset=gbk' })).toBe('{"a": "é"}');
});

test('reads UTF-16 without a mark', async () => {
  expect(await decodeText(iconv.encode('{"a": "é"}', 'utf-16be'))).toBe('{"a": "é"}');
});

test("the bytes overrule a server's default", async () => {
  expect(await decodeText(Buffer.from('naïve'), { contentType: 'text/html; charset=ISO-8859-1' })).toBe('naïve');
  const bytes = iconv.encode('<meta charset="x-sjis">日本', 'shift_jis');
  expect(await decodeText(bytes, { contentType: 'text/html; charset=utf-8', markup: true })).toContain('日本');
});

test('passes over a declaration in a comment, and knows the extensions of EUC-KR', async () => {
  const bytes = iconv.encode('<!-- <meta charset="gbk"> --><meta charset="euc-kr">똠', 'cp949');
  expect(await decodeText(bytes, { markup: true })).toContain('똠');
});

test('one bad byte does not spoil a UTF-8 page', async () => {
  expect(await decodeText(Buffer.concat([Buffer.from('日本語の文書'), Buffer.of(0xe9)]))).toBe('日本語の文書é');
});
