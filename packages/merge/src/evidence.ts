import type { ApiSymbol, Item, Overview, Scope } from '@seekers/core';
import { counted } from '@seekers/core/internal';
import type { DocumentedApi } from './documented/api.js';
import { Mentions } from './documented/mentions.js';
import { readApis } from './documented/read.js';
import { type Reconciliation, reconcile } from './reconcile/reconcile.js';
import { versionWarnings } from './reconcile/versions.js';

/** What is known of a source before it runs. */
export interface Witness {
  /** What to call it in a message. */
  readonly label: string;
  readonly readsCode: boolean;
  readonly extractsApi: boolean;
}

interface Testimony extends Witness {
  readonly apis: DocumentedApi[];
  readonly symbols: ApiSymbol[];
  readonly scopes: Scope[];
  pages: number;
  /** The origins of what failed, or was beyond a limit. */
  readonly unread: string[];
  overview?: Overview;
}

export interface Verdict extends Reconciliation {
  readonly documented: number;
  readonly symbols: number;
  /** Limits of the comparison that a reader should know of. */
  readonly notes: readonly string[];
}

/** Why docs and code could not be compared. */
export interface Obstacle {
  readonly reason: string;
  readonly hint: string;
}

function labelsOf(sources: readonly Testimony[]): string {
  return sources.map(({ label }) => label).join(', ');
}

function gapsOf({ label, readsCode, unread }: Testimony): string[] {
  if (unread.length === 0) return [];
  const what = `${counted(unread.length, readsCode ? 'file' : 'page')} of ${label} could not be read in full`;
  const effect = readsCode ? 'conflicts may be missed' : 'no API is reported as undocumented';
  return [`${what}, so ${effect}: ${unread.slice(0, 3).join(', ')}${unread.length > 3 ? ', …' : ''}`];
}

/** Keeps what the comparison needs of each source's items as they stream past. */
export class Evidence {
  readonly #sources: Testimony[] = [];
  readonly #mentions = new Mentions();

  /** Returns what to call with each of a source's items. Sources count in the order in which they are given here. */
  watch(witness: Witness): (item: Item) => void {
    const source: Testimony = { ...witness, apis: [], symbols: [], scopes: [], pages: 0, unread: [] };
    this.#sources.push(source);
    return (item) => this.#note(source, item);
  }

  /** Whether docs have declared an API, or may yet. Sources run together, so any other source may. */
  readonly mayCompare = (): boolean => this.#sources.length > 1 || this.#sources.some(({ apis }) => apis.length > 0);

  weigh(): Verdict | Obstacle {
    const docs = this.#sources.filter(({ apis }) => apis.length > 0);
    const code = this.#sources.filter(({ symbols }) => symbols.length > 0);
    const [firstDocs, firstCode] = [docs[0], code[0]];
    if (!firstCode) return this.#withoutCode();
    if (!firstDocs) return this.#withoutDocs();

    const apis = docs.flatMap((source) => source.apis);
    const symbols = code.flatMap((source) => source.symbols);
    const partial = this.#sources.filter(({ readsCode, unread }) => !readsCode && unread.length > 0);
    const originOf = ({ overview, label }: Testimony): string => overview?.origin ?? label;
    const result = reconcile(
      { apis, mentions: this.#mentions, origin: originOf(firstDocs), isPartial: partial.length > 0 },
      {
        symbols,
        scopes: code.flatMap(({ scopes }) => scopes),
        origin: originOf(firstCode),
        isPartial: code.some(({ overview }) => overview?.isPartial),
      },
    );
    if (result.matched === 0 && result.findings.length === 0) {
      const reason = `None of the ${counted(apis.length, 'API')} that ${labelsOf(docs)} declares is in the code of ${labelsOf(code)}: ${result.unchecked.slice(0, 5).join(', ')}${apis.length > 5 ? ', …' : '.'}`;
      return { reason, hint: 'Check that the docs are those of this code.' };
    }
    const notes = [
      ...versionWarnings(
        docs.flatMap(({ readsCode, overview }) => (readsCode ? [] : (overview ?? []))),
        code.flatMap(({ overview }) => overview ?? []),
      ),
      ...this.#sources.flatMap(gapsOf),
    ];
    return { ...result, documented: apis.length, symbols: symbols.length, notes };
  }

  #note(source: Testimony, item: Item): void {
    if (item.kind === 'symbol') source.symbols.push(item);
    else if (item.kind === 'scope') source.scopes.push(item);
    else if (item.kind === 'overview') source.overview = item;
    else if (item.kind === 'skipped' && (item.cause === 'limit' || item.cause === 'failed'))
      source.unread.push(item.origin);
    else if (item.kind === 'document' && (!source.readsCode || item.sourceFile)) {
      source.pages++;
      this.#mentions.add(item.markdown);
      if (source.extractsApi) for (const api of readApis(item)) source.apis.push(api);
    }
  }

  #withoutCode(): Obstacle {
    const readers = this.#sources.filter(({ readsCode }) => readsCode);
    return {
      reason: `The code side has no API: nothing public was found in ${labelsOf(readers)}.`,
      hint: 'Check that its language is one that Seekers reads, that the depth is not surface, and any file patterns.',
    };
  }

  #withoutDocs(): Obstacle {
    const having = this.#sources.filter(({ pages }) => pages > 0);
    const read = having.filter(({ extractsApi }) => extractsApi);
    const pages = counted(
      read.reduce((sum, source) => sum + source.pages, 0),
      'page',
    );
    const why =
      having.length === 0
        ? `${labelsOf(this.#sources)} has no docs`
        : read.length === 0
          ? `"extract_api" is off for ${labelsOf(having)}`
          : `no signature is declared in the ${pages} of ${labelsOf(read)}`;
    return {
      reason: `The docs side has no API: ${why}.`,
      hint:
        read.length === 0 && having.length > 0
          ? 'Turn it on.'
          : 'If the API reference is built by a tool such as Sphinx or TypeDoc, give the address of the built site too.',
    };
  }
}
