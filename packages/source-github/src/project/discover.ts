import { messageOf } from '@seekers/core/internal';
import type { Inventory } from '../files/inventory.js';
import { readText } from '../files/read.js';
import type { Repository } from '../repository.js';
import { FORMATS } from './formats.js';
import { folderOf, type Package } from './package.js';

const NOT_SHIPPED = /(?:^|\/)(?:tests?|examples?|samples?|fixtures|docs?|website|bench\w*|fuzz\w*|[\w.]+\.Tests)\//i;

/** The packages that a repository declares, the outermost first. */
export async function readPackages({ root, under }: Repository, inventory: Inventory): Promise<Package[]> {
  const found = [...inventory.all].flatMap((path) => {
    const file = path.slice(path.lastIndexOf('/') + 1);
    const rank = FORMATS.findIndex(([name]) => name.test(file));
    return rank === -1 || NOT_SHIPPED.test(path.slice(under.length))
      ? []
      : [{ path, file, rank, depth: path.split('/').length }];
  });
  const packages: Package[] = [];
  for (const { path, file, rank } of found.sort((a, b) => a.depth - b.depth || a.rank - b.rank)) {
    const text = await readText(root, path);
    try {
      const manifest = typeof text === 'string' ? await FORMATS[rank]?.[1](text) : undefined;
      // A .NET project is named after its file unless it says otherwise.
      const name = manifest?.name ?? /^([\w.-]+)\.csproj$/.exec(file)?.[1];
      const install =
        manifest?.install ??
        (name && file.endsWith('.csproj') ? { code: `dotnet add package ${name}`, language: 'sh' } : undefined);
      if (manifest) packages.push({ ...manifest, name, install, folder: folderOf(path), file });
    } catch (error) {
      inventory.skip(path, {
        cause: 'failed',
        reason: `does not parse (${error instanceof SyntaxError ? 'not JSON' : messageOf(error).split('\n')[0]})`,
      });
    }
  }
  return packages;
}

/** The package that the repository is known by: that at its top, or in a monorepo the one of its name. */
export function mainPackage(packages: readonly Package[], { under, name: title }: Repository): Package | undefined {
  const named = packages.filter(({ name }) => name);
  const published = named.filter(({ isPrivate }) => !isPrivate);
  const isNamesake = ({ name = '' }: Package): boolean => name.toLowerCase().split('/').at(-1) === title.toLowerCase();
  const isTop = ({ folder }: Package): boolean => folder === under;
  return (
    published.find(isTop) ??
    published.find(isNamesake) ??
    (published.length === 1 ? published[0] : undefined) ??
    named.find(isTop)
  );
}
