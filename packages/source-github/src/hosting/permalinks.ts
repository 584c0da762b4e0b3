import type { Web } from '../repository.js';
import { type Address, enterpriseHost } from './address.js';

/** Where each forge shows a file, serves its bytes, and marks a line. */
const LAYOUTS: Readonly<Record<string, readonly [view: string, raw: string, line: string]>> = {
  'gitlab.com': ['-/blob', '-/raw', '#L'],
  'bitbucket.org': ['src', 'raw', '#lines-'],
  'codeberg.org': ['src/commit', 'raw/commit', '#L'],
};

/** Addresses on the web that stay true, for a repository on a forge whose layout is known. */
export function webOf(
  { host, slug }: Address,
  onGithub: boolean,
  home: string | undefined,
  commit: string,
): Web | undefined {
  const layout = onGithub ? (['blob', 'raw', '#L'] as const) : LAYOUTS[host ?? ''];
  if (!layout) return undefined;
  const [view, raw, lineMark] = layout;
  const base = home ?? `https://${host ?? enterpriseHost() ?? 'github.com'}/${slug}`;
  const encoded = (path: string): string => path.split('/').map(encodeURIComponent).join('/');
  return {
    home: base,
    view: (path, line) => `${base}/${view}/${commit}/${encoded(path)}${line ? lineMark + line : ''}`,
    raw: (path) => `${base}/${raw}/${commit}/${encoded(path)}`,
  };
}
