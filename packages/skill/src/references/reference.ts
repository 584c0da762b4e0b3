import type { Document } from '@seekers/core';
import type { Span } from '@seekers/core/internal';
import type { Parsed } from './parse.js';

/** One file of a reference. */
export interface Part extends Span {
  readonly path: string;
  /** The header of a table that goes on from the part before. */
  readonly repeat?: Span;
  /** The heading under which it begins. */
  readonly opening: string | undefined;
}

/** Where in a reference a link leads. No fragment means the top of the file. */
export interface Place {
  readonly part: Part;
  readonly fragment: string | undefined;
}

/** A heading that an id marks. */
export interface Landmark {
  readonly fragment: string;
  /** Whether the fragment is an id that stays in the text, rather than one that renderers derive. */
  readonly isExplicit: boolean;
  readonly api: string | undefined;
}

/** A document on its way into a skill. The mutable members are filled in once all documents are known. */
export interface Reference extends Omit<Document, 'kind' | 'markdown' | 'sourceFile' | 'samples'> {
  load: () => Parsed;
  /** Whether its text waits on disk, in which case no slice of it may be kept. */
  readonly isSpooled: boolean;
  readonly landmarks: ReadonlyMap<string, Landmark>;
  /** Its first file, relative to the skill. */
  file: string;
  parts: readonly Part[];
  readonly places: Map<string, Place>;
  /** How many other documents link to it. */
  inbound: number;
  /** How many documents link to each of its fragments. */
  readonly wanted: Map<string, number>;
}

export function toReference(
  { kind: _kind, markdown: _markdown, sourceFile: _sourceFile, samples: _samples, ...about }: Document,
  parsed: Parsed,
  reload?: () => Parsed,
): Reference {
  const landmarks = parsed.sections.flatMap(({ ids, slug, apiId, isApi, label }) =>
    (isApi && !apiId ? [...ids, slug] : ids).map((id): [string, Landmark] => [
      id,
      { fragment: apiId ?? slug, isExplicit: apiId !== undefined, api: isApi ? label : undefined },
    ]),
  );
  const kept = { ...about, landmarks: new Map(landmarks) };
  return {
    ...(reload ? structuredClone(kept) : kept),
    load: reload ?? holding(parsed),
    isSpooled: reload !== undefined,
    file: '',
    parts: [],
    places: new Map(),
    inbound: 0,
    wanted: new Map(),
  };
}

/** A function of its own, so that no closure of `toReference` holds a spooled text. */
export function holding(parsed: Parsed): () => Parsed {
  return () => parsed;
}
