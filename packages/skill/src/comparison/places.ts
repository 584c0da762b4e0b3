import type { Conflict } from '@seekers/core';
import { groupBy, sentence, signatureSpan } from '@seekers/core/internal';
import { withFragment } from '../references/links.js';
import { type Parsed, parseDocument } from '../references/parse.js';
import { holding, type Reference } from '../references/reference.js';
import { slugNumberer } from '../references/slugs.js';
import type { Spool } from '../references/spool.js';
import type { Comparison, DocsPlace } from './comparison.js';

function warningFor({ type, message, code }: Conflict): string {
  const evidence =
    code.signature && type !== 'description_mismatch' ? ` The code has ${signatureSpan(code.signature)}.` : '';
  return `**Conflict with the code.** ${sentence(message)}${evidence}`;
}

/** A warning goes under the heading, block or paragraph that declares the API, or into its list item. */
function insertion(
  { markdown, codeBlocks }: Parsed,
  offset: number,
  warnings: readonly string[],
): [at: number, text: string] {
  const from = codeBlocks.find(({ start }) => start === offset)?.end ?? offset;
  const lineEnd = markdown.indexOf('\n', from);
  const end = lineEnd === -1 ? markdown.length : lineEnd;
  const prefix = /^[ >]*(?:(?:[-*+]|\d+[.)]) +)?/.exec(markdown.slice(offset, offset + 80))?.[0] ?? '';
  const indent = prefix.replace(/[^>]/g, ' ');
  const gap = `\n${indent.trimEnd()}`;
  const quotes = warnings.map((warning) => `${gap}\n${indent}> ${warning}`).join('');
  return [end, markdown.startsWith('\n\n', end) ? quotes : quotes + gap];
}

/** The documents that declare APIs: where a link to a declaration leads, and the warnings that they are given. */
export class DocsPlaces {
  readonly #references = new Map<string, Reference>();
  readonly #links = new Map<string, string>();

  constructor(references: readonly Reference[], { entries, findings }: Comparison) {
    for (const reference of references)
      for (const address of [reference.origin, ...(reference.aliases ?? [])])
        if (!this.#references.has(address)) this.#references.set(address, reference);
    const places = [...entries.flatMap(({ docs }) => docs?.place ?? []), ...findings.flatMap((each) => each.places)];
    for (const [document, group] of groupBy(places, (place) => place.document)) {
      const sections = this.#references.get(document)?.load().sections ?? [];
      const numbered = slugNumberer();
      const fragments = sections.map(({ slug, apiId }) => [numbered(slug), apiId].findLast(Boolean));
      let index = -1;
      for (const { offset } of group.sort((a, b) => a.offset - b.offset)) {
        while ((sections[index + 1]?.start ?? Number.POSITIVE_INFINITY) <= offset) index++;
        this.#links.set(`${offset} ${document}`, structuredClone(withFragment(document, fragments[index])));
      }
    }
  }

  linkTo(place: DocsPlace | undefined): string | undefined {
    return place && this.#links.get(`${place.offset} ${place.document}`);
  }

  /** Puts each conflict where a reader of the docs would be misled. Headings stay, so links to them hold. */
  addWarnings({ findings }: Comparison, spool: Spool): void {
    const all = findings.flatMap(({ conflict, places }) => places.map((place) => ({ ...place, conflict })));
    for (const [document, group] of groupBy(all, (each) => each.document)) {
      const reference = this.#references.get(document);
      if (!reference) continue;
      const parsed = reference.load();
      const edits = [...groupBy(group, ({ offset }) => offset)]
        .map(([offset, here]) =>
          insertion(
            parsed,
            offset,
            here.map(({ conflict }) => warningFor(conflict)),
          ),
        )
        .sort(([a], [b]) => a - b);
      const pieces = edits.map(([at, text], index) => parsed.markdown.slice(edits[index - 1]?.[0] ?? 0, at) + text);
      const revised = parseDocument(pieces.join('') + parsed.markdown.slice(edits.at(-1)?.[0]));
      reference.load = spool.put(revised.markdown) ?? holding(revised);
    }
  }
}
