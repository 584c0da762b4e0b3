import type { SourceContext } from '@seekers/core';
import type { Settings } from './config.js';
import type { Web } from './tools/web.js';
import type { PlaylistPlace, Transcript, VideoDetails } from './video.js';

/** What every step of one run shares. */
export interface Job {
  readonly settings: Settings;
  readonly context: SourceContext;
  readonly web: Web;
}

/** One way to get a transcript. It gives nothing if there is none that way, and throws a `Fault` if it cannot tell. */
export type Tier = () => Promise<Transcript | undefined>;

export type Track = 'sound' | 'picture';

/** An open video, wherever it is. */
export interface Recording {
  readonly details: VideoDetails;
  /** The ways to its captions or subtitles, best first. */
  readonly tiers: readonly Tier[];
  /** Lends a file that has the track, and gives nothing if the video has none. A download is removed afterwards. */
  withFile<Value>(track: Track, use: (file: string) => Promise<Value>): Promise<Value | undefined>;
}

/** A video that has been found, and not yet opened. */
export interface Candidate {
  readonly origin: string;
  /** Names its entries in the cache. A file's changes when the file does. */
  readonly key: string;
  readonly isOnline: boolean;
  /** What its list says of it. */
  readonly known?: Partial<VideoDetails>;
  readonly playlist?: PlaylistPlace;
  open(): Promise<Recording>;
}

/** All that an input stands for. */
export interface Listing {
  readonly origin: string;
  /** Absent for a video that was named directly. */
  readonly title?: string;
  readonly candidates: readonly Candidate[];
  /** Set if the list goes on beyond what was read of it. */
  readonly isCut?: boolean;
}
