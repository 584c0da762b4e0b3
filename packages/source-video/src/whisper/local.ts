import { createRequire } from 'node:module';
import { basename, isAbsolute, join, resolve } from 'node:path';
import { locateModule, messageOf } from '@seekers/core/internal';
import { Fault } from '../faults.js';
import { statOf } from '../inputs/files.js';
import type { Job } from '../recording.js';
import { languageCode } from '../transcript/languages.js';
import type { Caption } from '../video.js';
import type { Recogniser } from './recogniser.js';
import { SAMPLE_RATE } from './sound.js';

export const RUNTIME = '@huggingface/transformers';
/** What the model hears at once. */
const CLIP_SECONDS = 30;
const MAX_CAPTION_WORDS = 16;

/** The part of the runtime that is used. It is too large to install for its types. */
interface Runtime {
  readonly env: { allowRemoteModels: boolean; cacheDir: string | null };
  pipeline(task: 'automatic-speech-recognition', model: string, options: object): Promise<Pipeline>;
}

interface Chunk {
  readonly text: string;
  readonly timestamp: readonly [number | null, number | null];
}

interface Pipeline {
  (audio: Float32Array, options: object): Promise<{ readonly chunks?: readonly Chunk[] }>;
  readonly model: { readonly generation_config?: { readonly is_multilingual?: boolean } | null };
  dispose(): Promise<void>;
}

export function findRuntime(): string | undefined {
  return locateModule(RUNTIME, import.meta.url);
}

/** A size stands for the export of that model which can time words. */
function modelOf(name: string): string {
  if (/^(?:tiny|base|small|medium)(?:\.en)?$|^large-v3-turbo$/.test(name))
    return `onnx-community/whisper-${name}_timestamped`;
  if (/^(?:large(?:-v\d)?|turbo)$/.test(name)) return modelOf('large-v3-turbo');
  if (statOf(name)?.isDirectory()) return resolve(name);
  if (/^\w[\w.-]*\/[\w.-]+$/.test(name)) return name;
  throw new Fault('failed', '--whisper-model is neither a size such as base, a name such as owner/model, nor a folder');
}

/** Each chunk is a word, with the space before it. */
function captionsOf(chunks: readonly Chunk[], seconds: number): Caption[] {
  const timed = chunks
    .filter(({ text }) => text.trim())
    .map(({ text, timestamp: [start, end] }) => ({
      text,
      start: Math.min(start ?? 0, seconds),
      end: Math.min(end ?? seconds, seconds),
    }));
  const captions: Caption[] = [];
  let from = 0;
  timed.forEach(({ text, end }, at) => {
    const next = timed[at + 1];
    const isFull = at - from + 1 >= MAX_CAPTION_WORDS;
    // A word such as `.js` or `-v` follows the one before without a space.
    if (next && (/^[!-~]/.test(next.text) || !(/[.!?。！？]$/.test(text) || next.start - end > 1 || isFull))) return;
    const own = timed.slice(from, at + 1);
    const words = own.map((each) => ({ word: each.text.trim(), start: each.start, end: each.end }));
    captions.push({
      start: own[0]?.start ?? 0,
      end,
      text: own
        .map((each) => each.text)
        .join('')
        .trim(),
      words,
    });
    from = at + 1;
  });
  return captions;
}

async function load(module: string, { settings, context }: Job): Promise<Pipeline> {
  const model = modelOf(settings.whisper_model);
  let restore = (): void => {};
  try {
    const runtime = createRequire(import.meta.url)(module) as Runtime;
    // Its options `local_files_only` and `cache_dir` do not reach every request, and these settings do.
    const { allowRemoteModels, cacheDir } = runtime.env;
    restore = () => Object.assign(runtime.env, { allowRemoteModels, cacheDir });
    runtime.env.cacheDir = join(context.cacheDir, 'models');
    runtime.env.allowRemoteModels &&= context.cacheMode !== 'offline' && !isAbsolute(model);
    const on = (device: string): Promise<Pipeline> =>
      runtime.pipeline('automatic-speech-recognition', model, { dtype: 'q8', device });
    // Its own choice fails where it finds a graphics card but not the libraries for that.
    return await on(settings.whisper_device).catch((error: unknown) =>
      settings.whisper_device === 'auto' ? on('cpu') : Promise.reject(error),
    );
  } catch (error) {
    // The message is stored in the skill, which holds no path of this machine.
    const said = messageOf(error)
      .split('\n')[0]
      ?.replaceAll(model, basename(model))
      .replace(/(?<=["\s])(?:[A-Z]:)?[\\/][^"]*[\\/]/g, '')
      .replace(/\.$/, '');
    throw new Fault('failed', `Whisper's model cannot be loaded: ${said}`);
  } finally {
    restore();
  }
}

/** The runtime cannot detect a language, so the speech is taken to be in the first that is wanted. */
export async function localRecogniser(module: string, job: Job): Promise<Recogniser> {
  const pipeline = await load(module, job);
  const isMultilingual = pipeline.model.generation_config?.is_multilingual ?? false;
  const language = isMultilingual ? languageCode(job.settings.languages[0] ?? 'en').split('-')[0] : 'en';
  return {
    clipSeconds: CLIP_SECONDS,
    async hear(samples) {
      const options = { return_timestamps: 'word', ...(isMultilingual && { language, task: 'transcribe' }) };
      const { chunks = [] } = await pipeline(
        Float32Array.from(samples, (sample) => sample / 32_768),
        options,
      ).catch((error: unknown) => {
        throw new Fault('failed', `Whisper failed: ${messageOf(error).split('\n')[0]}`);
      });
      return { captions: captionsOf(chunks, samples.length / SAMPLE_RATE), language };
    },
    close: () => pipeline.dispose(),
  };
}
