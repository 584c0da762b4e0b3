import { groupBy } from '@seekers/core/internal';
import type { Mentions } from '../documented/mentions.js';
import { type CodeMap, type CodeNode, isModule, stepsOf, usualName } from './code-map.js';

/** Docs that declare less than this share of a kind, or of a type's members, do not set out to list them all. */
const MIN_COVERAGE = 0.25;

function isOffered(node: CodeNode): boolean {
  const { symbol } = node;
  const name = stepsOf(usualName(node)).at(-1) ?? '';
  return (
    symbol !== undefined &&
    symbol.exportedAs.length > 0 &&
    symbol.deprecated === undefined &&
    /^(?!default$|unstable_|internal)[\p{L}$][\p{L}\p{N}_$]*$/u.test(name)
  );
}

function isMajor(node: CodeNode): boolean {
  return /^(?:function|class|struct|trait|method)$/.test(node.symbol?.symbolKind ?? '');
}

function packageOf({ key }: CodeNode): string {
  return key.replace(/\..*/, '');
}

function homeOf(node: CodeNode): string {
  return stepsOf(usualName(node)).slice(0, -1).join('.');
}

/** Whether a package offers it under a shorter name than that of its own module. */
function isPassedOn(node: CodeNode): boolean {
  return stepsOf(usualName(node)).length < stepsOf(node.key).length;
}

function isOverride({ parent, name, symbol }: CodeNode, code: CodeMap): boolean {
  const bases = parent ? code.lineageOf(parent).slice(1) : [];
  // Without a comment of its own, a method may well be one of a base that cannot be seen.
  return (
    (symbol?.decorators ?? []).some((each) => /override$/i.test(each)) ||
    bases.some((base) => (base ? base.members.has(name) : !symbol?.doc))
  );
}

/** The public, exported APIs whose names the docs never use, in the modules and types that the docs go through. */
export function undocumented(code: CodeMap, documented: ReadonlySet<CodeNode>, mentions: Mentions): CodeNode[] {
  const isKnown = (node: CodeNode): boolean =>
    documented.has(node) ||
    [node.key, ...(node.symbol?.exportedAs ?? [])].some((name) => {
      const [own = '', holder = ''] = stepsOf(name).reverse();
      return mentions.count(own) > 0 || mentions.includesMembersOf(holder);
    });
  const covers = (group: readonly CodeNode[], test: (node: CodeNode) => boolean): boolean =>
    group.filter(test).length >= MIN_COVERAGE * group.length;
  const isDeclared = (node: CodeNode): boolean => documented.has(node);
  const offered = code.nodes.filter((node) => isOffered(node) && !isModule(node));

  const top = offered.filter(({ parent }) => parent && isModule(parent));
  const choosy = new Set(top.filter(isPassedOn).map(packageOf));
  // In Python, any name without an underscore is public. Where a package picks some out, the others count only
  // if they have a docstring and the docs declare most of their module.
  const meantIn = (group: readonly CodeNode[]): CodeNode[] => {
    const isListed = group.filter(isDeclared).length * 2 >= group.length;
    const isByTheWay = (node: CodeNode): boolean =>
      node.symbol?.language === 'python' &&
      choosy.has(packageOf(node)) &&
      !isPassedOn(node) &&
      homeOf(node).includes('.');
    return group.filter((node) => !isByTheWay(node) || (isListed && node.symbol?.doc !== undefined));
  };
  const listed = [...groupBy(top, homeOf).values()]
    .filter((all) => all.some((node) => isDeclared(node) || [...node.members.values()].some(isDeclared)))
    .flatMap((all) => [...groupBy(all, (node) => (isMajor(node) ? 'major' : node.symbol?.symbolKind))])
    .flatMap(([kind, group]) => (covers(group, kind === 'major' ? isKnown : isDeclared) ? meantIn(group) : []));

  const methods = [
    ...groupBy(
      offered.filter(({ symbol }) => symbol?.symbolKind === 'method'),
      ({ parent }) => parent,
    ).values(),
  ]
    .flatMap((group) => (covers(group, isDeclared) ? group : []))
    .filter((node) => !isOverride(node, code));
  return [...listed, ...methods].filter((node) => !isKnown(node));
}
