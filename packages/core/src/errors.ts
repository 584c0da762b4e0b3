/** `config`: the request itself is wrong. `source`: an input cannot be read. `storage`: a file cannot be written. */
export type ErrorCode = 'config' | 'source' | 'storage';

/** A failure that the user can act on. Any other error that Seekers throws is a bug. */
export class SeekersError extends Error {
  override readonly name = 'SeekersError';
  readonly code: ErrorCode;
  /** What to do next. */
  readonly hint: string | undefined;

  constructor(code: ErrorCode, message: string, options: { hint?: string; cause?: unknown } = {}) {
    super(message, { cause: options.cause });
    this.code = code;
    this.hint = options.hint;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
