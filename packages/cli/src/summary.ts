import { isAbsolute, relative } from 'node:path';
import type { Conflict, SkipCause } from '@seekers/core';
import { conflictCount, counted } from '@seekers/core/internal';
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
  /** Absent if docs and code were not compared. */
  readonly conflicts?: readonly Conflict[] | undefined;
  readonly warnings: readonly string[];
}

export function summarise({ name, path, manifest, conflicts }: BuildResult, warnings: readonly string[]): BuildSummary {
  const { documents, skipped } = manifest;
  return {
    name,
    path,
    pages: new Set(documents.map(({ origin }) => origin)).size,
    files: documents.length,
    skipped,
    conflicts,
    warnings,
  };
}

export function summaryLines(verb: string, { name, path, pages, files, skipped, conflicts }: BuildSummary): string[] {
  const headline = `${verb} ${name} at ${shownPath(path)}: ${counted(pages, 'page')} in ${counted(files, 'reference')}`;
  const compared = conflicts
    ? [`Docs against code: ${conflictCount(conflicts)}${conflicts.length > 0 ? ', in references/conflicts.md' : ''}`]
    : [];
  if (skipped.length === 0) return [headline, ...compared];
  const having = (cause: SkipCause): BuildSummary['skipped'] => skipped.filter((each) => each.cause === cause);
  const counts = CAUSES.filter(([cause]) => having(cause).length > 0).map(
    ([cause, words]) => `${having(cause).length} ${words}`,
  );
  const failures = [...having('failed'), ...having('absent')]
    .slice(0, MAX_FAILURES_SHOWN)
    .map(({ origin, reason }) => `  ${origin}: ${reason}`);
  return [headline, ...compared, `Skipped: ${counts.join(', ')} (each with its reason in manifest.json)`, ...failures];
}
