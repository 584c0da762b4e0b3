import type { Line } from '../layout/flow.js';
import { isSpaced, textOf, toRun } from '../page/runs.js';

const BULLET = /^[•◦▪▫■□●○‣⁃∙·➢❖✓►▸◆◇・]/;
const DASH = /^[-–—−*∗]$/;
const NUMBER = /^(?:\(?(?:\d{1,3}|[a-z]|[ivx]{2,4})\)|(?:\d{1,3}|[a-z]|[ivx]{2,4})\.|\[\d{1,3}\])$/;

export interface Marked {
  readonly marker: string;
  /** Whether running text could not start a line with it. */
  readonly isSure: boolean;
  readonly rest: Line;
}

/** The bullet or number with which a line starts. */
export function markerOf(line: Line): Marked | undefined {
  const [first, second] = line.words;
  if (!first) return undefined;
  const isSure = BULLET.test(first.text);
  // The second level of a list in Word is an "o" in Courier.
  const isRing = first.text === 'o' && first.font.isMono && second?.font.isMono === false;
  const isPlain =
    !first.font.isMono && second && isSpaced(first, second) && (DASH.test(first.text) || NUMBER.test(first.text));
  if (!isSure && !isRing && !isPlain) return undefined;
  const joined =
    isSure && first.text.length > 1
      ? [{ ...first, text: first.text.slice(1), left: first.left + 0.5 * first.size }]
      : [];
  const words = [...joined, ...line.words.slice(1)];
  const marker = isSure || isRing || DASH.test(first.text) ? '•' : first.text;
  return words.length > 0 ? { marker, isSure, rest: { ...line, ...toRun(words), text: textOf(words) } } : undefined;
}
