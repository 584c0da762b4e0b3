import { existsSync } from 'node:fs';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Conflict, SeekersError } from '@seekers/core';
import { messageOf } from '@seekers/core/internal';
import { readConfigFile } from './config/file.js';
import { isRecord } from './config/schema.js';

/** Conflicts that are known and accepted. */
export interface Baseline {
  accepts(conflict: Conflict): boolean;
  /** How many of its entries have accepted nothing so far. */
  unused(): number;
}

/** An entry without an `id` accepts any conflict of its type and symbol. */
function keyOf(entry: unknown): string | undefined {
  if (!isRecord(entry)) return undefined;
  if (typeof entry.id === 'string') return entry.id;
  return typeof entry.type === 'string' && typeof entry.symbol === 'string'
    ? `${entry.type} ${entry.symbol}`
    : undefined;
}

/** Reads what `writeBaseline` wrote, or what `seekers check --json` printed. */
export async function readBaseline(path: string): Promise<Baseline> {
  const hint = `To accept today's conflicts, run the check with --baseline ${path} --update-baseline.`;
  if (!existsSync(path)) throw new SeekersError('config', `The baseline ${path} does not exist.`, { hint });
  const value = await readConfigFile(path, () => {});
  const keys = isRecord(value) && Array.isArray(value.conflicts) ? value.conflicts.map(keyOf) : undefined;
  if (!keys || keys.includes(undefined)) {
    const fault = keys
      ? `conflicts[${keys.indexOf(undefined)}] has no "id", nor a "type" and a "symbol"`
      : 'it has no list of "conflicts"';
    throw new SeekersError('config', `${path} is not a baseline: ${fault}.`, { hint });
  }
  const [known, unused] = [new Set(keys), new Set(keys)];
  return {
    accepts({ id, type, symbol }) {
      const own = [id, `${type} ${symbol}`];
      for (const key of own) unused.delete(key);
      return own.some((key) => known.has(key));
    },
    unused: () => unused.size,
  };
}

/** Records conflicts as known. It holds no line numbers, so that it changes only when they do. */
export async function writeBaseline(path: string, conflicts: readonly Conflict[]): Promise<void> {
  // Only a baseline is replaced.
  if (existsSync(path))
    await readBaseline(path).catch((cause: unknown) => {
      throw new SeekersError('config', `${path} is not a baseline, so it was left as it is.`, {
        hint: 'Remove it, or choose another file.',
        cause,
      });
    });
  const entries = conflicts
    .map(({ id, type, symbol, message }) => ({ id, type, symbol, message }))
    .sort((a, b) => (`${a.symbol} ${a.id}` < `${b.symbol} ${b.id}` ? -1 : 1));
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, `${JSON.stringify({ conflicts: entries }, null, 2)}\n`);
    await rename(draft, path);
  } catch (cause) {
    throw new SeekersError('storage', `Cannot write the baseline ${path}: ${messageOf(cause)}`, { cause });
  }
}
