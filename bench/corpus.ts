import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A folder from a Debian package: the installed one, or else a copy unpacked into the temporary folder. */
export function debianFolder(name: string, path: string): string {
  if (existsSync(path)) return path;
  const home = join(tmpdir(), 'seekers-corpora');
  if (!existsSync(join(home, name))) {
    mkdirSync(home, { recursive: true });
    const work = mkdtempSync(join(home, 'download-'));
    try {
      execFileSync('apt-get', ['download', '-qq', name], { cwd: work, stdio: 'pipe' });
      execFileSync('dpkg', ['-x', readdirSync(work)[0] ?? '', 'tree'], { cwd: work });
      renameSync(join(work, 'tree'), join(home, name));
    } catch (cause) {
      throw new Error(
        `The benchmark needs Debian's ${name}. Run "apt-get update", or unpack it into ${join(home, name)}.`,
        { cause },
      );
    } finally {
      rmSync(work, { recursive: true, force: true });
    }
  }
  return join(home, name, path);
}
