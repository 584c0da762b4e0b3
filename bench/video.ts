import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Cost, compare, measure, measureProgram, report, show } from './measure.js';

const ffmpeg = process.env.FFMPEG_BIN || 'ffmpeg';
const LITTLE_WORDS = 'the a we so and to it that is of this you in can now'.split(' ');

/** 160 words a minute, from a vocabulary that moves on every four minutes. */
function captions(minutes: number): string {
  const stamp = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(11, 23).replace('.', ',');
  let seed = 1;
  const random = (below: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  return Array.from({ length: 20 * minutes }, (_, at) => {
    const word = (): string | undefined =>
      random(5) < 3
        ? LITTLE_WORDS[random(LITTLE_WORDS.length)]
        : `term${(30 * Math.floor(at / 80) + random(1 + random(60))).toString(36)}`;
    const text = Array.from({ length: 8 }, word).join(' ') + (random(3) === 0 ? '.' : '');
    return `${at + 1}\n${stamp(3 * at)} --> ${stamp(3 * at + 2.8)}\n${text}\n`;
  }).join('\n');
}

export async function video(cli: string, scratch: string, bare: NodeJS.ProcessEnv): Promise<void> {
  const env = { ...bare, PATH: process.env.PATH, FFMPEG_BIN: ffmpeg };
  const creating = (minutes: number): (() => Promise<Cost>) => {
    const [file, skill] = [join(scratch, `talk-${minutes}.mp4`), join(scratch, 'talk')];
    execFileSync(ffmpeg, ['-v', 'error', '-f', 'lavfi', '-i', `color=s=64x36:r=1:d=${60 * minutes}`, file]);
    writeFileSync(file.replace(/mp4$/, 'srt'), captions(minutes));
    return () => {
      rmSync(skill, { recursive: true, force: true });
      return measure([cli, 'create', file, '--output', skill], env, false);
    };
  };
  const { help, probe, short, hour, long } = await compare(21, {
    short: creating(30),
    hour: creating(60),
    long: creating(600),
    help: () => measure([cli, '--help'], env, false),
    probe: () => measureProgram(ffmpeg, ['-i', join(scratch, 'talk-30.mp4'), '-f', 'ffmetadata', '-'], env),
  });
  show('seekers --help', help);
  show('ffmpeg probe', probe);
  show('create, 30 minutes', short);
  show('create, 1 hour', hour);
  show('create, 10 hours', long);
  const fixed = help.seconds + probe.seconds;
  report('30 minutes against start-up and probe', short.seconds / fixed, 2, '×');
  report('10 hours against 1, beyond start-up and probe', (long.seconds - fixed) / (hour.seconds - fixed), 10, '×');
}
