/**
 * Plain globs for patterns as people write them in .gitignore: one with no slash matches at any depth, and one that
 * names a folder takes in what it holds. A backslash is a slash.
 */
export function globsOf(patterns: readonly string[] = []): string[] {
  return patterns.flatMap((pattern) => {
    const slashed = pattern.trim().replaceAll('\\', '/').replace(/\/+$/, '');
    const glob = slashed.includes('/') ? slashed.replace(/^\.?\//, '') : `**/${slashed}`;
    return slashed === '' ? [] : [glob, `${glob}/**`];
  });
}
