import { Tally } from '../page/tally.js';

const WORD = /\p{L}+(?:-\p{L}+)*/gu;

function partsOf(head: string, tail: string): [string, string] {
  return [head.toLowerCase().match(WORD)?.at(-1) ?? '', tail.toLowerCase().match(WORD)?.[0] ?? ''];
}

/** The words of the whole text, which tell whether a hyphen at a line's end belongs to the word. */
export class Vocabulary {
  readonly #words = new Tally<string>();
  readonly #breaks: [string, string][] = [];
  #head: string | undefined;
  #hyphenates: boolean | undefined;

  /** Lines come in reading order, as far as that is known. */
  see(line: string): void {
    const words = line.toLowerCase().match(WORD) ?? [];
    const tail = this.#head === undefined ? undefined : words.shift();
    if (this.#head && tail) this.#breaks.push([this.#head, tail]);
    this.#head = /\p{L}[-‐\u00ad]$/u.test(line.slice(-2)) ? words.pop() : undefined;
    for (const word of words) this.#words.add(word);
  }

  /** Whether the two parts occur as one word. */
  knows(head: string, tail: string): boolean {
    return this.#words.has(partsOf(head, tail).join(''));
  }

  /** Whether `head-` and `tail`, on two lines, are one word that the typesetter broke. */
  isBroken(head: string, tail: string): boolean {
    const [left, right] = partsOf(head, tail);
    const [joined, compound] = [this.#words.count(left + right), this.#words.count(`${left}-${right}`)];
    if (joined + compound > 0) return joined >= compound;
    if (left.length < 2 || (/^\p{Lu}/u.test(tail) && /\p{Ll}$/u.test(head))) return false;
    const [knowsLeft, knowsRight] = [left, right].map((part) => this.#words.has(part) && part.length > 2);
    if (!this.#isHyphenated()) return !knowsLeft && !knowsRight && left.length < 8 && right.length < 8;
    return !(knowsLeft && knowsRight) && !left.includes('-');
  }

  /** Word processors and browsers break lines only at hyphens that are there anyway. */
  #isHyphenated(): boolean {
    this.#hyphenates ??=
      this.#breaks.filter(([head, tail]) => this.#words.has(head + tail)).length > 0.1 * this.#breaks.length;
    return this.#hyphenates;
  }
}
