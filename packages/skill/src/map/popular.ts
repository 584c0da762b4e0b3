import { type Linker, withFragment } from '../references/links.js';
import type { Place, Reference } from '../references/reference.js';
import { usualName } from '../references/symbols.js';
import type { Api, Shelf } from '../shelf.js';

/** Most links first, and the source's order among equals. */
export function mostLinkedPages(references: readonly Reference[], count: number): Reference[] {
  return references
    .filter(({ inbound }) => inbound > 1)
    .sort((a, b) => b.inbound - a.inbound)
    .slice(0, count);
}

/** The APIs that a source calls its chief ones, or else those that the most documents link to. */
export function chiefApis({ overview, symbols, references }: Shelf, linker: Linker): Api[] {
  if (!overview?.keyApis) return mostLinkedApis(references, 20);
  const wanted = new Set(overview.keyApis);
  const byName = new Map(symbols.filter(({ name }) => wanted.has(name)).map((symbol) => [symbol.name, symbol]));
  return overview.keyApis.flatMap((key) => {
    const symbol = byName.get(key);
    const url = linker.locate(symbol?.reference);
    return symbol && url ? { name: usualName(symbol), url } : [];
  });
}

function mostLinkedApis(references: readonly Reference[], count: number): Api[] {
  const apis = new Map<string, { name: string; place: Place; links: number }>();
  for (const { wanted, landmarks, places } of references) {
    for (const [id, links] of wanted) {
      const name = landmarks.get(id)?.api;
      const place = places.get(id);
      // Rustdoc's ids leave out the type, and `new` alone says nothing.
      if (
        !name ||
        !place ||
        /^(?:(?:ty)?method|variant|associated|impl)\w*\b/.test(id) ||
        links <= (apis.get(name)?.links ?? 0)
      )
        continue;
      apis.set(name, { name, place, links });
    }
  }
  return [...apis.values()]
    .sort((a, b) => b.links - a.links)
    .slice(0, count)
    .map(({ name, place }) => ({ name, url: withFragment(place.part.path, place.fragment) }));
}
