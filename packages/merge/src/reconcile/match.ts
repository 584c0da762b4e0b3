import { groupBy } from '@seekers/core/internal';
import { type DocumentedApi, ownName } from '../documented/api.js';
import { type CodeMap, type CodeNode, isModule, isType } from './code-map.js';
import { type Owner, ownersOf } from './owners.js';
import { calleesOf } from './signatures.js';
import { neighbourTrust } from './trust.js';

/** What became of a documented API. */
export type Match =
  /** Several nodes mean that the docs could mean any of them. */
  | { readonly outcome: 'found'; readonly nodes: readonly [CodeNode, ...CodeNode[]]; readonly confidence: number }
  /** `isSure` is false where its owner has members that cannot be seen. `elsewhere` has its name. */
  | {
      readonly outcome: 'absent';
      readonly owner: CodeNode;
      readonly isSure: boolean;
      readonly confidence: number;
      readonly elsewhere?: CodeNode | undefined;
    }
  | { readonly outcome: 'unknown' };

const UNKNOWN: Match = { outcome: 'unknown' };
const CONSTRUCTORS = /^(?:constructor|__init__|__construct|initialize)$/;
const FAMILIES: Readonly<Record<string, string>> = {
  typescript: 'javascript',
  tsx: 'javascript',
  c: 'cpp',
  kotlin: 'java',
};
/** More namesakes than this say nothing of which is meant. */
const MAX_CANDIDATES = 12;

function familyOf(language: string): string {
  return FAMILIES[language] ?? language;
}

function found(nodes: readonly CodeNode[], confidence: number): Match {
  const [first, ...others] = new Set(nodes);
  return first && others.length < MAX_CANDIDATES
    ? { outcome: 'found', nodes: [first, ...others], confidence }
    : UNKNOWN;
}

function isDistinctive(name: string): boolean {
  return /[^_]_[^_]|[a-z][A-Z]/.test(name);
}

/** Finds each documented API in the code. */
class Matcher {
  readonly #code: CodeMap;
  readonly #isPartial: boolean;

  constructor(code: CodeMap, isPartial: boolean) {
    this.#code = code;
    this.#isPartial = isPartial;
  }

  /** By its name alone, if that is a real path into the code. */
  byPath(api: DocumentedApi): Match | undefined {
    const { steps, isQualified } = api;
    let node = this.#code.root;
    for (const [index, step] of steps.entries()) {
      if (index === steps.length - 1 && isType(node)) return this.inOwner(api, node, isQualified ? 0.95 : 0.9);
      const next =
        index === 0 ? (node.members.get(step) ?? 'absent') : this.#step(node, step, index < steps.length - 1);
      if (typeof next !== 'string') node = next;
      else if (index === 0 || !isQualified) return undefined;
      else
        return next === 'hidden' && index === steps.length - 1
          ? UNKNOWN
          : this.#offPath(api, node, index, next === 'absent');
    }
    return steps.length > 1 || node.symbol ? found([node], isQualified ? 0.95 : 0.9) : undefined;
  }

  inOwner(api: DocumentedApi, owner: CodeNode, confidence: number): Match {
    const name = ownName(api);
    const code = this.#code;
    const member = code.member(owner, name);
    if (CONSTRUCTORS.test(name)) return found([typeof member === 'string' ? owner : member], confidence);
    if (typeof member !== 'string') return found([member], confidence);
    if (member === 'hidden' || !(isType(owner) || isModule(owner))) return UNKNOWN;
    // Attributes are often set from outside, and optional hooks looked up by their name.
    if ((api.kind !== 'callable' || isDistinctive(name)) && code.hasTraceOf(name)) return UNKNOWN;
    const isOption =
      api.kind !== 'callable' &&
      calleesOf(owner, code).some(({ parameters }) => parameters?.some((each) => each.name === name));
    const isLeftToHeirs = code
      .named(name)
      .slice(0, 50)
      .some(({ parent }) => parent && isType(parent) && code.lineageOf(parent).includes(owner));
    return isOption || isLeftToHeirs ? UNKNOWN : { outcome: 'absent', owner, isSure: member === 'absent', confidence };
  }

  /** Among all that is no member. `trust` is the share of its neighbours that were found there. */
  atTop(api: DocumentedApi, trust: number): Match {
    const name = ownName(api);
    const nodes = this.#topLevel(name);
    if (nodes.length > 0) return found(nodes, nodes.length === 1 ? 0.85 : 0.75);
    const isClearlyApi = api.isCopied || api.kind === 'callable' || api.kind === 'type';
    const isTrusted = isClearlyApi ? trust >= 0.5 : trust >= 0.8 && isDistinctive(name) && /[a-z]/.test(name);
    return isTrusted && !this.#isPartial && this.#code.lacks(name)
      ? { outcome: 'absent', owner: this.#code.root, isSure: true, confidence: isClearlyApi ? 0.6 + trust / 4 : 0.6 }
      : UNKNOWN;
  }

  #topLevel(name: string): CodeNode[] {
    const nodes = this.#code
      .namedLike(name)
      .slice(0, 100)
      .filter((node) => this.#code.named(name).includes(node));
    const exported = nodes.filter(({ symbol }) => symbol?.exportedAs.length);
    return exported.length > 0 ? exported : nodes;
  }

  /** Where a module and a function share a name, a path goes on through the module. */
  #step(node: CodeNode, step: string, isOnTheWay: boolean): ReturnType<CodeMap['member']> {
    const child = node.members.get(step);
    return isOnTheWay && child && !child.symbol ? child : this.#code.member(node, step);
  }

  /** The path breaks off at `steps[index]`. Docs are often loose about the module that holds a thing. */
  #offPath(api: DocumentedApi, owner: CodeNode, index: number, isSure: boolean): Match {
    const { steps, shownSteps } = api;
    if (!isModule(owner)) return UNKNOWN;
    const [name = '', holder = ''] = steps.slice(index).reverse();
    const holders = this.#topLevel(holder).filter(isType);
    if (holders.length > 0) return agreed(holders.map((each) => this.inOwner(api, each, 0.85)));
    const namesakes = this.#topLevel(name).filter(({ key }) => key.startsWith(`${steps[0]}.`));
    const isLast = index === steps.length - 1;
    const isPathShown = isLast && shownSteps > 1 && api.kind !== 'name';
    if (isLast && namesakes.length > 0 && !(isPathShown && isSure))
      return namesakes.length === 1 ? found(namesakes, 0.7) : UNKNOWN;
    if (isLast && namesakes.length > 0)
      return { outcome: 'absent', owner, isSure, confidence: 0.75, elsewhere: namesakes[0] };
    if (isLast && owner.scopes[0]?.language === 'python')
      return isPathShown || this.#code.lacks(name) ? this.inOwner(api, owner, isPathShown ? 0.95 : 0.75) : UNKNOWN;
    // Outside Python a namespace has many files, and any of them could hold the name.
    const isGone = this.#code.lacks(name) && this.#code.lacks(holder) && !this.#isPartial && (isSure || api.isCopied);
    return isGone ? { outcome: 'absent', owner, isSure: true, confidence: 0.8 } : UNKNOWN;
  }
}

/** Of the outcomes for several possible owners: found if any finds it, and absent only if all say so. */
function agreed(matches: readonly Match[]): Match {
  const hits = matches.filter((match) => match.outcome === 'found');
  if (hits[0])
    return found(
      hits.flatMap(({ nodes }) => nodes),
      hits[0].confidence - (hits.length > 1 ? 0.1 : 0),
    );
  const isUnanimous = matches.every((match) => match.outcome === 'absent' && (match.isSure || matches.length === 1));
  return (isUnanimous && matches[0]) || UNKNOWN;
}

function inGroup(api: DocumentedApi, owners: readonly Owner[], matcher: Matcher, code: CodeMap, trust: number): Match {
  const isBare = api.steps.length === 1 && !api.isMember;
  const atTop = isBare || owners.some(({ node }) => node === code.root) ? matcher.atTop(api, trust) : undefined;
  const types = owners.filter(({ node }) => node !== code.root);
  if (types.length === 0) return atTop ?? UNKNOWN;
  const asMember = agreed(types.map(({ node, confidence }) => matcher.inOwner(api, node, confidence)));
  if (asMember.outcome === 'found') return asMember;
  if (atTop?.outcome === 'found') return atTop;
  // A lone word under a class may be an option or an event, and a guess at the owner may be wrong for one member.
  const isOwnerSure = types.every(({ isNamed }) => isNamed) && !isBare;
  return isOwnerSure || (code.lacks(ownName(api)) && !(isBare && api.kind === 'name')) ? asMember : UNKNOWN;
}

/** One match for each documented API, in order. */
export function matchAll(apis: readonly DocumentedApi[], code: CodeMap, isPartial: boolean): Match[] {
  const matcher = new Matcher(code, isPartial);
  const families = new Set([...code.languages].map(familyOf));
  const matches = new Map<DocumentedApi, Match>();
  for (const api of apis) {
    const match = api.language && !families.has(familyOf(api.language)) ? UNKNOWN : matcher.byPath(api);
    if (match) matches.set(api, match);
  }

  const groups = groupBy(
    apis.filter((api) => !matches.has(api)),
    ({ steps, section, place }) => (steps.length > 1 ? `${place.document} ${steps.slice(0, -1).join('.')}` : section),
  );
  const loose = [...groups.values()].flatMap((group) => {
    const owners = ownersOf(group, code);
    return group.map((api) => ({ api, owners }));
  });
  // What is found comes first, as that tells how far to trust the names beside it.
  for (const { api, owners } of loose) matches.set(api, inGroup(api, owners, matcher, code, 0));
  const trustIn = neighbourTrust(apis, (api) => matches.get(api)?.outcome === 'found');
  for (const { api, owners } of loose)
    if (matches.get(api) === UNKNOWN) matches.set(api, inGroup(api, owners, matcher, code, trustIn(api)));
  return apis.map((api) => matches.get(api) ?? UNKNOWN);
}
