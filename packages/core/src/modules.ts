import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Where an optional module is, seen from the file at `from` or else from the user's project. */
export function locateModule(name: string, from: string): string | undefined {
  for (const place of [from, join(process.cwd(), 'index.js')]) {
    try {
      return createRequire(place).resolve(name);
    } catch {}
  }
  return undefined;
}
