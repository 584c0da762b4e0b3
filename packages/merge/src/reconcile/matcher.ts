import { words } from '@seekers/core/internal';
import { type DocumentedApi, ownName } from '../documented/api.js';
import { type CodeMap, type CodeNode, isModule, isType, type Lookup } from './code-map.js';
import { agreed, found, type Match, UNKNOWN } from './outcomes.js';
import { calleesOf } from './signatures.js';

const DYNAMIC = words('python javascript ruby php');
const CONSTRUCTORS = /^(?:constructor|__init__|__construct|initialize)$/;
/** How many symbols of one name are looked at, which keeps the work linear. */
const MAX_NAMESAKES = 100;

function isDistinctive(name: string): boolean {
  return /[^_]_[^_]|[a-z][A-Z]/.test(name);
}

/** Looks one documented API up in the code. */
export class Matcher {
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
    if (CONSTRUCTORS.test(name)) return found([typeof member === 'string' ? owner : member], confidence, owner);
    if (typeof member !== 'string') return found([member], confidence, owner);
    if (member === 'hidden' || !(isType(owner) || isModule(owner))) return UNKNOWN;
    // Attributes are often set from outside, and optional hooks looked up by their name.
    const isHook = isDistinctive(name) && DYNAMIC.has(owner.scopes[0]?.language ?? '');
    const isTraced = (api.kind !== 'callable' || isHook) && code.hasTraceOf(name);
    const isOption =
      api.kind !== 'callable' &&
      calleesOf(owner, code).some(({ parameters }) => parameters?.some((each) => each.name === name));
    const isLeftToHeirs = code
      .named(name)
      .slice(0, MAX_NAMESAKES)
      .some(({ parent }) => parent && isType(parent) && code.lineageOf(parent).includes(owner));
    return isOption || isLeftToHeirs
      ? UNKNOWN
      : { outcome: 'absent', owner, isSure: member === 'absent' && !isTraced, confidence };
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
      .slice(0, MAX_NAMESAKES)
      .filter((node) => node.name === name || node.symbol?.exportedAs.some((each) => each.endsWith(`.${name}`)));
    const exported = nodes.filter(({ symbol }) => symbol?.exportedAs.length);
    return exported.length > 0 ? exported : nodes;
  }

  /** Where a module and a function share a name, a path goes on through the module. */
  #step(node: CodeNode, step: string, isOnTheWay: boolean): Lookup {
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
    const inModule = this.#topLevel(name).filter(({ parent }) => parent?.name === holder);
    if (inModule.length === 1) return found(inModule, 0.8);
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
