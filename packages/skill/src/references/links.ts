import { destination, type Mark, percentDecoded } from '@seekers/core/internal';
import type { Reference } from './reference.js';

/** Room for `-part123` in a file's name and `-12` in an anchor. */
const GROWTH = 11;

interface Tally {
  documents: number;
  readonly fragments: Map<string, number>;
}

function splitUrl(url: string): [address: string, fragment: string] {
  const hash = url.indexOf('#');
  return hash === -1 ? [url, ''] : [url.slice(0, hash), percentDecoded(url.slice(hash + 1))];
}

export function relativePath(from: string, to: string): string {
  let shared = 0;
  for (let at = 0; at < from.length && from[at] === to[at]; at++) if (from[at] === '/') shared = at + 1;
  let up = '';
  for (let at = from.indexOf('/', shared); at !== -1; at = from.indexOf('/', at + 1)) up += '../';
  return up + to.slice(shared);
}

export function withFragment(path: string, fragment: string | undefined): string {
  return fragment ? `${path}#${destination(fragment.replaceAll('%', '%25'))}` : path;
}

/** Learns who links to whom while documents arrive, then turns the links between them into relative ones. */
export class Linker {
  readonly #tallies = new Map<string, Tally>();
  readonly #byAddress = new Map<string, Reference>();

  count(reference: Reference, marks: readonly Mark[]): void {
    const urls = new Set(marks.filter(({ kind }) => kind === 'link').map(({ value }) => value));
    const counted = new Set<Tally>();
    for (const url of urls) {
      const [address, fragment] = splitUrl(url);
      const tally = address === '' ? undefined : this.#tally(address);
      if (tally && !counted.has(tally)) tally.documents++;
      if (tally) counted.add(tally);
      if (fragment) add(tally?.fragments ?? reference.wanted, fragment, 1);
    }
  }

  /** Call once, when every reference has been counted. */
  connect(references: readonly Reference[]): void {
    const claim = (address: string, reference: Reference): void => {
      for (const form of [address, destination(address)])
        if (!this.#byAddress.has(form)) this.#byAddress.set(form, reference);
    };
    for (const reference of references) claim(reference.origin, reference);
    for (const reference of references) for (const alias of reference.aliases ?? []) claim(alias, reference);
    for (const [address, { documents, fragments }] of this.#tallies) {
      const target = this.#byAddress.get(address);
      if (!target) continue;
      target.inbound += documents;
      for (const [fragment, count] of fragments) add(target.wanted, fragment, count);
    }
    this.#tallies.clear();
  }

  /** The most bytes that a link will take, which is needed before the parts of its target are known. */
  bound(url: string, from: Reference, isSplit: boolean): number {
    const [address, fragment] = splitUrl(url);
    const target = address === '' ? from : this.#byAddress.get(address);
    if (!target) return Buffer.byteLength(url);
    const final = target.landmarks.get(fragment)?.fragment ?? fragment;
    const staysInFile = target === from && !isSplit && target.landmarks.has(fragment);
    return (
      Buffer.byteLength(withFragment(staysInFile ? '' : relativePath(from.file, target.file), final)) +
      (fragment ? GROWTH : 0)
    );
  }

  /** The link as written in `file`, or nothing if it leads out of the skill. An unknown anchor gives its page. */
  resolve(url: string, from: Reference, file: string): string | undefined {
    const [address, fragment] = splitUrl(url);
    const target = address === '' ? from : this.#byAddress.get(address);
    if (!target) return undefined;
    const place = target.places.get(fragment);
    const path = place?.part.path ?? target.file;
    return withFragment(path === file && place?.fragment ? '' : relativePath(file, path), place?.fragment);
  }

  #tally(address: string): Tally {
    let tally = this.#tallies.get(address);
    if (!tally) {
      tally = { documents: 0, fragments: new Map() };
      this.#tallies.set(detached(address), tally);
    }
    return tally;
  }
}

/** A copy, because a slice keeps the whole document that it came from in memory. */
function detached(text: string): string {
  return Buffer.from(text).toString();
}

function add(counts: Map<string, number>, key: string, count: number): void {
  const known = counts.get(key);
  counts.set(known === undefined ? detached(key) : key, (known ?? 0) + count);
}
