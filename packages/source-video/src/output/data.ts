import type { Data } from '@seekers/core';
import type { Video, VideoFailure } from '../video.js';

export const FOLDER = 'video_data';
export const METADATA = 'metadata.json';
export const FORMAT_VERSION = 1;

/** From the data's folder. A file's name cannot start or end with a hyphen, as an id on YouTube can. */
export function filesOf(id: string): { transcript: string; segments: string } {
  const stem = id.replace(/^-/, '_-').replace(/-$/, '-_');
  return { transcript: `transcripts/${stem}.json`, segments: `segments/${stem}_segments.json` };
}

function metadata(videos: readonly object[], failures: readonly VideoFailure[]): Data {
  return {
    kind: 'data',
    path: `${FOLDER}/${METADATA}`,
    value: { format_version: FORMAT_VERSION, videos, failures },
    isShared: true,
  };
}

export function dataOf({ transcript, segments, ...details }: Video): Data[] {
  const { id } = details;
  return [
    metadata([details], []),
    { kind: 'data', path: `${FOLDER}/${filesOf(id).transcript}`, value: { id, ...transcript } },
    { kind: 'data', path: `${FOLDER}/${filesOf(id).segments}`, value: { id, segments } },
  ];
}

export function failureData(failures: readonly VideoFailure[]): Data {
  return metadata([], failures);
}
