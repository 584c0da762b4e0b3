import { type DocumentedApi, ownName } from '../documented/api.js';
import { type CodeMap, type CodeNode, isType, stepsOf } from './code-map.js';

/** A name that more types have than this says nothing of its owner. */
const MAX_HOLDERS = 40;
const MAX_NAMES_ASKED = 30;

/** What a group of documented names may belong to. The code's root stands for its top level. */
export interface Owner {
  readonly node: CodeNode;
  /** Whether the docs call it by its own name. */
  readonly isNamed: boolean;
  readonly confidence: number;
}

/** The types that a word may stand for: one of that name, or what a function of that name returns. */
function typesFor(word: string, code: CodeMap): CodeNode[] {
  return code
    .namedLike(word)
    .slice(0, MAX_HOLDERS)
    .flatMap((node) => {
      const returned = /[\w$]+/.exec(node.symbol?.returns ?? '')?.[0] ?? '';
      return node.members.size > 0 || isType(node) ? node : code.named(returned).slice(0, MAX_HOLDERS).filter(isType);
    });
}

function isPackage(word: string, code: CodeMap): boolean {
  const plain = (name: string): string => name.toLowerCase().replace(/^.*\/|[^a-z\d]/g, '');
  return code.packages.some((name) => plain(name) === plain(word));
}

/** The types that the docs name in full, as far as any path before the name agrees. */
function namedOwners({ steps }: DocumentedApi, code: CodeMap): CodeNode[] {
  const [word = '', ...path] = steps.slice(0, -1).reverse();
  const types = code.named(word).slice(0, MAX_HOLDERS).filter(isType);
  return types.filter(({ symbol }) =>
    [symbol?.name ?? '', ...(symbol?.exportedAs ?? [])].some((name) =>
      path.every((step) => stepsOf(name).includes(step)),
    ),
  );
}

/**
 * Docs call an owner `server`, or nothing at all. It is the type that has most of the group's names as members,
 * and the fewer hints there are from its name and the headings, the more of them it must have.
 */
export function ownersOf(group: readonly [DocumentedApi, ...DocumentedApi[]], code: CodeMap): Owner[] {
  const [first] = group;
  const word = first.steps.at(-2);
  const named = namedOwners(first, code);
  const isForeignPath = first.steps.length > 2 || (first.isQualified && word !== undefined);
  if (named.length === 0 && isForeignPath) return [];
  if (first.isQualified && word === undefined) return [];

  const names = [...new Set(group.map(ownName))].slice(0, MAX_NAMES_ASKED);
  const hints = [...(word ? [word] : []), ...first.context.slice(0, 6)];
  const hinted = new Set(hints.flatMap((hint) => typesFor(hint, code)));
  const holders = names.flatMap((name) => {
    const nodes = code.named(name);
    return nodes.length > MAX_HOLDERS ? [] : nodes.flatMap(({ parent }) => (parent?.symbol ? parent : []));
  });
  const isTop = word === undefined ? !first.isMember : isPackage(word, code);
  const candidates = named.length > 0 ? named : [...new Set([...hinted, ...holders, ...(isTop ? [code.root] : [])])];

  const scored = candidates.map((node) => {
    const has = (name: string): boolean =>
      node === code.root
        ? code.namedLike(name).length > 0
        : !/^(?:absent|unknown)$/.test(String(code.member(node, name)));
    const hits = names.filter(has).length;
    const resembles = word !== undefined && word.length > 2 && node.name.toLowerCase().includes(word.toLowerCase());
    const isHinted =
      word === undefined
        ? hinted.has(node)
        : typesFor(word, code).includes(node) || (hinted.has(node) && (resembles || hits > 1));
    const affinity = named.includes(node) ? 3 : node === code.root || isHinted ? 2 : resembles ? 1 : 0;
    const share = hits / names.length;
    const isEnough = [share >= 0.7 && hits >= 4, share >= 0.6 && hits >= 2, share >= 0.5, true][affinity];
    return { node, affinity, score: isEnough ? hits + affinity / 4 : 0 };
  });
  const best = Math.max(...scored.map(({ score }) => score));
  return scored
    .filter(({ score }) => score > 0 && score === best)
    .map(({ node, affinity }) => ({ node, isNamed: affinity === 3, confidence: [0.7, 0.75, 0.8, 0.9][affinity] ?? 0 }));
}
