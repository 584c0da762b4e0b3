import { scratch } from './files.js';

/** Runs a source to its end, and sorts what it gave. */
export async function collect(source, config, context = {}) {
  const warnings = [];
  const items = [];
  for await (const item of source.collect(config, {
    cacheDir: scratch(),
    warn: (text) => warnings.push(text),
    ...context,
  })) {
    items.push(item);
  }
  const ofKind = (wanted) => items.filter(({ kind }) => kind === wanted);
  const documents = ofKind('document');
  return {
    items,
    warnings,
    documents,
    titles: documents.map(({ title }) => title),
    symbols: ofKind('symbol'),
    skipped: ofKind('skipped'),
    overview: ofKind('overview')[0],
  };
}
