import { posix } from 'node:path';
import { languageOfPath } from '../languages/all.js';

export type Role = 'readme' | 'changelog' | 'doc' | 'source' | 'test' | 'example' | 'generated' | 'other';

const PROSE = /\.(?:md|mdx|markdown|rst|adoc|asciidoc)$/i;
const README = /^readme(?:\.(?:md|mdx|markdown|rst|txt|adoc))?$/i;
const CHANGELOG = /^(?:change-?log|changes|history|news|release[-_]?notes)(?:\.(?:md|markdown|rst|txt|adoc))?$/i;
/** These are about the project's upkeep, or are orders for those who work on it. They teach no one to use it. */
const HOUSEKEEPING =
  /^(?:licen[sc]e|copying|(?:code[-_]of[-_])?conduct|contributors|authors|funding|agents|claude|gemini|skill|.*_template)\b/i;
const GENERATED =
  /[.-]min\.[cm]?js$|\.bundle\.js$|\.pb\.(?:go|h|cc|swift)$|_pb2(?:_grpc)?\.pyi?$|\.(?:g|designer|generated)\.\w+$/i;
const TEST_FOLDER =
  /^(?:tests?|specs?|__tests__|__mocks__|test-?data|fixtures|__fixtures__|e2e|[\w.-]*[-_.]tests?|(?:spec|test)-[\w-]+|jmh)$/i;
const CAMEL_TEST_FOLDER = /[a-z]Tests?$/;
const TEST_FILE =
  /^(?:test_.*\.py|conftest\.py|.*_test\.(?:py|go|rb|c|cc|cpp|gd)|.*_spec\.rb|.*\.(?:test|spec|test-d|stories|bench)\.\w+|(?:xml)?tests?\.(?:c|cc|cpp|rs|[jt]s))$/;
const EXAMPLE_FOLDER = /^_?(?:examples?|samples?|demos?|cookbook)$|\bExample$/i;
const TOOLING_FOLDER =
  /^(?:docs?|documentation|website|scripts|bench(?:marks?|es)?|fuzz(?:ing)?|ci|buildSrc|build-logic|build-support|perf-measures|\.github)$/i;
const TOOLING_FILE =
  /^(?:setup\.py|noxfile\.py|build\.rs|Package(?:@.*)?\.swift|.*\.gradle\.kts|.*\.(?:config|conf)\.[cm]?[jt]s|\..*|(?:gulp|Grunt)file\.js)$/;

/** The part that a file plays. `path` is from the folder that is read, and `has` tells whether such a path exists. */
export function roleOf(path: string, has: (path: string) => boolean): Role {
  const segments = path.split('/');
  const name = segments.pop() ?? '';
  if (!languageOfPath(name) && !/^[^.]*$|\.txt$/i.test(name) && !PROSE.test(name)) return 'other';
  // Inside a package, a folder's name is part of the API: `django.test` and `com.example` are no test or example.
  const isPackaged = (depth: number): boolean =>
    has(posix.join(...segments.slice(0, depth), '__init__.py')) ||
    /(?:^|\/)src\/\w*[mM]ain\//.test(`${segments.slice(0, depth).join('/')}/`);
  const inFolder = (pattern: RegExp, deepest = segments.length): boolean =>
    segments
      .slice(0, deepest)
      .some((folder, depth) => pattern.test(folder) && (folder === 'tests' || !isPackaged(depth)));
  const isTest = inFolder(TEST_FOLDER) || inFolder(CAMEL_TEST_FOLDER);

  if (README.test(name) && (segments.length === 0 || path.startsWith('.github/README'))) return 'readme';
  if (CHANGELOG.test(name) && !isTest) return 'changelog';
  if (
    PROSE.test(name) ||
    README.test(name) ||
    (/^docs?$/.test(segments[0] ?? '') && /^(?!requirements|spelling|robots).*\.txt$/.test(name))
  ) {
    return isTest || HOUSEKEEPING.test(name) || segments[0] === '.github' ? 'other' : 'doc';
  }
  if (!languageOfPath(name)) return 'other';
  if (GENERATED.test(name)) return 'generated';
  if (isTest || TEST_FILE.test(name)) return 'test';
  if (inFolder(EXAMPLE_FOLDER)) return 'example';
  // In Go, a folder is a package that others can import, whatever it is called.
  return (inFolder(TOOLING_FOLDER, 1) && !name.endsWith('.go')) ||
    (TOOLING_FILE.test(name) && !isPackaged(segments.length))
    ? 'other'
    : 'source';
}
