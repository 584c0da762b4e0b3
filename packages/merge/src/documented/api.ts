import type { ConflictSide, Signature } from '@seekers/core';
import type { DocsPlace } from '@seekers/skill';

/** A `name` stands alone, so it may be any of the others, or no API at all. */
export type DocumentedKind = 'callable' | 'type' | 'value' | 'name';

/** `mentioned` is for text that speaks of deprecation, perhaps that of one parameter. */
export type Deprecation = 'declared' | 'mentioned' | 'none';

/** One API as the docs declare it. */
export interface DocumentedApi {
  /** Its name, as fully as the docs give it. An owner may be a made-up variable, such as `server`. */
  readonly steps: readonly string[];
  /** How many of the last steps the reader is shown. */
  readonly shownSteps: number;
  readonly kind: DocumentedKind;
  /** Whether a generator laid it out, so that its steps are real names. */
  readonly isQualified: boolean;
  /** Whether a generator copied it from the code, so that parameter names are exact in any language. */
  readonly isCopied: boolean;
  /** Whether it is shown as a member of something unnamed: `.close()`. */
  readonly isMember: boolean;
  /** Whether a heading names it. A block or a line alone may show what the reader is to write. */
  readonly hasHeading: boolean;
  readonly language: string | undefined;
  /** `parameters` is absent where the docs do not spell them out. */
  readonly signatures: readonly [Signature, ...Signature[]];
  /** The words of the headings above it, nearest first. */
  readonly context: readonly string[];
  /** The same for the entries that stand under one heading. */
  readonly section: string;
  /** Its first paragraphs, as plain text. */
  readonly description: string;
  readonly deprecation: Deprecation;
  readonly place: DocsPlace;
  readonly location: Pick<ConflictSide, 'origin' | 'path' | 'line'>;
}

export function ownName({ steps }: DocumentedApi): string {
  return steps.at(-1) ?? '';
}
