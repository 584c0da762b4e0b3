import type { Language } from '../api/language.js';
import { c, cpp } from './c.js';
import { csharp } from './csharp.js';
import { gdscript } from './gdscript.js';
import { go } from './go.js';
import { java } from './java.js';
import { javascript, tsx, typescript } from './javascript.js';
import { kotlin } from './kotlin.js';
import { php } from './php.js';
import { python } from './python.js';
import { ruby } from './ruby.js';
import { rust } from './rust.js';
import { swift } from './swift.js';

const LANGUAGES: readonly Language[] = [
  python,
  typescript,
  tsx,
  javascript,
  go,
  rust,
  java,
  c,
  cpp,
  csharp,
  ruby,
  php,
  kotlin,
  swift,
  gdscript,
];

/** Without the source, an extension that two languages share gives the first. */
export function languageOfPath(path: string, source?: string): Language | undefined {
  return LANGUAGES.find(
    ({ files, claims }) =>
      files.test(path) && (source === undefined || (claims?.(source) ?? true) || !path.endsWith('.h')),
  );
}

export function languageNamed(wanted: string): Language {
  const language = LANGUAGES.find(({ name }) => name === wanted);
  if (!language) throw new Error(`No language is named ${wanted}.`);
  return language;
}
