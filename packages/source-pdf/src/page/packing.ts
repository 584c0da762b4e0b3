import type { Page, Word } from './page.js';

const FIELDS = 7;

interface Header extends Omit<Page, 'words' | 'asides'> {
  /** Those of the words and then of the asides, a line each. */
  readonly texts: string;
  readonly wordCount: number;
  readonly links: readonly Word['link'][];
}

/**
 * All pages must be seen before one can be laid out. Packed, a page waits in about 20 KB, and passes between threads
 * far sooner than its words would. It is the count of its words, their numbers, and then the rest as JSON.
 */
export function pack({ words, asides, ...rest }: Page): Uint8Array {
  const all = [...words, ...asides];
  const links = [...new Set(all.filter(({ link }) => link).map(({ link }) => link))];
  const header: Header = { ...rest, texts: all.map(({ text }) => text).join('\n'), wordCount: words.length, links };
  const json = Buffer.from(JSON.stringify(header));
  const numbers = new Float32Array(1 + FIELDS * all.length);
  let at = 0;
  numbers[at++] = all.length;
  for (const { left, right, y, size, spaces, font, link } of all) {
    numbers[at++] = left;
    numbers[at++] = right;
    numbers[at++] = y;
    numbers[at++] = size;
    numbers[at++] = spaces;
    numbers[at++] = rest.fonts.indexOf(font);
    numbers[at++] = link ? links.indexOf(link) : links.length;
  }
  const packed = new Uint8Array(numbers.byteLength + json.length);
  packed.set(new Uint8Array(numbers.buffer));
  packed.set(json, numbers.byteLength);
  return packed;
}

export function unpack(packed: Uint8Array): Page {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const number = (at: number): number => view.getFloat32(4 * at, true);
  const count = number(0);
  const json = new TextDecoder().decode(packed.subarray(4 * (1 + FIELDS * count)));
  const { texts, wordCount, links, ...rest } = JSON.parse(json) as Header;
  const all = texts.split('\n', count).map((text, index): Word => {
    const at = 1 + FIELDS * index;
    const font = rest.fonts[number(at + 5)] as Word['font'];
    return {
      text,
      left: number(at),
      right: number(at + 1),
      y: number(at + 2),
      size: number(at + 3),
      font,
      spaces: number(at + 4),
      link: links[number(at + 6)],
    };
  });
  return { ...rest, words: all.slice(0, wordCount), asides: all.slice(wordCount) };
}
