import type { ApiSymbol } from '@seekers/core';
import type { Linker } from './links.js';

export const SYMBOL_LIST = 'references/api/symbols.tsv';

/** What a skill keeps of a symbol. */
export type Listing = Pick<
  ApiSymbol,
  'name' | 'exportedAs' | 'symbolKind' | 'signature' | 'path' | 'line' | 'reference'
>;

export function toListing({ name, exportedAs, symbolKind, signature, path, line, reference }: ApiSymbol): Listing {
  return { name, exportedAs, symbolKind, signature, path, line, reference };
}

/** The name that a user would write. A default export has none, and goes by its own. */
export function usualName({ name, exportedAs: [first = name] }: Listing): string {
  return /\.default\b/.test(first) ? name : first;
}

/** One line for each symbol, so that one grep gives its signature and where to read on. */
export function symbolList(symbols: readonly Listing[], linker: Linker): string {
  const lines = symbols.map((symbol) => {
    const usual = usualName(symbol);
    const others = (
      symbol.exportedAs.includes(symbol.name) ? symbol.exportedAs : [...symbol.exportedAs, symbol.name]
    ).filter((name) => name !== usual);
    const source = `${symbol.path.replace(/[\t\n]/g, ' ')}:${symbol.line}`;
    return `${usual}\t${symbol.symbolKind}\t${symbol.signature.replaceAll('\t', ' ')}\t${linker.locate(symbol.reference) ?? ''}\t${source}\t${others.join(' ')}`;
  });
  return `${['name\tkind\tsignature\treference\tsource\tother names', ...lines].join('\n')}\n`;
}
