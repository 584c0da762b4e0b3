import { basename } from 'node:path';
import type { SourceContext } from '@seekers/core';
import { corrupt, endsEarly, ffmpegCommand } from '../tools/ffmpeg.js';
import { stream } from '../tools/process.js';

/** What Whisper takes: one channel of 16 bits. */
export const SAMPLE_RATE = 16_000;
const WINDOW = SAMPLE_RATE / 5;
/** About 55 dB under full scale. */
const SILENCE = 60;

export interface Clip {
  readonly start: number;
  readonly samples: Int16Array<ArrayBuffer>;
}

function loudness(samples: Int16Array, from: number): number {
  return samples.subarray(from, from + WINDOW).reduce((sum, sample) => sum + Math.abs(sample), 0) / WINDOW;
}

/** The middle of the quietest moment in the last sixth, which is likely between two words. */
function cutOf(samples: Int16Array): number {
  let best = samples.length - WINDOW;
  for (let from = best; from > (5 * samples.length) / 6; from -= WINDOW / 2)
    if (loudness(samples, from) < loudness(samples, best)) best = from;
  return best + WINDOW / 2;
}

/** The sound in clips of at most `seconds`, decoded as they are needed. Silent ones are left out, as Whisper invents words for them. */
export async function* clipsOf(file: string, seconds: number, { signal, warn }: SourceContext): AsyncGenerator<Clip> {
  const args = [
    '-vn',
    '-sn',
    '-ac',
    '1',
    '-af',
    'aresample=async=1:first_pts=0',
    '-ar',
    String(SAMPLE_RATE),
    '-f',
    's16le',
    '-',
  ];
  const output = stream(ffmpegCommand(file, args, signal));
  const buffer = new Int16Array(seconds * SAMPLE_RATE);
  const bytes = Buffer.from(buffer.buffer);
  let [filled, start] = [0, 0];
  function* take(count: number): Generator<Clip> {
    const samples = buffer.slice(0, count);
    if (samples.some((sample) => Math.abs(sample) > SILENCE)) yield { start: start / SAMPLE_RATE, samples };
    buffer.copyWithin(0, count);
    filled -= 2 * count;
    start += count;
  }
  try {
    let next = await output.next();
    for (; !next.done; next = await output.next()) {
      for (let from = 0; from < next.value.length; ) {
        const copied = next.value.copy(bytes, filled, from);
        filled += copied;
        from += copied;
        if (filled === bytes.length) yield* take(cutOf(buffer));
      }
    }
    if (!next.value.isOk) throw corrupt(file, next.value);
    if (endsEarly(next.value.log)) warn(`${basename(file)} is cut short, so the end of its speech is missing.`);
    // An endpoint refuses a shorter one.
    if (filled / 2 > WINDOW) yield* take(filled >> 1);
  } finally {
    await output.return({ isOk: true, log: '' });
  }
}

export function toWav(samples: Int16Array<ArrayBuffer>): Blob {
  const header = Buffer.from('RIFF....WAVEfmt ....................data....');
  header.writeUInt32LE(36 + samples.byteLength, 4);
  // The size of the format; PCM and one channel; samples and bytes a second; bytes and bits a sample.
  for (const [at, value] of [16, 0x1_0001, SAMPLE_RATE, 2 * SAMPLE_RATE, 0x10_0002].entries())
    header.writeUInt32LE(value, 16 + 4 * at);
  header.writeUInt32LE(samples.byteLength, 40);
  return new Blob([header, samples], { type: 'audio/wav' });
}
