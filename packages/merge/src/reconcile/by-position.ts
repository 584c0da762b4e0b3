// For languages in which arguments go by position, so that docs are free to call a parameter what they like.

import type { Parameter } from '@seekers/core';
import { type Fault, isRequired, isRest, shown, typeFault, valueFaults } from './faults.js';

export interface Rules {
  /** Whether the compiler holds a call to the declaration. In JavaScript, any argument may be left out. */
  readonly isChecked: boolean;
  /** Whether the docs were copied from the code, so that another name or a lost `?` is a change. */
  readonly isCopied: boolean;
  /** Whether the docs print types as the code writes them, but for their namespaces. */
  readonly keepsTypes: boolean;
  /** The fewest arguments that any overload takes. */
  readonly fewest: number;
}

/** The parameters of the longer list that the shorter lacks: those of other names, or else the last. */
function surplus(longer: readonly Parameter[], shorter: readonly Parameter[]): Parameter[] {
  const count = longer.length - shorter.length;
  const others = longer.filter(({ name }) => !shorter.some((each) => each.name === name));
  return count <= 0 ? [] : others.length === count ? others : longer.slice(shorter.length);
}

function swapFault(documented: readonly Parameter[], real: readonly Parameter[]): Fault[] {
  const placeOf = ({ name }: Parameter): number => (name ? real.findIndex((each) => each.name === name) : -1);
  const shared = documented.filter((each) => placeOf(each) !== -1);
  const at = shared.findIndex((each, index) => index > 0 && placeOf(each) < placeOf(shared[index - 1] ?? each));
  const message = `\`${shared[at]?.name}\` comes before \`${shared[at - 1]?.name}\` in the code, and after it in the docs`;
  return at === -1 ? [] : [{ message, breaksCalls: true, survivesWrapping: true }];
}

function pairFaults(
  said: Parameter,
  is: Parameter,
  index: number,
  { isChecked, isCopied, keepsTypes }: Rules,
): Fault[] {
  const [saidType, isType] = [said, is].map(
    ({ type = '' }) => /(\w+)\W*$/.exec(type.replace(/<.*>|\b(?:const|final)\b|\[.*\]/g, ''))?.[1],
  );
  if (keepsTypes && saidType && isType && saidType !== isType) return [typeFault(said, is, index)];
  const isNamed = [said, is].every(({ name }) => /^[\p{L}$][\p{L}\p{N}_$]*$/u.test(name));
  if (isCopied && isNamed && said.name !== is.name)
    return [
      { message: `\`${said.name}\` is called \`${is.name}\` in the code`, breaksCalls: false, survivesWrapping: true },
    ];
  if (isChecked && !isRequired(said) && isRequired(is) && !/\b(?:undefined|void)\b/.test(is.type ?? ''))
    return [{ message: `the code requires ${shown(said, index)}, which the docs make optional`, breaksCalls: true }];
  return valueFaults(said, is, index);
}

export function faultsByPosition(
  allDocumented: readonly Parameter[],
  allReal: readonly Parameter[],
  rules: Rules,
): Fault[] {
  const [documented = [], real = []] = [allDocumented, allReal].map((list) => list.filter((each) => !isRest(each)));
  const extra = allReal.some(isRest) ? [] : surplus(documented, real);
  const omitted = allDocumented.some(isRest) ? [] : surplus(real, documented);
  const swapped = swapFault(documented, real);
  const allowsTooFew = documented.filter(isRequired).length < rules.fewest;
  const isAligned = swapped.length === 0 && documented.length === real.length;
  const pairs = documented.flatMap((said, index) => {
    const is = isAligned ? real[index] : real.find(({ name }) => name !== '' && name === said.name);
    return is ? pairFaults(said, is, index, { ...rules, isChecked: rules.isChecked && allowsTooFew }) : [];
  });
  return [
    ...swapped,
    ...extra.map(
      (said): Fault => ({
        message: `the code lacks ${shown(said, documented.indexOf(said))}`,
        breaksCalls: true,
      }),
    ),
    ...omitted.flatMap((is): Fault[] => {
      const name = shown(is, real.indexOf(is));
      if (rules.isChecked && isRequired(is))
        return [{ message: `the code requires ${name}, which the docs leave out`, breaksCalls: true }];
      return is.name.startsWith('_')
        ? []
        : [
            {
              message: `the docs leave out ${isRequired(is) ? '' : 'the optional '}${name}`,
              breaksCalls: false,
              omits: is.name,
            },
          ];
    }),
    ...pairs,
  ];
}
