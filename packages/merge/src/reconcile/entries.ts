import type { Conflict, ConflictSide } from '@seekers/core';
import type { DocsPlace, Finding, MergedEntry } from '@seekers/skill';
import type { DocumentedApi } from '../documented/api.js';
import { type CodeMap, type CodeNode, isModule, isType, stepsOf, usualName } from './code-map.js';
import { firstSentence, summaryOf } from './descriptions.js';
import { type Found, nameOf } from './outcomes.js';
import { calleesOf } from './signatures.js';

type Entry = MergedEntry & { readonly conflicts: Conflict[] };

function docsOf({ signatures, description, place }: DocumentedApi): MergedEntry['docs'] {
  return { signature: signatures[0].signature, description: firstSentence(description), place };
}

/** Gathers the merged API, and each conflict once, however many pages repeat it. */
export class Entries {
  readonly #code: CodeMap;
  readonly #entries = new Map<string, Entry>();
  readonly #findings = new Map<string, Finding & { readonly places: DocsPlace[] }>();
  readonly #locations = new Map<CodeNode | undefined, ConflictSide>();

  constructor(code: CodeMap) {
    this.#code = code;
  }

  addFound(api: DocumentedApi, match: Found, conflicts: readonly Conflict[]): void {
    const [[node], name] = [match.nodes, nameOf(match)];
    if (isModule(node)) return;
    const known = this.#entries.get(name);
    // A full entry beats a line in a list.
    const isBetter = !known || (known.docs?.description === '' && api.description !== '');
    const entry = isBetter
      ? { ...this.#ofCode(node, match.owner), name, conflicts: known?.conflicts ?? [], docs: docsOf(api) }
      : known;
    this.#entries.set(name, entry);
    if (isBetter) this.#locations.set(node, api.location);
    for (const conflict of conflicts) this.#report(entry, conflict, api.place);
  }

  addAbsent(api: DocumentedApi, conflict: Conflict): void {
    this.#report(this.#ofDocs(api, conflict.symbol), conflict, api.place);
  }

  /** Keeps what the code can neither confirm nor deny, if it is surely an API. */
  addUnchecked(api: DocumentedApi): void {
    if (api.isQualified || api.signatures[0].parameters) this.#ofDocs(api, api.steps.join('.'));
  }

  addUndocumented(node: CodeNode, conflict: Conflict): void {
    const entry = this.#ofCode(node);
    this.#entries.set(entry.name, entry);
    this.#report(entry, conflict, undefined);
  }

  /** Where the docs declare it. */
  locationOf(node: CodeNode | undefined): ConflictSide | undefined {
    return this.#locations.get(node);
  }

  findings(): Finding[] {
    return [...this.#findings.values()];
  }

  all(): MergedEntry[] {
    return [...this.#entries.values()];
  }

  #report(entry: Entry, conflict: Conflict, place: DocsPlace | undefined): void {
    const finding = this.#findings.get(conflict.id) ?? { conflict, places: [], reference: entry.code?.reference };
    if (!this.#findings.has(conflict.id)) entry.conflicts.push(conflict);
    this.#findings.set(conflict.id, finding);
    if (place) finding.places.push(place);
  }

  #ofDocs(api: DocumentedApi, name: string): Entry {
    const steps = stepsOf(name).slice(0, -1);
    const firstType = steps.findIndex((step) => /^[A-Z]/.test(step));
    const module =
      api.isQualified || name !== api.steps.join('.')
        ? steps.slice(0, firstType === -1 ? undefined : firstType).join('.')
        : '';
    const entry = this.#entries.get(name) ?? { name, module, docs: docsOf(api), conflicts: [] };
    this.#entries.set(name, entry);
    return entry;
  }

  #ofCode(node: CodeNode, owner = node): Entry {
    let top = isModule(owner) ? node : owner;
    while (top.parent && !isModule(top.parent)) top = top.parent;
    const { signature = '', doc, reference } = node.symbol ?? {};
    const [maker] = isType(node) ? calleesOf(node, this.#code) : [];
    const list =
      maker && maker !== node.symbol ? /\(.*\)/.exec(maker.signature)?.[0].replace(/^\(self(?:, )?/, '(') : undefined;
    return {
      name: usualName(node),
      module: stepsOf(usualName(top)).slice(0, -1).join('.'),
      code: {
        signature: list ? `class ${node.name}${list}` : signature,
        description: firstSentence(summaryOf(doc)),
        reference,
      },
      conflicts: [],
    };
  }
}
