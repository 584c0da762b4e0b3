import { groupBy } from '@seekers/core/internal';
import { type DocumentedApi, ownName } from '../documented/api.js';
import type { CodeMap } from './code-map.js';
import { Matcher } from './matcher.js';
import { agreed, type Match, UNKNOWN } from './outcomes.js';
import { type Owner, ownersOf } from './owners.js';
import { neighbourTrust } from './trust.js';

const FAMILIES = new Map(Object.entries({ typescript: 'javascript', tsx: 'javascript', c: 'cpp', kotlin: 'java' }));

function familyOf(language: string): string {
  return FAMILIES.get(language) ?? language;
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
