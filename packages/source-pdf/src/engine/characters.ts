/** Where TeX's fonts keep their ligatures, and Word's symbol fonts their bullets. Such fonts rarely say so. */
const UNMAPPED: Readonly<Record<string, string>> = {
  '\x1b': 'ff',
  '\x1c': 'fi',
  '\x1d': 'fl',
  '\x1e': 'ffi',
  '\x1f': 'ffl',
  '\x88': '•',
  '\uf0b7': '•',
  '\uf0a7': '▪',
  '\uf0d8': '➢',
  '\uf076': '❖',
  '\uf0fc': '✓',
};
/** Ligatures, Arabic letter forms, and the radicals that some fonts give for Han characters. */
const COMPATIBLE = /[\ufb00-\ufdff\ufe70-\ufefc\u2e80-\u2fdf]/g;
const ACCENTS: Readonly<Record<string, string>> = {
  '`': '\u0300',
  '´': '\u0301',
  ˆ: '\u0302',
  '˜': '\u0303',
  '¯': '\u0304',
  '˘': '\u0306',
  '˙': '\u0307',
  '¨': '\u0308',
  '˚': '\u030a',
  '˝': '\u030b',
  ˇ: '\u030c',
  '¸': '\u0327',
};

export const UNREADABLE = /[\p{Cc}\p{Co}\ufffd]/gu;

/** The text that a glyph stands for. Any kind of space is ' '. */
export function textOf(unicode: string): string {
  if (/^[ \t\u00a0\u2000-\u200a\u202f\u3000]+$/.test(unicode)) return ' ';
  return (UNMAPPED[unicode] ?? unicode)
    .replace(COMPATIBLE, (char) => char.normalize('NFKC'))
    .replace(/[\u200b\ufeff]/g, '');
}

/** The one letter that two glyphs make when TeX sets an accent over a letter, in either order. */
export function accented(first: string, second: string): string | undefined {
  const [accent, letter] = first in ACCENTS ? [ACCENTS[first], second] : [ACCENTS[second], first];
  return accent && /^\p{L}$/u.test(letter) ? (letter.replace('ı', 'i') + accent).normalize() : undefined;
}
