// For languages in which a caller may name an argument, so that a parameter's name is part of the API.

import type { Parameter } from '@seekers/core';
import { defaultsDiffer, type Fault, isRequired, isRest, valueFaults } from './faults.js';

/** Words that stand for any further arguments, when they come last and no parameter has that name. */
const PLACEHOLDER = /^(?:options|opts|args|kwargs|kw|arguments|params)$/;
/** Authors write these for a parameter that cannot have such a name. */
const RESERVED = /^(?:class|from|in|lambda|global|def|is|import|pass|async)$/;

/** A decorator that can be used with or without brackets takes this first. */
const DECORATED = /^(?:f|fn|func|function|wrapped|(?:maybe_)?cls)$/;

function isPositional({ kind }: Parameter): boolean {
  return kind === 'regular' || kind === 'positional-only';
}

function hasNoName({ kind, name }: Parameter): boolean {
  return kind === 'positional-only' || name === '' || name.startsWith('__') || RESERVED.test(name);
}

/** Each documented parameter with the code's of that name, or else the undocumented one in its place. */
function pair(
  documented: readonly Parameter[],
  real: readonly Parameter[],
  takesMore: boolean,
): Map<Parameter, Parameter> {
  const names = new Set(documented.map(({ name }) => name));
  const pairs = new Map<Parameter, Parameter>();
  for (const [index, said] of documented.entries()) {
    const inPlace = real[index];
    const isFree =
      inPlace &&
      !names.has(inPlace.name) &&
      isPositional(inPlace) === isPositional(said) &&
      !defaultsDiffer(said, inPlace);
    // With `**kwargs`, an optional name that the code lacks may well be passed on.
    const isSame =
      isFree &&
      (hasNoName(said) ||
        hasNoName(inPlace) ||
        isRequired(inPlace) ||
        (isRequired(said) && isPositional(said)) ||
        !takesMore);
    const match = real.find(({ name }) => name === said.name) ?? (isSame ? inPlace : undefined);
    if (match) pairs.set(said, match);
  }
  return pairs;
}

function pairFaults(said: Parameter, is: Parameter, index: number): Fault[] {
  const name = `\`${said.name}\``;
  if (said.name !== is.name && !hasNoName(said) && !hasNoName(is))
    return [
      {
        message: `${name} is called \`${is.name}\` in the code`,
        breaksCalls: true,
        survivesWrapping: true,
        isSeldomMet: isRequired(said) && isPositional(said),
      },
    ];
  if (!isRequired(said) && isRequired(is))
    return [{ message: `the code requires ${name}, which the docs make optional`, breaksCalls: true }];
  if (isPositional(said) && is.kind === 'keyword-only')
    return [
      { message: `${name} can only be passed by keyword`, breaksCalls: isRequired(said) },
      ...valueFaults(said, is, index),
    ];
  return valueFaults(said, is, index);
}

export function faultsByName(allDocumented: readonly Parameter[], allReal: readonly Parameter[]): Fault[] {
  const has = (list: readonly Parameter[], wanted: Parameter['kind']): boolean =>
    list.some(({ kind }) => kind === wanted);
  const last = allDocumented.at(-1);
  const placeholder =
    last?.optional && PLACEHOLDER.test(last.name) && !allReal.some(({ name }) => name === last.name) ? last : undefined;
  const [documented = [], real = []] = [allDocumented, allReal].map((list) =>
    list.filter((each) => !isRest(each) && each !== placeholder),
  );
  const isElided = placeholder !== undefined || allDocumented.some(({ kind, name }) => kind === 'rest' && name === '');
  const pairs = pair(documented, real, has(allReal, 'keyword-rest'));
  const taken = new Set(pairs.values());

  const faults = documented.flatMap((said, index): Fault[] => {
    const is = pairs.get(said);
    if (is) return pairFaults(said, is, index);
    const isPassedOn = has(allReal, 'keyword-rest') || (isPositional(said) && has(allReal, 'rest'));
    return isPassedOn ? [] : [{ message: `the code lacks \`${said.name}\``, breaksCalls: true }];
  });
  for (const is of real) {
    const isCovered =
      isElided || has(allDocumented, 'keyword-rest') || (isPositional(is) && has(allDocumented, 'rest'));
    if (taken.has(is) || isCovered) continue;
    if (isRequired(is))
      faults.push({ message: `the code requires \`${is.name}\`, which the docs leave out`, breaksCalls: true });
    else if (!is.name.startsWith('_') && !(is === real[0] && DECORATED.test(is.name)))
      faults.push({ message: `the docs leave out the optional \`${is.name}\``, breaksCalls: false, omits: is.name });
  }

  const positions = real.filter(isPositional);
  const moved = documented.filter(isPositional).findIndex((said, index) => {
    const is = pairs.get(said);
    return is && isPositional(is) && positions[index] !== is;
  });
  const said = documented[moved];
  const is = said && pairs.get(said);
  if (said && is && !isElided && !faults.some(({ breaksCalls }) => breaksCalls)) {
    const message = `\`${said.name}\` is argument ${positions.indexOf(is) + 1} in the code, and ${moved + 1} in the docs`;
    faults.push({ message, breaksCalls: isRequired(said) || isRequired(is) });
  }
  return faults;
}
