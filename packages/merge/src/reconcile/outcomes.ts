import { type CodeNode, usualName } from './code-map.js';

export interface Found {
  readonly outcome: 'found';
  /** Several mean that the docs could mean any of them. */
  readonly nodes: readonly [CodeNode, ...CodeNode[]];
  /** The type that the docs show the first as a member of. It may have inherited it. */
  readonly owner?: CodeNode | undefined;
  readonly confidence: number;
}

export interface Absent {
  readonly outcome: 'absent';
  readonly owner: CodeNode;
  /** False where the owner has members that cannot be seen. */
  readonly isSure: boolean;
  readonly confidence: number;
  /** What has its name in another module. */
  readonly elsewhere?: CodeNode | undefined;
}

/** What became of a documented API. */
export type Match = Found | Absent | { readonly outcome: 'unknown' };

export const UNKNOWN: Match = { outcome: 'unknown' };
/** More namesakes than this say nothing of which is meant. */
const MAX_CANDIDATES = 12;

export function found(nodes: readonly CodeNode[], confidence: number, owner?: CodeNode): Match {
  const [first, ...others] = new Set(nodes);
  return first && others.length < MAX_CANDIDATES
    ? { outcome: 'found', nodes: [first, ...others], owner, confidence }
    : UNKNOWN;
}

/** Of the outcomes for several possible owners: found if any finds it, and absent only if all say so. */
export function agreed(matches: readonly Match[]): Match {
  const hits = matches.filter((match) => match.outcome === 'found');
  const [first] = hits;
  if (first)
    return found(
      hits.flatMap(({ nodes }) => nodes),
      first.confidence - (hits.length > 1 ? 0.1 : 0),
      first.owner,
    );
  const isUnanimous = matches.every((match) => match.outcome === 'absent' && (match.isSure || matches.length === 1));
  return (isUnanimous && matches[0]) || UNKNOWN;
}

/** What users call it: an inherited member goes by the type that they have in hand. */
export function nameOf({ nodes: [node], owner }: Found): string {
  const { symbol, parent } = node;
  const isInherited =
    owner && symbol && parent?.symbol && parent !== owner && symbol.name.startsWith(parent.symbol.name);
  return isInherited ? usualName(owner) + symbol.name.slice(parent.symbol?.name.length) : usualName(node);
}
