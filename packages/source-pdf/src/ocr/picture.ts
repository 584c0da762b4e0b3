import type { Canvas } from '@napi-rs/canvas';
import { median, shareOf } from '../page/tally.js';

/** Each is low enough for a gutter to run straight through it on a crooked sheet. */
const BANDS = 16;
const STRIPS = 200;

/** Makes the paper white. Its grain and tint would be read as faint print. */
export function whiten(canvas: Canvas): void {
  const context = canvas.getContext('2d');
  const image = context.getImageData(0, 0, canvas.width, canvas.height);
  const { data } = image;
  const paper = median(
    Array.from({ length: 2000 }, (_, at) => data[4 * Math.floor((at * data.length) / 8001) + 1] ?? 0),
  );
  if (paper < 128) return;
  const gain = 255 / (0.82 * paper);
  for (let at = 0; at < data.length; at++) data[at] = (data[at] ?? 0) * gain;
  context.putImageData(image, 0, 0);
}

/** For each upright strip of a band of the picture, whether it has ink. */
function inkOf(canvas: Canvas, band: number): boolean[] {
  const height = Math.max(Math.floor(canvas.height / BANDS), 1);
  const { data, width } = canvas.getContext('2d').getImageData(0, band * height, canvas.width, height);
  const counts = new Uint32Array(STRIPS);
  for (let at = 0; at < data.length; at += 4) {
    const strip = Math.floor((((at / 4) % width) * STRIPS) / width);
    if ((data[at + 1] ?? 255) < 128) counts[strip] = (counts[strip] ?? 0) + 1;
  }
  return [...counts].map((count) => count > (0.01 * height * width) / STRIPS);
}

/** Whether a picture of a page has an empty gutter down much of its middle, with text on both sides. */
export function hasColumns(canvas: Canvas): boolean {
  const isDivided = (ink: readonly boolean[]): boolean =>
    ink.some((_, at) => {
      if (at < 0.28 * STRIPS || at > 0.72 * STRIPS || ink[at] || ink[at + 1]) return false;
      return [ink.slice(at - 45, at), ink.slice(at + 2, at + 47)].every((side) => shareOf(side, Boolean) > 0.8);
    });
  return Array.from({ length: BANDS }, (_, band) => inkOf(canvas, band)).filter(isDivided).length >= 3;
}
