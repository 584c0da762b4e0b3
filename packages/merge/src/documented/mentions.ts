const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
/** Orders to a generator, in the sources of docs: Sphinx's autodoc and mkdocstrings. */
const INCLUSION = /^\s*(?:\*\*auto(?:module|class|exception):\*\*|```\{auto(?:module|class)\}|:::) +([\w.]+)/gm;

/** Every name that the docs use anywhere. */
export class Mentions {
  readonly #words = new Set<string>();
  readonly #included = new Set<string>();

  add(markdown: string): void {
    // A copy, because a slice would keep the whole page in memory.
    for (const word of markdown.match(WORD) ?? []) if (!this.#words.has(word)) this.#words.add(structuredClone(word));
    for (const [, name = ''] of markdown.matchAll(INCLUSION)) this.#included.add(name.slice(name.lastIndexOf('.') + 1));
  }

  has(name: string): boolean {
    return this.#words.has(name);
  }

  /** Whether a generator is told to document what a module or class of this name holds. */
  includesMembersOf(name: string): boolean {
    return this.#included.has(name);
  }
}
