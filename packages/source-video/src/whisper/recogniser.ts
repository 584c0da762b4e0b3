import type { Caption } from '../video.js';
import type { Clip } from './sound.js';

/** A way to run Whisper. */
export interface Recogniser {
  /** The longest clip that it takes. */
  readonly clipSeconds: number;
  /** Times count from the start of the clip. */
  hear(
    samples: Clip['samples'],
  ): Promise<{ readonly captions: readonly Caption[]; readonly language?: string | undefined }>;
  close?(): Promise<void>;
}
