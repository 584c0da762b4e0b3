import picomatch from 'picomatch';

/**
 * Globs as people write them in .gitignore: one with no slash matches at any depth, and one that names a
 * folder takes in what it holds. A backslash is a slash.
 */
export function matcher(patterns: readonly string[] | undefined): ((path: string) => boolean) | undefined {
  const globs = (patterns ?? []).flatMap((pattern) => {
    const slashed = pattern.trim().replaceAll('\\', '/').replace(/\/+$/, '');
    const glob = slashed.includes('/') ? slashed.replace(/^\.?\//, '') : `**/${slashed}`;
    return slashed === '' ? [] : [glob, `${glob}/**`];
  });
  return globs.length > 0 ? picomatch(globs, { dot: true }) : undefined;
}
