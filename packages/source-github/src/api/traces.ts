import { readSource } from '../files/read.js';
import { followsSecretName, maskSecrets } from '../files/secrets.js';
import { languageNamed } from '../languages/all.js';
import type { Repository } from '../repository.js';
import type { Language } from './language.js';
import type { Module } from './model.js';

const ASSIGNED = /\.([\w$]+)\s*(?:\|\||\?\?)?=(?![=>])/g;
/** A string with digits is more likely a value than a name, and may be a secret. */
const QUOTED = /["'`]([A-Za-z_$]+)["'`]/g;
/** A word that is not a member being read. */
const BARE_WORD = /(?<![\w$]|[^.]\.|->)[A-Za-z_$][\w$]*/g;
const DEPRECATION = /eprecat|EPRECAT|RemovedIn/;
const EXPORT_LIST = /^__all__\b[^[(\n]*[[(][^\])]*|^(?:import|export)(?: type)? \{[^}]*\}/gm;

/** What the whole text of a file, bodies included, shows of names that are not declared. */
export interface Traces {
  /** Names that are assigned as attributes, or stand alone in a string. */
  readonly names: readonly string[];
  /** The other words of its code, any of which a macro or an object literal may define. */
  readonly words: readonly string[];
  readonly isModuleOpen: boolean;
  readonly areTypesOpen: boolean;
  readonly deprecationLines: readonly number[];
}

/** Each once, and copied, as a slice would keep the whole file in memory. */
function distinct(names: readonly string[]): string[] {
  return names.length === 0 ? [] : maskSecrets([...new Set(names)].join(';')).split(';');
}

/** Tags are left out, as they are read with what they mark, and so are imports. */
function deprecationLines(source: string): number[] {
  if (!DEPRECATION.test(source)) return [];
  return source
    .split('\n')
    .flatMap((line, index) => (DEPRECATION.test(line) && !/@deprecated\b|\bimport /i.test(line) ? index + 1 : []));
}

function tracesOf(source: string, { dynamics = {}, lexicon }: Language): Traces {
  // To list a name for import or export is not to define it.
  const text = source.replace(EXPORT_LIST, '');
  const quoted = [...text.matchAll(QUOTED)].filter(({ index }) => !followsSecretName(text, index));
  const matches = [...quoted, ...text.matchAll(dynamics.names ?? ASSIGNED)];
  return {
    names: distinct(matches.flatMap((match) => match.findLast(Boolean)?.split(', ') ?? [])),
    words: dynamics.names ? [] : distinct(text.replace(lexicon.literal, ' ').match(BARE_WORD) ?? []),
    isModuleOpen: dynamics.inModule?.test(text) ?? false,
    areTypesOpen: dynamics.inTypes?.test(text) ?? false,
    deprecationLines: deprecationLines(source),
  };
}

/** By path. The files are read again, as the parser was given them without their bodies. */
export async function readTraces({ root }: Repository, modules: readonly Module[]): Promise<Map<string, Traces>> {
  const traces = new Map<string, Traces>();
  for (const { path, language } of modules) {
    const source = traces.has(path) ? undefined : await readSource(root, path);
    if (typeof source === 'string') traces.set(path, tracesOf(source, languageNamed(language)));
  }
  return traces;
}
