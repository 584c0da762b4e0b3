const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
/** Orders to a generator, in the sources of docs: Sphinx's autodoc and mkdocstrings. */
const INCLUSION = /^ {0,8}(?:\*\*auto(?:module|class|exception):\*\*|```\{auto(?:module|class)\}|:::) +([\w.]+)/gm;

/** Every name that the docs use anywhere. */
export class Mentions {
  readonly #counts = new Map<string, number>();
  readonly #included = new Set<string>();

  add(markdown: string): void {
    for (const word of markdown.match(WORD) ?? []) {
      const count = this.count(word);
      // A new key is a copy, because a slice would keep the whole page in memory.
      this.#counts.set(count === 0 ? Buffer.from(word).toString() : word, count + 1);
    }
    for (const [, name = ''] of markdown.matchAll(INCLUSION)) this.#included.add(name.slice(name.lastIndexOf('.') + 1));
  }

  count(name: string): number {
    return this.#counts.get(name) ?? 0;
  }

  /** Whether a generator is told to document what a module or class of this name holds. */
  includesMembersOf(name: string): boolean {
    return this.#included.has(name);
  }
}
