import { distance } from 'fastest-levenshtein';
import { type DocumentedApi, ownName } from '../documented/api.js';
import { type CodeMap, type CodeNode, isModule, isType } from './code-map.js';
import { isCopyOf } from './descriptions.js';

/** Of more candidates than this, only those that share a word or their first letters are tried. */
const MAX_TRIED = 150;

/** Something in the code that the docs do not declare. */
export interface Candidate {
  readonly name: string;
  readonly node: CodeNode | undefined;
  readonly doc: string | undefined;
}

export interface Rename extends Candidate {
  /** Whether the docs' text is its doc comment, which proves that it is the same thing. */
  readonly isProven: boolean;
}

function wordsOf(name: string): string[] {
  return name
    .split(/[_$]+|(?<=[a-z\d])(?=[A-Z])/)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}

function keysOf(name: string): string[] {
  return [...wordsOf(name), name.slice(0, 4).toLowerCase()];
}

function nameLikeness(old: string, name: string): number {
  const [was, is] = [wordsOf(old), wordsOf(name)];
  const shared = was.filter((word) => is.includes(word)).length;
  const spelling = 1 - distance(was.join(''), is.join('')) / Math.max(was.join('').length, is.join('').length, 1);
  return Math.max(spelling > 0.7 ? spelling : 0, (2 * shared) / (was.length + is.length));
}

function isOfKind({ kind }: DocumentedApi, node: CodeNode): boolean {
  return kind === 'type' ? isType(node) : kind !== 'callable' || isType(node) || node.symbol?.parameters !== undefined;
}

function hasSameParameters({ signatures: [{ parameters = [] }] }: DocumentedApi, node: CodeNode | undefined): boolean {
  const real = node?.symbol?.parameters?.filter(({ kind }) => kind !== 'receiver') ?? [];
  return real.length > 0 && real.map(({ name }) => name).join() === parameters.map(({ name }) => name).join();
}

/** Finds what a documented name that the code lacks has probably become. */
export class Renames {
  readonly #code: CodeMap;
  readonly #documented: ReadonlySet<CodeNode>;
  readonly #pools = new Map<CodeNode, { all: Candidate[]; byKey: Map<string, Candidate[]> }>();

  constructor(code: CodeMap, documented: ReadonlySet<CodeNode>) {
    this.#code = code;
    this.#documented = documented;
  }

  /** Looks among the owner's members and, for a module, then among all that is no member. */
  of(api: DocumentedApi, owner: CodeNode): Rename | undefined {
    const near = this.#bestIn(api, owner);
    const far = near?.isProven || !isModule(owner) ? undefined : this.#bestIn(api, this.#code.root);
    return far?.isProven ? far : (near ?? far);
  }

  #bestIn(api: DocumentedApi, owner: CodeNode): Rename | undefined {
    const old = ownName(api);
    let [best, bestScore]: [Rename | undefined, number] = [undefined, 0.6];
    for (const candidate of this.#candidates(owner, old)) {
      const { name, node, doc } = candidate;
      if (node && !isOfKind(api, node)) continue;
      const isProven = doc !== undefined && isCopyOf(api.description, doc);
      const likeness =
        nameLikeness(old, name) +
        (hasSameParameters(api, node) ? Math.min(api.signatures[0].parameters?.length ?? 0, 2) * 0.32 : 0);
      const score = likeness + (isProven ? 1 : 0) - (node ? 0 : 0.1);
      if (score > bestScore) [best, bestScore] = [{ ...candidate, isProven }, score];
    }
    return best;
  }

  #candidates(owner: CodeNode, name: string): readonly Candidate[] {
    const pool = this.#pools.get(owner) ?? this.#poolOf(owner);
    this.#pools.set(owner, pool);
    if (pool.all.length <= MAX_TRIED) return pool.all;
    const lists = keysOf(name).map((key) => pool.byKey.get(key) ?? []);
    return lists
      .sort((a, b) => a.length - b.length)
      .flatMap((list) => list.slice(0, MAX_TRIED))
      .slice(0, MAX_TRIED);
  }

  #poolOf(owner: CodeNode): { all: Candidate[]; byKey: Map<string, Candidate[]> } {
    const code = this.#code;
    const lineage = code.lineageOf(owner).flatMap((each) => each ?? []);
    const nodes =
      owner === code.root
        ? code.nodes.filter(({ symbol }) => !symbol?.parent)
        : lineage.flatMap(({ members }) => [...members.values()]);
    const all = [
      ...nodes
        .filter((node) => !isModule(node) && !this.#documented.has(node))
        .map((node) => ({ name: node.name, node, doc: node.symbol?.doc })),
      ...lineage.flatMap(({ bindings }) =>
        [...bindings.values()].flatMap(({ name, target, hidden }) =>
          target || !(hidden || name.startsWith('_')) ? [] : { name, node: undefined, doc: hidden?.doc },
        ),
      ),
    ];
    const byKey = new Map<string, Candidate[]>();
    for (const candidate of all.length > MAX_TRIED ? all : [])
      for (const key of keysOf(candidate.name)) byKey.get(key)?.push(candidate) ?? byKey.set(key, [candidate]);
    return { all, byKey };
  }
}
