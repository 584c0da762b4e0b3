import { globsOf } from '@seekers/core/internal';
import picomatch from 'picomatch';

export function matcher(patterns: readonly string[] | undefined): ((path: string) => boolean) | undefined {
  const globs = globsOf(patterns);
  return globs.length > 0 ? picomatch(globs, { dot: true }) : undefined;
}
