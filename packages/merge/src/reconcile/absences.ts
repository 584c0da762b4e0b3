import { groupBy } from '@seekers/core/internal';
import { type DocumentedApi, ownName } from '../documented/api.js';
import type { Absent, Match } from './outcomes.js';
import type { Rename, Renames } from './renames.js';

export type Absence = Absent & {
  readonly api: DocumentedApi;
  readonly rename: Rename | undefined;
};

const UNSURE = 0.6;
/** What docs call something that the reader is to write. */
const PLACEHOLDER = /^(?:Custom|My|Your|Some)[A-Z]|^(?:my|your|some)[_A-Z]/;

/** `_old_save_all` holds `save_all`. `_save_all` is more likely the helper of one. */
function holdsOldName({ api, rename }: Absence): boolean {
  const old = ownName(api);
  return (
    rename !== undefined && /[a-z]_[a-z]|[a-z][A-Z]/.test(old) && rename.name.replace(/^_+/, '').endsWith(`_${old}`)
  );
}

/**
 * The documented APIs that can be said to be gone. Where their owner has members that cannot be seen, such as
 * those of another package's class, that takes the thing itself under a new name: with the same doc comment, or
 * with the old name in it where the docs list no other member that the owner lacks.
 */
export function absencesAmong(
  apis: readonly DocumentedApi[],
  matches: readonly Match[],
  renames: Renames,
): Map<DocumentedApi, Absence> {
  const all = apis.flatMap((api, index): Absence[] => {
    const match = PLACEHOLDER.test(ownName(api)) && !api.isCopied ? undefined : matches[index];
    // A value that cannot be seen is too easily made by a hook with a name like its own.
    return match?.outcome === 'absent' && (match.isSure || api.kind === 'callable' || api.kind === 'type')
      ? [{ ...match, api, rename: renames.of(api, match.owner) }]
      : [];
  });
  // Whoever imports a default export names it.
  const named = all.filter(({ rename }) => !rename?.node?.symbol?.exportedAs.some((name) => name.endsWith('.default')));
  const kept = [...groupBy(named, ({ owner }) => owner).values()].flatMap((group) => {
    const listsOwnOnly = group.every((each) => each.isSure || each.rename?.isProven || holdsOldName(each));
    return group.flatMap((each) => {
      if (each.rename?.isProven) return { ...each, confidence: each.isSure ? 0.98 : 0.85 };
      return each.isSure ? each : listsOwnOnly ? { ...each, confidence: UNSURE } : [];
    });
  });
  return new Map(kept.map((absence) => [absence.api, absence]));
}
