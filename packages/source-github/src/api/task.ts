import type { Unread } from '../files/read.js';
import type { Setting } from '../usage/settings.js';
import type { Snippet } from '../usage/snippets.js';
import type { Unit } from './model.js';

/** Some files for a worker to read. */
export interface Task {
  readonly root: string;
  readonly paths: readonly string[];
  /** `tests` gives only snippets. `everything` gives those, the API, and the settings that the code reads. */
  readonly wanted: 'api' | 'tests' | 'everything';
  readonly token: string | undefined;
}

export interface FileReading {
  readonly path: string;
  readonly units: readonly Unit[];
  readonly snippets: readonly Snippet[];
  readonly settings: readonly Setting[];
  /** Why it was not read, or not all of it. */
  readonly unread?: Unread | undefined;
}
