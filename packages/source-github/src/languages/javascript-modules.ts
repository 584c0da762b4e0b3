import { posix } from 'node:path';
import { C_LIKE, groupBy, oneLine, splitList } from '@seekers/core/internal';
import type { Language, Project } from '../api/language.js';
import type { Module, Place, Unit } from '../api/model.js';
import { packageOf, pathWithin, stemOf } from '../api/places.js';
import type { Package } from '../project/package.js';

const BUILT = /^(?:(?:dist|build|out|lib|types|esm?\d*|cjs|mjs|umd|commonjs|module)\/)+/;
const REQUIRE = String.raw`require\(["']([^"']+)["']\)(?:\.([\w$]+))?`;
const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const REQUIRED = new RegExp(String.raw`^(?:const|let|var|import) +(${NAME}|\{[^}]*\}) *= *${REQUIRE}`, 'gmu');
const ASSIGNED = new RegExp(
  String.raw`^(?:(?:var|let|const) (${NAME}) = )?(?:exports = )?(?:module\.)?exports(?:\.(${NAME}))? *= *(?:(?:module\.)?exports = )?`,
  'mu',
);

const ATTACHED = new RegExp(String.raw`^(${NAME})\.(?!_|prototype)(${NAME}) = (${NAME});?$`, 'gmu');

/** `a`, `a as b` and `a: b`, as pairs. */
function pairsIn(list: string): [string, string][] {
  return [...list.matchAll(/(?:\btype )?([^\s,{}:]+)(?:(?: as |: ?)([^\s,{}]+))?/g)].map(([, name = '', alias]) => [
    name,
    alias ?? name,
  ]);
}

function reexport(unit: Unit, exported: string, from: string, name: string): void {
  unit.imports.push({ from, name, local: `export ${exported}` });
  unit.exports.set(exported, `export ${exported}`);
}

function readImport(text: string, unit: Unit): undefined {
  const [, clause = '', from] = /^import (?:type )?(?:(.*?) ?from ?)?["']([^"']+)/.exec(oneLine(text, C_LIKE)) ?? [];
  if (from === undefined) return;
  const [plain, whole, list = ''] = [/^[^\s,{*]+/, /(?<=\* ?as )\S+/, /\{.*\}/].map(
    (pattern) => pattern.exec(clause)?.[0],
  );
  unit.imports.push(
    { from, name: '', ...(whole && { local: whole }) },
    ...pairsIn(list).map(([name, local]) => ({ from, name, local })),
  );
  if (plain) unit.imports.push({ from, name: 'default', local: plain });
}

function readExport(text: string, unit: Unit): undefined {
  const line = /^export\s*(?:type\s*)?[{*]/.test(text) ? oneLine(text, C_LIKE) : undefined;
  const [, list = '', from] =
    /^export ?(?:type ?)?(\{.*?\}|\*(?: as \S+)?) ?(?:from ?["']([^"']+))?/.exec(line ?? '') ?? [];
  const value = new RegExp(
    String.raw`^export\s*(?:default\s|=)\s*(?:[\w.]+\()*(?!(?:class|function|async|abstract|interface)\b)(${NAME})\)*\s*(?:;|$|as\b)`,
    'u',
  ).exec(text)?.[1];
  if (value) unit.exports.set('default', value);
  else if (list === '*' && from) unit.passesOn.push(from);
  else if (list[0] === '*' && from) reexport(unit, list.slice('* as '.length), from, '');
  else
    for (const [name, exported] of pairsIn(list))
      from ? reexport(unit, exported, from, name) : unit.exports.set(exported, name);
}

function isBound({ declarations, imports }: Unit, wanted: string): boolean {
  return declarations.some(({ name }) => name === wanted) || imports.some(({ local }) => local === wanted);
}

function exportValue(unit: Unit, exported: string, value: string): void {
  const [, from, member] = new RegExp(`^${REQUIRE}`).exec(value) ?? [];
  const local = new RegExp(`^(?:(?:async )?(?:function|class)[ *]+(?!extends))?(${NAME})`, 'u').exec(value)?.[1];
  if (from) reexport(unit, exported, from, member ?? 'default');
  else unit.exports.set(exported, local && isBound(unit, local) ? local : exported);
  if (from && !member && exported === 'default') unit.passesOn.push(from);
}

function readCommonJs(unit: Unit, source: string): void {
  for (const [, target = '', from = '', member] of source.matchAll(REQUIRED)) {
    if (target[0] === '{') unit.imports.push(...pairsIn(target).map(([name, local]) => ({ from, name, local })));
    else unit.imports.push({ from, name: member ?? 'default', local: target });
  }
  for (const { 0: start, 1: variable, 2: name, index } of source.matchAll(new RegExp(ASSIGNED, 'gmu'))) {
    const rest = source.slice(index + start.length);
    if (name || variable || rest[0] !== '{') exportValue(unit, name ?? 'default', variable ?? rest.slice(0, 300));
    else {
      const body = /^\{([^\n]*)\};?$|^\{([\s\S]*?)^\}/m.exec(rest);
      for (const entry of splitList(oneLine(body?.[1] ?? body?.[2] ?? '', C_LIKE), C_LIKE)) {
        const [, key, value] = new RegExp(`^(?:async |get |\\*)?(${NAME})(?:: ?(.*))?`, 'u').exec(entry) ?? [];
        const spread = new RegExp(`^\\.\\.\\.${REQUIRE}`).exec(entry)?.[1];
        if (spread) unit.passesOn.push(spread);
        else if (key) exportValue(unit, key, /^(?:async )?function\b/.test(value ?? '') ? key : (value ?? key));
      }
    }
  }
  // More is often hung on the one thing that is exported.
  const main = unit.exports.get('default');
  for (const [, owner, name = '', value = ''] of main ? source.matchAll(ATTACHED) : [])
    if (owner === main && isBound(unit, value)) unit.exports.set(name, value);
}

function finish(unit: Unit, source: string): void {
  for (const { name, signature } of unit.declarations) {
    if (signature.startsWith('export '))
      unit.exports.set(signature.startsWith('export default ') ? 'default' : name, name);
  }
  if (/\bexports\b|require\(/.test(source)) readCommonJs(unit, source);
}

function place({ path }: Unit, project: Project): Place {
  const owner = packageOf(path, project, 'package.json');
  const inner = stemOf(pathWithin(path, owner?.folder)).replace(/^(?:src|lib|source|dist)\//, '');
  const steps = [...(owner?.name ? [owner.name] : owner?.folder ? [owner.folder] : []), ...inner.split('/')];
  if (steps.length > 1 && steps.at(-1) === 'index') steps.pop();
  return { id: stemOf(path), steps, title: steps.join('/'), qualifier: steps.join('/') };
}

/** The ids of the sources that a published file may be built from. */
function sourcesOf(target: string, { folder }: Package): string[] {
  const stem = posix.normalize(target).replace(/(?:\.(?:d|esm|cjs|umd|min))*\.(?:[cm]?[jt]s|[jt]sx)$/, '');
  const stems = [
    ...['src/', 'source/'].map((root) => root + stem.replace(BUILT, '')),
    stem,
    ...['lib/', ''].map((root) => root + stem.replace(BUILT, '')),
  ];
  return stems.flatMap((each) => [each, `${each}/index`]).map((each) => posix.join(folder, each));
}

function locate(from: string, { path }: Module, project: Project): string[] {
  const stem = from.replace(/\.(?:[cm]?[jt]s|[jt]sx)$/, '');
  if (from[0] === '.') return [stem, `${stem}/index`].map((each) => posix.join(posix.dirname(path), each));
  const own = packageOf(path, project, 'package.json');
  if (/^[@~#]\//.test(from) && own) return sourcesOf(stem.slice(2), own);
  const other = project.packages.find(({ name, entries }) => entries && (from === name || from.startsWith(`${name}/`)));
  const subpath = from.slice(other?.name?.length);
  return other
    ? [...(other.entries?.get(subpath) ?? []), `.${subpath}`].flatMap((target) => sourcesOf(target, other))
    : [];
}

function entriesOf(owner: Package, modules: readonly Module[]): [Module, string][] {
  // Of a module and its type declarations, the declarations say more.
  const declarations = modules.filter(({ path }) => /\.d\.[cm]?ts$/.test(path));
  const byId = new Map([...modules, ...declarations].map((module) => [module.id, module]));
  return [...(owner.entries ?? [])].flatMap(([subpath, targets]): [Module, string][] => {
    const ids = [...targets, ...(subpath === '' ? ['index'] : [])].flatMap((target) => sourcesOf(target, owner));
    const name = (owner.name ?? '') + subpath;
    if (!subpath.includes('*'))
      return ids
        .flatMap((id) => byId.get(id) ?? [])
        .slice(0, 1)
        .map((module) => [module, name]);
    const patterns = ids.map((id) => id.split('*'));
    return modules.flatMap((module): [Module, string][] => {
      const [start = '', end = ''] = patterns.find(
        ([head = '', tail = '']) => module.id.startsWith(head) && module.id.endsWith(tail),
      ) ?? ['\0'];
      return start === '\0'
        ? []
        : [[module, name.replace('*', module.id.slice(start.length, module.id.length - end.length))]];
    });
  });
}

/** A package's entry points are public, or its top barrel file. Without either, as in an app, every export is. */
function entries(modules: readonly Module[], project: Project): [Module, string][] {
  const groups = groupBy(modules, ({ path }) => packageOf(path, project, 'package.json'));
  return [...groups].flatMap(([owner, members]) => {
    const declared = owner
      ? entriesOf(owner, members).filter(([{ exports, passesOn }]) => exports.size + passesOn.length > 0)
      : [];
    return declared.length > 0 ? declared : members.map((module): [Module, string] => [module, module.title]);
  });
}

export const javascriptModules = {
  statements: { import_statement: readImport, export_statement: readExport },
  finish,
  place,
  locate,
  entries,
} satisfies Partial<Language>;
