import type { Job, Recording } from '../recording.js';
import { toMillisecond } from '../times.js';
import type { Caption, Transcript } from '../video.js';
import { endpointRecogniser } from './endpoint.js';
import { findRuntime, localRecogniser, RUNTIME } from './local.js';
import type { Recogniser } from './recogniser.js';
import { clipsOf, SAMPLE_RATE } from './sound.js';

export const HOW_TO_GET_WHISPER = `run \`npm install ${RUNTIME}\` for a local Whisper, or name a server with --whisper-endpoint`;

function shifted<Timed extends { start: number; end: number }>(timed: Timed, by: number): Timed {
  return {
    ...timed,
    start: toMillisecond(timed.start + by),
    end: toMillisecond(Math.max(timed.start, timed.end) + by),
  };
}

/** Turns speech into captions. A model is loaded once, for the first video that needs it. */
export class Whisper {
  readonly #job: Job;
  #recogniser: Promise<Recogniser> | undefined;

  constructor(job: Job) {
    this.#job = job;
  }

  get isAvailable(): boolean {
    return this.#job.settings.whisper_endpoint !== undefined || findRuntime() !== undefined;
  }

  /** Nothing if the video has no sound, or nobody speaks. */
  transcribe(recording: Recording): Promise<Transcript | undefined> {
    const { context } = this.#job;
    const { title, duration } = recording.details;
    return recording.withFile('sound', async (file) => {
      const recogniser = await this.#start();
      const captions: Caption[] = [];
      let language: string | undefined;
      for await (const { start, samples } of clipsOf(file, recogniser.clipSeconds, context)) {
        const heard = await recogniser.hear(samples);
        context.signal.throwIfAborted();
        language ??= heard.language;
        for (const { words, ...caption } of heard.captions)
          captions.push({
            ...shifted(caption, start),
            ...(words && { words: words.map((word) => shifted(word, start)) }),
          });
        const done = Math.ceil(start + samples.length / SAMPLE_RATE);
        context.progress({
          task: `Transcribing ${title}, in seconds`,
          done,
          total: Math.max(Math.ceil(duration), done),
        });
      }
      if (captions.length === 0) return undefined;
      return {
        source: 'whisper',
        kind: 'automatic',
        ...(language && { language }),
        captions: captions.sort((a, b) => a.start - b.start),
      };
    });
  }

  async close(): Promise<void> {
    await (await this.#recogniser?.catch(() => undefined))?.close?.();
  }

  #start(): Promise<Recogniser> {
    const { whisper_endpoint: endpoint } = this.#job.settings;
    this.#recogniser ??= endpoint
      ? Promise.resolve(endpointRecogniser(endpoint, this.#job))
      : localRecogniser(findRuntime() ?? RUNTIME, this.#job);
    return this.#recogniser;
  }
}
