import type { Settings } from '../config.js';
import type { Frame, Heading, Illustration, Line, Table } from '../layout/flow.js';
import type { Survey } from '../survey/survey.js';

export interface Paragraph {
  readonly kind: 'paragraph';
  readonly frame: Frame;
  readonly lines: Line[];
  /** As printed, if it is an item of a list. Its lines are without it. */
  readonly marker: string | undefined;
  /** Where it starts, from the frame's margin: at the marker if it has one. */
  readonly indent: number;
}

export interface Code {
  readonly kind: 'code';
  readonly frame: Frame;
  readonly code: string;
  readonly method: Exclude<Settings['detection_method'], 'all'>;
  readonly indent: number;
}

export type Block = Paragraph | Code | Table | Illustration | Heading;

/** A block, and the index of the first line after it. */
export interface Found {
  readonly block: Block;
  readonly end: number;
}

export interface Style extends Survey {
  readonly method: Settings['detection_method'];
}

/** Looks for one kind of block at the line `at`, in a stretch of lines with nothing else between them. */
export type Finder = (lines: readonly Line[], at: number, style: Style) => Found | undefined;
