import { posix } from 'node:path';
import type { Package } from '../project/package.js';
import type { Project } from './language.js';
import type { Place, Unit } from './model.js';

export function stemOf(path: string): string {
  return path.replace(/(?:\.d)?\.[^./]+$/, '');
}

/** The innermost package of one kind that holds a file. */
export function packageOf(path: string, { packages }: Project, manifest: string): Package | undefined {
  return packages.findLast(({ folder, file }) => file === manifest && (folder === '' || path.startsWith(`${folder}/`)));
}

export function pathWithin(path: string, folder: string | undefined): string {
  return folder ? path.slice(folder.length + 1) : path;
}

/** For a language whose names say nothing of the file that they are in. */
export function placeByPath({ path }: Unit): Place {
  return { id: path, steps: stemOf(path).split('/'), title: path, qualifier: '' };
}

/** For a language whose files declare a package or namespace. */
export function placeByNamespace(separator: string): (unit: Unit) => Place {
  return ({ path, namespace, declarations }) => {
    const outer = namespace ?? declarations[0]?.scope.join(separator) ?? '';
    const steps = [...outer.split(separator).filter(Boolean), posix.basename(stemOf(path))];
    return { id: steps.join(separator), steps, title: steps.join(separator), qualifier: namespace ?? '' };
  };
}

/** For imports that name a file: beside the importer, or under a usual root. */
export function locateByPath(roots: readonly string[], extension = ''): (from: string, importer: Unit) => string[] {
  return (from, { path }) =>
    [posix.dirname(path), ...roots].map((root) => posix.join(root, from.replace(/^res:\/\//, '') + extension));
}
