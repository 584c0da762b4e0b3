import type { Reference } from './reference.js';

/** A section or a page in a source's own hierarchy. */
export interface Topic {
  readonly title: string;
  /** A section may have no page of its own. */
  reference: Reference | undefined;
  readonly children: Topic[];
}

/** The hierarchy that the references' trails describe, in their order. */
export function topicsOf(references: readonly Reference[]): Topic[] {
  const root: Topic = { title: '', reference: undefined, children: [] };
  const latest = new Map<string, Topic>();
  const add = (parent: Topic, path: readonly string[]): Topic => {
    const topic: Topic = { title: path.at(-1) ?? '', reference: undefined, children: [] };
    parent.children.push(topic);
    latest.set(path.join('\n'), topic);
    return topic;
  };
  for (const reference of references) {
    const { trail = [], title } = reference;
    const parent = trail.reduce((above, _, depth) => {
      const path = trail.slice(0, depth + 1);
      return latest.get(path.join('\n')) ?? add(above, path);
    }, root);
    const section = latest.get([...trail, title].join('\n'));
    (section && !section.reference ? section : add(parent, [...trail, title])).reference = reference;
  }
  return root.children;
}

export function referencesIn({ reference, children }: Topic): Reference[] {
  return [...(reference ? [reference] : []), ...children.flatMap(referencesIn)];
}
