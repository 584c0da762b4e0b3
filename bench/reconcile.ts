import type { ApiSymbol, Parameter, Scope } from '../packages/core/src/index.js';
import { Mentions } from '../packages/merge/src/documented/mentions.js';
import { readApis } from '../packages/merge/src/documented/read.js';
import { type CodeSide, type DocsSide, reconcile } from '../packages/merge/src/reconcile/reconcile.js';
import type { Cost } from './measure.js';

const METHODS = ['open', 'close', 'read_all', 'write_all', 'get_item', 'set_item', 'flush', 'reset', 'copy_to'];
const CLASSES_PER_MODULE = 10;

function symbolOf(name: string, path: string, parent?: string, last?: string): ApiSymbol {
  const parameters = ['self', 'key', last].map(
    (each, index): Parameter => ({ name: each ?? '', kind: index === 0 ? 'receiver' : 'regular' }),
  );
  const common = {
    kind: 'symbol',
    name,
    exportedAs: [name],
    language: 'python',
    path,
    line: 1,
    origin: path,
    signature: name,
  } as const;
  return parent
    ? { ...common, symbolKind: 'method', parent, parameters, doc: `Works on the key of ${name}.` }
    : { ...common, symbolKind: 'class' };
}

/**
 * A project with `size` symbols a side. Method names repeat, every other class has a base, and half of the docs
 * are in Sphinx's form and half hand-written. Of every fifty methods, one is renamed and one has a new parameter.
 */
function project(size: number): [DocsSide, CodeSide] {
  const [symbols, scopes, apis]: [ApiSymbol[], Scope[], DocsSide['apis'][number][]] = [[], [], []];
  const mentions = new Mentions();
  for (let number = 0; symbols.length < size; number++) {
    const [module, path] = [`lib.part${number}`, `lib/part${number}.py`];
    const scope = { kind: 'scope', language: 'python', path, bindings: [] } as const;
    const heading = (level: string, text: string, id: string): string =>
      `${level} \`${text}\`${number % 2 ? `<a id="${id}"></a>` : ''}`;
    const lines: string[] = [];
    scopes.push({ ...scope, name: module, isModule: true, inherits: [] });
    for (let index = 0; index < CLASSES_PER_MODULE; index++) {
      const own = `Store${number}x${index}`;
      const type = `${module}.${own}`;
      symbols.push(symbolOf(type, path));
      scopes.push({ ...scope, name: type, isModule: false, inherits: index % 2 ? [`${module}.Store${number}x0`] : [] });
      lines.push(heading('##', `class ${own}`, type));
      for (const method of METHODS) {
        const drift = symbols.length % 50;
        symbols.push(
          symbolOf(`${type}.${method}${drift === 23 ? '_now' : ''}`, path, type, drift === 7 ? 'other' : 'value'),
        );
        lines.push(
          heading('###', `${own}.${method}(key, value)`, `${type}.${method}`),
          `Works on the key of ${type}.${method}.`,
        );
      }
    }
    const markdown = lines.join('\n\n');
    mentions.add(markdown);
    apis.push(...readApis({ kind: 'document', path: `${module}.md`, title: module, origin: module, markdown }));
  }
  return [
    { apis, mentions, origin: 'docs', isPartial: false },
    { symbols, scopes, origin: 'code', isPartial: false },
  ];
}

/** Something to time: reconciling a project of that size. */
export function reconciling(size: number): () => Promise<Cost> {
  const [docs, code] = project(size);
  return async () => {
    const start = performance.now();
    const { findings } = reconcile(docs, code);
    const seconds = (performance.now() - start) / 1000;
    if (findings.length !== size / 25) throw new Error(`${findings.length} conflicts were found, of ${size / 25}.`);
    return { seconds, megabytes: 0 };
  };
}
