import { createHash, randomUUID } from 'node:crypto';
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { messageOf, SeekersError } from './errors.js';

const CHECKSUM_BYTES = 4;

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

function checksum(parts: readonly Uint8Array[]): Buffer {
  const sum = Buffer.alloc(CHECKSUM_BYTES);
  sum.writeUInt32BE(parts.reduce((value, part) => crc32(part, value), 1));
  return sum;
}

function writeThenRename(draft: string, file: string, parts: readonly Uint8Array[]): void {
  const handle = openSync(draft, 'w');
  try {
    try {
      for (const part of parts) writeFileSync(handle, part);
    } finally {
      closeSync(handle);
    }
    renameSync(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/**
 * A folder of cached values that threads and processes can share. A damaged value reads as absent.
 * It is synchronous because, for files this small, the thread pool costs more than the work.
 */
export class Store {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  get(key: string): Buffer | undefined {
    try {
      const stored = readFileSync(this.#file(key));
      const value = stored.subarray(CHECKSUM_BYTES);
      return checksum([value]).equals(stored.subarray(0, CHECKSUM_BYTES)) ? value : undefined;
    } catch {
      return undefined;
    }
  }

  /** The value is the parts, joined. */
  set(key: string, ...parts: Uint8Array[]): void {
    const file = this.#file(key);
    const draft = `${file}.${randomUUID()}`;
    try {
      // Pages of private sites are cached too, so the folder is its owner's alone.
      if (!existsSync(dirname(file))) mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
      writeThenRename(draft, file, [checksum(parts), ...parts]);
    } catch (cause) {
      throw new SeekersError('storage', `Cannot write to the cache at ${this.#folder}: ${messageOf(cause)}`, {
        hint: 'Free some space, or set SKILL_SEEKERS_CACHE_DIR to a folder that you can write to.',
        cause,
      });
    }
  }

  getJson<Value>(key: string): Value | undefined {
    const value = this.get(key);
    return value && (JSON.parse(value.toString()) as Value);
  }

  setJson(key: string, value: unknown): void {
    this.set(key, Buffer.from(JSON.stringify(value)));
  }

  #file(key: string): string {
    const name = sha256(key);
    return join(this.#folder, name.slice(0, 1), name.slice(1, 32));
  }
}
