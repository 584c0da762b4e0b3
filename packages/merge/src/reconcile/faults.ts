import type { Parameter } from '@seekers/core';
import { groupBy } from '@seekers/core/internal';

/** One way in which a documented signature differs from the code's. */
export interface Fault {
  readonly message: string;
  /** Whether a call that follows the docs would fail, or do something else. */
  readonly breaksCalls: boolean;
  /** Set where only a call that names a required positional argument would fail, and few do. */
  readonly isSeldomMet?: boolean;
  /** Whether it holds even if a decorator adds or takes parameters. */
  readonly survivesWrapping?: boolean;
  /** The parameter of the code that this signature leaves out, which another overload in the docs may show. */
  readonly omits?: string;
}

const NAME = /`[^`]*`/;

/** Faults that differ only in their parameter are told together. */
export function sentenceOf(faults: readonly Fault[]): string {
  const groups = groupBy(faults, ({ message }) =>
    message.split('`').length === 3 ? message.replace(NAME, '') : message,
  );
  const clauses = [...groups.values()].map((group) => {
    const names = group.map(({ message }) => NAME.exec(message)?.[0]);
    const list = names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names[0];
    return group[0].message.replace(NAME, () => list ?? '');
  });
  return `${clauses.join('; ').replace(/^./, (first) => first.toUpperCase())}.`;
}

function quoted(code = ''): string {
  return `\`${code.replaceAll('`', "'")}\``;
}

export function isRest({ kind }: Parameter): boolean {
  return kind === 'rest' || kind === 'keyword-rest';
}

export function isRequired(parameter: Parameter): boolean {
  return !isRest(parameter) && parameter.kind !== 'block' && parameter.default === undefined && !parameter.optional;
}

export function shown({ name }: Parameter, index: number): string {
  return /^[\p{L}_$]/u.test(name) ? `\`${name}\`` : `parameter ${index + 1}`;
}

const NOTHING = /^(?:None|null|nil|nullptr|NULL|undefined)$/;
const PRIMITIVES: Readonly<Record<string, string>> = {
  ...{ str: 'text', string: 'text', bool: 'truth', boolean: 'truth' },
  ...{ int: 'number', integer: 'number', float: 'number', double: 'number', long: 'number', number: 'number' },
};

/** A literal's value in one spelling. Nothing for any other expression, which docs may print evaluated. */
function literalOf(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  if (NOTHING.test(text)) return 'nothing';
  if (/^(?:true|false)$/i.test(text)) return /^t/i.test(text) ? '1' : '0';
  const inside = /^u?(["'])([^"'\\]*)\1$/.exec(text)?.[2];
  if (inside !== undefined) return inside.includes('[redacted]') ? undefined : `"${inside.replace(/\s+/g, ' ')}`;
  const number = /^[-+.\d]/.test(text) && !/^0\d/.test(text) ? Number(text.replace(/[_ ]/g, '')) : Number.NaN;
  return Number.isNaN(number) ? undefined : String(number);
}

/** Where the code's default is nothing, docs often give the value that then applies. */
export function defaultsDiffer(documented: Parameter, real: Parameter): boolean {
  const [said, is] = [literalOf(documented.default), literalOf(real.default)];
  return said !== undefined && is !== undefined && said !== is && is !== 'nothing';
}

/** Defaults and types differ only where both are too plain to be two spellings of one thing. */
export function valueFaults(documented: Parameter, real: Parameter, index: number): Fault[] {
  const name = shown(documented, index);
  if (defaultsDiffer(documented, real)) {
    const message = `${name} defaults to ${quoted(real.default)} in the code, and to ${quoted(documented.default)} in the docs`;
    return [{ message, breaksCalls: false, survivesWrapping: true }];
  }
  const [saidType, isType] = [documented, real].map(({ type = '' }) =>
    Object.hasOwn(PRIMITIVES, type.toLowerCase()) ? PRIMITIVES[type.toLowerCase()] : undefined,
  );
  return saidType && isType && saidType !== isType ? [typeFault(documented, real, index)] : [];
}

export function typeFault(documented: Parameter, real: Parameter, index: number): Fault {
  const message = `${shown(documented, index)} is ${quoted(real.type)} in the code, and ${quoted(documented.type)} in the docs`;
  return { message, breaksCalls: true, survivesWrapping: true };
}
