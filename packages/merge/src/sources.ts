import type { Source } from '@seekers/core';
import { docsSource } from '@seekers/source-docs';

/** Every kind of source, in the order in which they are asked to claim an input. */
export const SOURCES: readonly Source[] = [docsSource];

export function sourceOfType(type: unknown): Source | undefined {
  return SOURCES.find((source) => source.type === type);
}
