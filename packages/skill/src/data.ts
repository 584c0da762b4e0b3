import type { Data } from '@seekers/core';
import type { Staging } from './folder/staging.js';
import type { ManifestFile } from './manifest.js';
import { FileNames } from './names.js';

/** Indented, but with each record of a list on one line, so that grep gives a whole one. */
function jsonOf(value: Data['value']): string {
  const entries = Object.entries(value).flatMap(([key, each]) => {
    const text =
      Array.isArray(each) && each.length > 0
        ? `[\n    ${each.map((record) => JSON.stringify(record)).join(',\n    ')}\n  ]`
        : JSON.stringify(each);
    return each === undefined ? [] : `  ${JSON.stringify(key)}: ${text}`;
  });
  return `{\n${entries.join(',\n')}\n}\n`;
}

/** Writes the JSON that sources keep for programs. Only files that are shared wait in memory. */
export class DataFiles {
  readonly #staging: Staging;
  readonly #names = new FileNames();
  readonly #written = new Map<string, ManifestFile>();
  readonly #shared = new Map<string, Record<string, unknown>>();

  constructor(staging: Staging) {
    this.#staging = staging;
  }

  add({ path, value, isShared }: Data): void {
    if (!/^\w+_data\/.+\.json$/.test(path))
      throw new Error(`${path} is not a JSON file in a folder that ends in _data.`);
    if (isShared) this.#join(path, value);
    else this.#write(path, value);
  }

  finish(): ManifestFile[] {
    for (const [path, value] of this.#shared) this.#write(path, value);
    return [...this.#written.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  #join(path: string, value: Data['value']): void {
    const joined = this.#shared.get(path) ?? {};
    for (const [key, each] of Object.entries(value)) {
      const present = joined[key];
      joined[key] = Array.isArray(present) ? present.concat(each) : (present ?? each);
    }
    this.#shared.set(path, joined);
  }

  #write(path: string, value: Data['value']): void {
    if (!this.#written.has(path))
      this.#written.set(path, this.#staging.write(this.#names.claimAsset(path), jsonOf(value)));
  }
}
