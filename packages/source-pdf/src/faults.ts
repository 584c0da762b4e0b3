import { SeekersError, type Skipped } from '@seekers/core';
import { groupBy } from '@seekers/core/internal';
import type { Fault } from './page/page.js';
import { describePages } from './ranges.js';

const REASONS: Readonly<Record<Fault, string>> = {
  scanned: 'a picture with no text, which --ocr would read',
  garbled: 'text in a font that maps to no characters, which --ocr would read',
  damaged: 'damaged, so a part may be missing',
};

/** The pages that gave less than they show. */
export class Faults {
  readonly #label: string;
  readonly #found: { page: number; reason: string; needsOcr: boolean }[] = [];

  constructor(label: string) {
    this.#label = label;
  }

  note(page: number, fault: Fault, hasOcr: boolean): void {
    const needsOcr = fault !== 'damaged' && !hasOcr;
    this.#found.push({
      page,
      needsOcr,
      reason: needsOcr || fault === 'damaged' ? REASONS[fault] : 'text that OCR could not read either',
    });
  }

  fail(page: number, error: string): void {
    this.#found.push({ page, reason: `cannot be read: ${error.replace(/\.$/, '')}`, needsOcr: false });
  }

  skipped(): Skipped[] {
    return this.#found.map(({ page, reason }) => ({
      kind: 'skipped',
      origin: `${this.#label}#page=${page}`,
      cause: 'failed',
      reason,
    }));
  }

  /** One for each reason. */
  warnings(): string[] {
    return [...groupBy(this.#found, ({ reason }) => reason)].map(
      ([reason, own]) => `${this.#label}, ${describePages(own.map(({ page }) => page))}: ${reason}.`,
    );
  }

  /** For a PDF that gave no text at all. */
  refusal(): SeekersError {
    const hint = this.#found.some(({ needsOcr }) => needsOcr)
      ? 'Add --ocr to read the pages from their pictures.'
      : undefined;
    return new SeekersError(
      'source',
      [`${this.#label} has no usable text.`, ...this.warnings().slice(0, 3)].join(' '),
      { hint },
    );
  }
}
