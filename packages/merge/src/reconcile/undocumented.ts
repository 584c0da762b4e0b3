import { groupBy } from '@seekers/core/internal';
import type { Mentions } from '../documented/mentions.js';
import { type CodeMap, type CodeNode, isModule, isType, stepsOf } from './code-map.js';

/** Docs that declare less than this share of a kind, or of a type's members, do not set out to list them all. */
const MIN_COVERAGE = 0.25;

function isOffered({ symbol, name }: CodeNode): boolean {
  return (
    symbol !== undefined &&
    symbol.exportedAs.length > 0 &&
    symbol.deprecated === undefined &&
    /^(?!default$)[\p{L}$][\p{L}\p{N}_$]*$/u.test(name)
  );
}

function isMajor(node: CodeNode): boolean {
  return /^(?:function|class|struct|trait|method)$/.test(node.symbol?.symbolKind ?? '');
}

/** In Python, any name without an underscore is public. It is meant to be used if a package passes it on. */
function isPassedOn({ symbol, parent }: CodeNode): boolean {
  return (
    symbol?.language !== 'python' ||
    !parent?.parent?.parent ||
    symbol.exportedAs.some((name) => stepsOf(name).length < stepsOf(symbol.name).length)
  );
}

/** The public, exported APIs whose names the docs never use. */
export function undocumented(code: CodeMap, documented: ReadonlySet<CodeNode>, mentions: Mentions): CodeNode[] {
  const isKnown = (node: CodeNode): boolean =>
    documented.has(node) ||
    mentions.has(node.name) ||
    (node.symbol?.exportedAs ?? []).some((name) => {
      const [own = '', holder = ''] = stepsOf(name).reverse();
      return mentions.has(own) || mentions.includesMembersOf(holder);
    });
  const isCovered = (group: readonly CodeNode[]): boolean =>
    group.filter((node) => documented.has(node)).length >= MIN_COVERAGE * group.length;
  const offered = code.nodes.filter((node) => isOffered(node) && !isModule(node));
  const top = offered.filter(({ parent }) => parent && isModule(parent));

  // A module that the docs go through counts as a whole, whether or not a package passes its names on.
  const inListedModules = [...groupBy(top.filter(isMajor), ({ parent }) => parent).values()]
    .filter((group) => group.filter((node) => documented.has(node) && !isPassedOn(node)).length * 2 >= group.length)
    .flat();
  const passedOn = [
    ...groupBy(top.filter(isPassedOn), (node) => (isMajor(node) ? 'major' : node.symbol?.symbolKind)),
  ].flatMap(([kind, group]) =>
    (kind === 'major' ? group.filter(isKnown).length >= MIN_COVERAGE * group.length : isCovered(group)) ? group : [],
  );
  const overrides = ({ parent, name, symbol }: CodeNode): boolean =>
    symbol?.decorators?.some((each) => /override$/i.test(each)) === true ||
    (parent !== undefined &&
      code
        .lineageOf(parent)
        .slice(1)
        .some((base) => (base ? base.members.has(name) : !symbol?.doc)));
  const methods = [
    ...groupBy(
      offered.filter((node) => node.symbol?.symbolKind === 'method'),
      ({ parent }) => parent,
    ),
  ]
    .flatMap(([parent, group]) => (parent && isType(parent) && isCovered(group) ? group : []))
    .filter((node) => !overrides(node));
  return [...new Set([...passedOn, ...inListedModules, ...methods])].filter((node) => !isKnown(node));
}
