export type ConflictType = 'missing_in_code' | 'signature_mismatch' | 'missing_in_docs' | 'description_mismatch';

export type Severity = 'high' | 'medium' | 'low';

/** One side of a conflict. The side that lacks the API has no `signature`, and names where it was looked for. */
export interface ConflictSide {
  /** A URL, or `path:line`. */
  readonly origin: string;
  /** From the root of its repository. */
  readonly path?: string;
  readonly line?: number;
  readonly signature?: string;
  readonly description?: string;
}

/** A point on which docs and code disagree. */
export interface Conflict {
  /** Stays the same while the disagreement does, wherever its lines move. */
  readonly id: string;
  readonly type: ConflictType;
  readonly severity: Severity;
  readonly symbol: string;
  /** From 0 to 1: how firm the evidence is. It ranks conflicts, and is no measured probability. */
  readonly confidence: number;
  /** What differs. Names are in backticks, here and in the suggestion. */
  readonly message: string;
  readonly docs: ConflictSide;
  readonly code: ConflictSide;
  readonly suggestion: string;
}
