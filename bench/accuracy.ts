import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import ts from 'typescript';
import { localSource } from '../packages/source-github/src/index.js';
import { root } from '../scripts/setup.js';

/** Parameter names by qualified name. Null is for what has none to compare, such as a class. */
type Truth = ReadonlyMap<string, readonly string[] | null>;

export function pythonTruth(folder: string): Truth {
  const json = execFileSync('python3', [join(root, 'bench', 'python-truth.py'), folder], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  return new Map(Object.entries(JSON.parse(json) as Record<string, string[] | null>));
}

function parameterNames(symbol: ts.Symbol): string[] | undefined {
  // Of overloads, the last is the implementation.
  const last = symbol.declarations?.findLast(
    (each) => !ts.isInterfaceDeclaration(each) && !ts.isModuleDeclaration(each),
  );
  const value = last && (ts.isVariableDeclaration(last) || ts.isPropertyDeclaration(last)) ? last.initializer : last;
  const isCallable = value && ts.isFunctionLike(value) && !ts.isAccessor(value);
  return isCallable ? value.parameters.map(({ name }) => (ts.isIdentifier(name) ? name.text : '{}')) : undefined;
}

/** `entries` gives the file behind each of a package's import paths. */
export function typescriptTruth(entries: Readonly<Record<string, string>>): Truth {
  const program = ts.createProgram(Object.values(entries), {
    target: ts.ScriptTarget.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  });
  const checker = program.getTypeChecker();
  const truth = new Map<string, string[] | null>();
  for (const [path, file] of Object.entries(entries)) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = `${path}.${exported.name}`;
      const isClass = (symbol.flags & ts.SymbolFlags.Class) !== 0;
      if (isClass || parameterNames(symbol)) truth.set(name, parameterNames(symbol) ?? null);
      for (const member of isClass ? [...(symbol.members?.values() ?? []), ...(symbol.exports?.values() ?? [])] : []) {
        const [declaration] = member.declarations ?? [];
        const isHidden =
          !declaration || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
        const own = member.name.replace('__constructor', 'constructor');
        const parameters = parameterNames(member);
        if (
          isHidden ||
          !parameters ||
          /^[_#]/.test(own) ||
          member.getJsDocTags().some((tag) => tag.name === 'internal')
        )
          continue;
        truth.set(`${name}.${own}`, parameters);
      }
    }
  }
  return truth;
}

/** The names in the truth that Seekers does not give, or gives with other parameters. */
export async function misses(folder: string, truth: Truth): Promise<string[]> {
  const found = new Map<string, string[]>();
  for await (const item of localSource.collect({ path: folder })) {
    if (item.kind !== 'symbol') continue;
    const signatures = [item, ...(item.overloads ?? [])].map(({ parameters = [] }) =>
      parameters.map(({ name }) => name.replace(/^[{[].*/, '{}')).join(),
    );
    for (const name of [item.name, ...item.exportedAs]) found.set(name, signatures);
  }
  return [...truth]
    .filter(([name, parameters]) => !(parameters ? found.get(name)?.includes(parameters.join()) : found.has(name)))
    .map(([name]) => name);
}
