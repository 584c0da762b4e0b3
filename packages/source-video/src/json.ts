// Reads JSON from outside, in which any value may be missing or of another type.
import { parseTime } from './times.js';

export type Json = Readonly<Record<string, unknown>>;

/** A missing object reads as an empty one, so that outside data can be walked without checks. */
export function record(value: unknown): Json {
  return value instanceof Object ? (value as Json) : {};
}

export function records(value: unknown): Json[] {
  return Array.isArray(value) ? value.map(record) : [];
}

export function jsonOf(text: string): Json | undefined {
  try {
    return record(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** One line, without control characters. Nothing if that leaves nothing. */
export function lineOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number'
    ? String(value)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim() || undefined
    : undefined;
}

/** Also from a text, which may be a time such as `1:30`. */
export function numberOf(value: unknown): number | undefined {
  const number =
    typeof value === 'number' ? value : parseTime(lineOf(value)?.replace(/,(?=\d{3}(?:,|$))(?<!:.*)/g, '') ?? '?');
  return Number.isFinite(number) && number >= 0 ? number : undefined;
}

export function dateOf(value: unknown): string | undefined {
  return /^(\d{4})[-/]?([01]\d)[-/]?([0-3]\d)(?!\d)/
    .exec(lineOf(value) ?? '')
    ?.slice(1)
    .join('-');
}

/** Leaves out what is unknown, so that details can be laid over each other. */
export function known<Value extends object>(value: Value): { [Key in keyof Value]?: Exclude<Value[Key], undefined> } {
  return Object.fromEntries(
    Object.entries(value).filter(([, each]) => each !== undefined && each?.length !== 0),
  ) as never;
}
