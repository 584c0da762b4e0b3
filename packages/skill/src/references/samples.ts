import type { CodeSample } from '@seekers/core';

export const SAMPLE_LIST = 'code_samples.json';

/** A JSON array with one sample a line, so that grep gives a whole one. */
export function sampleList(samples: readonly CodeSample[]): string {
  return `[\n${samples.map((sample) => JSON.stringify(sample)).join(',\n')}\n]\n`;
}
