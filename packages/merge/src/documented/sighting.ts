import type { Declaration } from './declaration.js';
import type { Section } from './sections.js';

/** A declaration where it stands in a page. */
export interface Sighting {
  /** Several are the overloads of one name. */
  readonly declarations: readonly [Declaration, ...Declaration[]];
  /** Its full name, where a generator gave one. */
  readonly qualified?: readonly string[] | undefined;
  readonly isCopied?: boolean;
  readonly language?: string | undefined;
  /** The section that it heads, or else the one that it stands in. */
  readonly section: Section;
  readonly isHeading: boolean;
  readonly id?: string | undefined;
  readonly start: number;
  /** The text about it. */
  readonly body: string;
}

export function named(declarations: readonly Declaration[], name: string | undefined): Declaration[] {
  return declarations.filter(({ steps }) => steps.at(-1) === name);
}

export function isSome<Value>(values: readonly Value[]): values is readonly [Value, ...Value[]] {
  return values.length > 0;
}

/** The text of a section and of those under it, up to one that `stops`. */
export function extentOf(sections: readonly Section[], index: number, stops: (section: Section) => boolean): Section[] {
  const own = sections[index];
  let end = index + 1;
  for (let next = sections[end]; own && next && next.level > own.level && !stops(next); next = sections[end]) end++;
  return sections.slice(index, end);
}

export function textOf([own, ...inner]: readonly Section[]): string {
  return [own?.body, ...inner.map(({ title, body }) => `# ${title}\n${body}`)].join('\n');
}

/** An id that ends in the declared name is its full name. */
export function qualifiedBy(ids: readonly string[], { steps }: Declaration): { id?: string; qualified?: string[] } {
  const id = ids.find((each) => each.endsWith(`.${steps.at(-1)}`) && /^[\p{L}\p{N}_$.-]+$/u.test(each));
  return id ? { id, qualified: id.replace(/^c\./, '').split('.') } : { id: ids[0] };
}
