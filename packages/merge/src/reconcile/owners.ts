import { type DocumentedApi, ownName } from '../documented/api.js';
import { type CodeMap, type CodeNode, isModule, isType, stepsOf } from './code-map.js';

/** A name that more types have than this says nothing of its owner. */
const MAX_HOLDERS = 40;
const MAX_NAMES_ASKED = 30;
const MAX_CONTEXT = 6;

/** The weaker the hint that a type owns a group of names, the more of them it must have. */
const NEEDS = {
  /** The docs write its name before theirs. */
  named: { hits: 0, share: 0, confidence: 0.9 },
  /** The heading above them is its name. */
  heading: { hits: 0.5, share: 0.3, confidence: 0.85 },
  /** The word before them stands for it. */
  word: { hits: 0.5, share: 0.5, confidence: 0.8 },
  near: { hits: 1, share: 0.6, confidence: 0.75 },
  none: { hits: 4, share: 0.7, confidence: 0.7 },
} as const;

type Hint = keyof typeof NEEDS;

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

/** What a package offers as a namespace. */
function modulesFor(word: string, code: CodeMap): CodeNode[] {
  return code.packages.flatMap((name) => code.root.members.get(name)?.members.get(word) ?? []).filter(isModule);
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

/** 1 for a member, and less for a name that the owner has in some way that cannot be seen. */
function hitsOf(node: CodeNode, names: readonly string[], code: CodeMap): number {
  const hit = (name: string): number => {
    if (node === code.root) return Number(code.namedLike(name).length > 0);
    const member = code.member(node, name);
    return member === 'hidden' || member === 'traced' ? 0.75 : Number(typeof member !== 'string');
  };
  return names.reduce((sum, name) => sum + hit(name), 0);
}

/** The types that may own a group, each with the strongest hint of that. */
function candidatesFor(first: DocumentedApi, names: readonly string[], code: CodeMap): Map<CodeNode, Hint> {
  const { steps, context, isQualified, isMember } = first;
  const word = steps.at(-2);
  const named = namedOwners(first, code);
  const home = isQualified || word === undefined ? undefined : code.find(steps.slice(0, -1).join('.'));
  if (named.length === 0 && steps.length > 2 && home && isModule(home)) return new Map([[code.root, 'word']]);
  if (named.length > 0 || steps.length > 2 || isQualified) return new Map(named.map((node) => [node, 'named']));

  const candidates = new Map<CodeNode, Hint>();
  const add = (nodes: readonly CodeNode[], hint: Hint): void => {
    for (const node of nodes) if (!candidates.has(node)) candidates.set(node, hint);
  };
  const resembles = ({ name }: CodeNode): boolean =>
    word !== undefined && word.length > 2 && name.toLowerCase().includes(word.toLowerCase());
  const above = context.slice(0, MAX_CONTEXT).flatMap((each) => typesFor(each, code));
  const holders = names.flatMap((name) => {
    const nodes = code.named(name);
    return nodes.length > MAX_HOLDERS ? [] : nodes.flatMap(({ parent }) => (parent?.symbol ? parent : []));
  });
  if (word === undefined)
    add(
      code
        .named(context[0] ?? '')
        .slice(0, MAX_HOLDERS)
        .filter(isType),
      'heading',
    );
  else add([...typesFor(word, code), ...above.filter(resembles), ...modulesFor(word, code)], 'word');
  if (word === undefined ? !isMember : isPackage(word, code)) add([code.root], 'word');
  add([...above, ...holders.filter(resembles)], 'near');
  add(holders, 'none');
  return candidates;
}

/**
 * Docs call an owner `server`, or nothing at all. It is the type that has most of the group's names as members.
 * Several that do equally well are all returned, likeliest first.
 */
export function ownersOf(group: readonly [DocumentedApi, ...DocumentedApi[]], code: CodeMap): Owner[] {
  const names = [...new Set(group.map(ownName))].slice(0, MAX_NAMES_ASKED);
  const scored = [...candidatesFor(group[0], names, code)].map(([node, hint]) => ({
    node,
    hint,
    hits: hitsOf(node, names, code),
  }));
  const fit = scored.filter(({ hint, hits }) => hits >= NEEDS[hint].hits && hits >= NEEDS[hint].share * names.length);
  const sure = fit.filter(({ hint }) => hint === 'named' || hint === 'heading');
  const best = Math.max(...fit.map(({ hits }) => hits));
  const leaders = fit.filter(({ hits }) => hits === best);
  const chosen =
    sure.length > 0
      ? sure
      : leaders[0]?.hint === 'word'
        ? leaders.filter(({ hint }) => hint === 'word')
        : scored.filter(({ hits }) => hits === best);
  // After a package's name, what no type has would be at its top level.
  const owners = chosen.length > 0 ? chosen : scored.filter(({ node }) => node === code.root);
  return owners.map(({ node, hint }) => ({
    node,
    isNamed: hint === 'named' || hint === 'heading',
    confidence: NEEDS[hint].confidence,
  }));
}
