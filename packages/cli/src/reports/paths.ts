import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Conflict, ConflictSide } from '@seekers/core';

/** Makes the paths of local files start from the working folder, where editors and CI look for them. */
export function withPathsFromHere(conflicts: readonly Conflict[], folders: readonly string[]): Conflict[] {
  const moved = (side: ConflictSide): ConflictSide => {
    const { path, origin } = side;
    const file = path && origin.startsWith(path) && folders.map((folder) => join(folder, path)).find(existsSync);
    if (!file) return side;
    const near = relative(process.cwd(), file).replaceAll(sep, '/');
    return { ...side, path: near, origin: near + origin.slice(path.length) };
  };
  return conflicts.map((conflict) => ({ ...conflict, docs: moved(conflict.docs), code: moved(conflict.code) }));
}
