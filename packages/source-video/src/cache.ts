import { join } from 'node:path';
import type { SourceContext } from '@seekers/core';
import { Store } from '@seekers/core/internal';
import manifest from '../package.json' with { type: 'json' };
import { asFault, Fault } from './faults.js';

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

interface Entry<Value> {
  readonly time: number;
  readonly value: Value;
}

export interface Subject {
  readonly origin: string;
  readonly key: string;
  readonly isOnline: boolean;
}

/**
 * The cached result of `produce`. An online one is current for a week, or not at all if `isCurrent` says so. One that is
 * not current still serves offline, and while the platform is failing.
 */
export async function cached<Value>(
  { cacheDir, cacheMode, warn }: SourceContext,
  { origin, key, isOnline }: Subject,
  what: readonly unknown[],
  produce: () => Promise<Value>,
  isCurrent: (value: Value) => boolean = () => true,
): Promise<Value> {
  const [store, name] = [new Store(join(cacheDir, 'video-1')), JSON.stringify([manifest.version, key, ...what])];
  const entry = cacheMode === 'fresh' ? undefined : store.getJson<Entry<Value>>(name);
  if (isOnline && cacheMode === 'offline') {
    if (entry) return entry.value;
    throw new Fault('failed', 'it is not in the cache, so build once without --skip-scrape');
  }
  if (entry && isCurrent(entry.value) && (!isOnline || Date.now() - entry.time < WEEK_MS)) return entry.value;
  try {
    const value = await produce();
    store.setJson(name, { time: Date.now(), value } satisfies Entry<Value>);
    return value;
  } catch (error) {
    if (!entry || !asFault(error).isOutage) throw error;
    warn(`${origin}: ${asFault(error).message}. Its ${what[0]} came from the cache.`);
    return entry.value;
  }
}
