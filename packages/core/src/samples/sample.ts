export type ValidationIssue =
  'empty' | 'mixed indentation' | 'unbalanced brackets' | 'invalid JSON' | 'prose' | 'nearly all comments';

/** How good a piece of code is as an example. The keys are those that Skill Seekers uses. */
export interface CodeScore {
  /** A tag for a fence, such as `python`. Null if the confidence is under 0.5. */
  readonly language: string | null;
  /** In the likeliest language, from 0 to 1. */
  readonly confidence: number;
  readonly is_valid: boolean;
  readonly validation_issues: readonly ValidationIssue[];
  /** From 0 to 10: high from 7, low under 4. */
  readonly quality_score: number;
}

/** Code that was recovered from a source which does not mark it. */
export interface CodeSample extends CodeScore {
  readonly code: string;
  readonly origin: string;
  /** What gave it away. In a PDF: `font`, `indent` or `pattern`. */
  readonly detection_method: string;
}

export interface QualityStatistics {
  readonly average_quality: number;
  readonly average_confidence: number;
  readonly valid_code_blocks: number;
  readonly invalid_code_blocks: number;
  /** The valid share, from 0 to 1. */
  readonly validation_rate: number;
  readonly high_quality_blocks: number;
  readonly medium_quality_blocks: number;
  readonly low_quality_blocks: number;
}
