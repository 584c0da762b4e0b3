import { percentDecoded, rounded } from '@seekers/core/internal';
import { asFault, Fault, withRetries } from '../faults.js';
import { type Json, jsonOf, lineOf, numberOf, records } from '../json.js';
import type { Job } from '../recording.js';
import { languageNamed } from '../transcript/languages.js';
import type { Caption } from '../video.js';
import type { Recogniser } from './recogniser.js';
import { SAMPLE_RATE, toWav } from './sound.js';

const KEY_VARIABLE = 'SEEKERS_WHISPER_API_KEY';
/** 19 MB, where OpenAI takes 25. */
const CLIP_SECONDS = 600;

/** OpenAI's own key goes to no other host. */
function authorisation({ hostname, username, password }: URL): Record<string, string> {
  const key = process.env[KEY_VARIABLE] || (hostname === 'api.openai.com' && process.env.OPENAI_API_KEY);
  if (username)
    return { authorization: `Basic ${Buffer.from(percentDecoded(`${username}:${password}`)).toString('base64')}` };
  return key ? { authorization: `Bearer ${key.trim()}` } : {};
}

/** OpenAI lists the words apart from the segments, and other servers within them. */
function captionsOf(reply: Json, seconds: number): Caption[] {
  const segments =
    records(reply.segments).length > 0 ? records(reply.segments) : [{ text: reply.text, start: 0, end: seconds }];
  return segments.flatMap((segment, at) => {
    const [text, start = 0, end = start] = [lineOf(segment.text), numberOf(segment.start), numberOf(segment.end)];
    const [from, to] = [at > 0 ? start : 0, numberOf(segments[at + 1]?.start) ?? Number.POSITIVE_INFINITY];
    const words = (
      segment.words
        ? records(segment.words)
        : records(reply.words).filter((word) => Number(word.start) >= from && Number(word.start) < to)
    ).map((word) => ({
      word: lineOf(word.word) ?? '',
      start: numberOf(word.start) ?? start,
      end: numberOf(word.end) ?? end,
    }));
    const confidence =
      typeof segment.avg_logprob === 'number' ? rounded(Math.min(Math.exp(segment.avg_logprob), 1), 2) : undefined;
    return text
      ? { start, end, text, ...(confidence !== undefined && { confidence }), ...(words.length > 0 && { words }) }
      : [];
  });
}

/** The transcription API of OpenAI, at an address that the user has named. It finds the language itself. */
export function endpointRecogniser(endpoint: string, { settings, context, web }: Job): Recogniser {
  const url = new URL(endpoint);
  const headers = authorisation(url);
  url.username = url.password = '';
  url.pathname = url.pathname.replace(/(?:\/audio\/transcriptions)?\/*$/, '/audio/transcriptions');
  return {
    clipSeconds: CLIP_SECONDS,
    async hear(samples) {
      const form = new FormData();
      form.set('model', settings.whisper_model === 'base' ? 'whisper-1' : settings.whisper_model);
      form.set('response_format', 'verbose_json');
      for (const granularity of ['segment', 'word']) form.append('timestamp_granularities[]', granularity);
      form.set('file', toWav(samples), 'sound.wav');
      const encoded = new Response(form);
      const request = {
        who: 'the transcription endpoint',
        headers: { ...headers, 'content-type': encoded.headers.get('content-type') ?? '' },
        body: new Uint8Array(await encoded.arrayBuffer()),
        timeoutS: 900,
      };
      const text = await withRetries(context, () => web.ask(url, request)).catch((error: unknown) => {
        const { message } = asFault(error);
        const advice = /HTTP 40[13]/.test(message)
          ? `; check ${KEY_VARIABLE}`
          : /HTTP 4(?:00|04|22)/.test(message)
            ? '; check its address and --whisper-model'
            : '';
        throw advice ? new Fault('failed', message + advice) : error;
      });
      const reply = jsonOf(text);
      if (typeof reply?.text !== 'string' && !reply?.segments)
        throw new Fault('failed', 'the transcription endpoint sent no transcript');
      const language = lineOf(reply.language)?.toLowerCase();
      return {
        captions: captionsOf(reply, samples.length / SAMPLE_RATE),
        language: language && (languageNamed(language) ?? language),
      };
    },
  };
}
