import { ffmpeg } from '../tools/ffmpeg.js';

/** On ffmpeg's scale from 0 to 1. A new slide scores far less than a cut in a film, and typing next to nothing. */
const MIN_SCORE = 0.025;

/** The times at which the picture changes, to half a second. */
export async function scenesOf(file: string, signal: AbortSignal): Promise<number[]> {
  const filters = `fps=2,scale=160:-2,select=gt(scene\\,${MIN_SCORE}),metadata=print:file=-`;
  const { output } = await ffmpeg(file, ['-an', '-sn', '-vf', filters, '-f', 'null', '-'], signal);
  return (output.match(/(?<=pts_time:)[\d.]+/g) ?? []).map(Number);
}
