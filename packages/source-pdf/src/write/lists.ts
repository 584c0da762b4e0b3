import { escapeText } from '@seekers/core/internal';
import type { Block } from '../blocks/block.js';
import { indentOf } from '../layout/flow.js';

const MAX_DEPTH = 8;

interface Item {
  readonly indent: number;
  /** Where its text starts on the page, and in Markdown. */
  readonly textIndent: number;
  readonly padding: string;
}

/** Joins blocks into Markdown, and nests under a list's item whatever starts as far in as its text. */
export class Nesting {
  #markdown = '';
  #open: Item[] = [];
  #wasItem = false;

  get markdown(): string {
    return this.#markdown;
  }

  /** Whether a list would go on with this block. */
  holds(block: Block): boolean {
    return (
      this.#open.length > 0 &&
      'indent' in block &&
      (('marker' in block && block.marker !== undefined) || block.indent > (this.#open[0]?.textIndent ?? 0) - 3)
    );
  }

  add(markdown: string, block?: Block): void {
    const indent = block && 'indent' in block ? block.indent : Number.NEGATIVE_INFINITY;
    const [marker, line] = block?.kind === 'paragraph' ? [block.marker, block.lines[0]] : [];
    const wasInList = this.#open.length > 0;
    // Numbers are set flush right, so "10." starts before "9." does.
    const isSibling = (item: Item): boolean => line !== undefined && Math.abs(indentOf(line) - item.textIndent) < 3;
    this.#open = this.#open
      .filter((item) => (marker ? indent > item.indent + 4 && !isSibling(item) : indent > item.textIndent - 3))
      .slice(0, MAX_DEPTH);
    const padding = this.#open.at(-1)?.padding ?? '';

    let text = markdown.replace(/^(?=.)/gm, padding);
    if (marker && line) {
      const number = /^(\d+)[.)]$/.exec(marker)?.[1];
      const bullet = number ? `${number}. ` : '- ';
      text = `${padding}${bullet}${number || marker === '•' ? '' : `${escapeText(marker)} `}${markdown}`;
      this.#open.push({ indent, textIndent: indentOf(line), padding: padding + ' '.repeat(bullet.length) });
    }
    // A nested list that does not count from 1 needs a blank line before it.
    const isTight = marker && wasInList && this.#wasItem && (padding === '' || !/^(?!1\D)\d/.test(marker));
    this.#markdown += (this.#markdown && (isTight ? '\n' : '\n\n')) + text;
    this.#wasItem = marker !== undefined;
  }
}
