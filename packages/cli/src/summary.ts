import { isAbsolute, relative } from 'node:path';
import type { SkipCause } from '@seekers/core';
import { counted } from '@seekers/core/internal';
import type { BuildResult } from '@seekers/merge';

const MAX_FAILURES_SHOWN = 5;
const CAUSES: readonly [SkipCause, string][] = [
  ['failed', 'failed'],
  ['limit', 'beyond a limit'],
  ['absent', 'not found'],
  ['excluded', 'excluded'],
  ['redundant', 'redundant'],
];

/** The path as the user would type it. */
export function shownPath(path: string): string {
  const near = relative(process.cwd(), path);
  return near === '' || near.startsWith('..') || isAbsolute(near) ? path : near;
}

/** What `--json` prints for a build. */
export interface BuildSummary {
  readonly name: string;
  readonly path: string;
  readonly pages: number;
  readonly files: number;
  readonly skipped: BuildResult['manifest']['skipped'];
  readonly warnings: readonly string[];
}

export function summarise({ name, path, manifest }: BuildResult, warnings: readonly string[]): BuildSummary {
  const { documents, skipped } = manifest;
  return {
    name,
    path,
    pages: new Set(documents.map(({ origin }) => origin)).size,
    files: documents.length,
    skipped,
    warnings,
  };
}

export function summaryLines(verb: string, { name, path, pages, files, skipped }: BuildSummary): string[] {
  const headline = `${verb} ${name} at ${shownPath(path)}: ${counted(pages, 'page')} in ${counted(files, 'reference')}`;
  if (skipped.length === 0) return [headline];
  const having = (cause: SkipCause): BuildSummary['skipped'] => skipped.filter((each) => each.cause === cause);
  const counts = CAUSES.filter(([cause]) => having(cause).length > 0).map(
    ([cause, words]) => `${having(cause).length} ${words}`,
  );
  const failures = [...having('failed'), ...having('absent')]
    .slice(0, MAX_FAILURES_SHOWN)
    .map(({ origin, reason }) => `  ${origin}: ${reason}`);
  return [headline, `Skipped: ${counts.join(', ')} (each with its reason in manifest.json)`, ...failures];
}
