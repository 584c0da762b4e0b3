/** One request that came to nothing. The message reads well after the URL: "…: HTTP 404". */
export class HttpError extends Error {
  override readonly name = 'HttpError';
  /** `transient` may pass if tried again, `refused` is our own decision, `permanent` is the rest. */
  readonly kind: 'transient' | 'permanent' | 'refused';
  readonly status: number | undefined;

  constructor(kind: HttpError['kind'], message: string, status?: number) {
    super(message);
    this.kind = kind;
    this.status = status;
  }
}
