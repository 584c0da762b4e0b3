/** Only the tags that subtitles have. `List<String>` and `<div>` are what the speaker said. */
const STYLING = /<\/?(?:c(?:\.[\w.-]+)?|ruby|lang(?: [\w-]+)?|v|font(?: [^<>]*)?)>|<rt>[^<]*<\/rt>|\{\\[^{}]*\}/gi;
const EMPHASIS = /<\/?[ibus](?:\.[\w.-]+)?>/g;
const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  lrm: '',
  rlm: '',
};

export const VOICE = /<v(?:\.[\w.-]+)? ([^<>]+)>/g;

export function withoutStyling(text: string): string {
  // A lone <T> or <U> is a type's parameter.
  const plain = /<\/[IBUS]>/.test(text) ? text.replace(/<\/?[IBUS]>/g, '') : text;
  return plain
    .replace(STYLING, '')
    .replace(EMPHASIS, '')
    .replace(/<br ?\/?>/gi, ' ');
}

export function decodeEntities(text: string): string {
  return text.replace(/&(?:([a-z]{2,4})|#(\d{1,7}|x[\da-f]{1,6}));/gi, (whole, name?: string, number = '') => {
    const code = Number(`0${number}`);
    return name ? (ENTITIES[name] ?? whole) : code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

export function wordsOf(text: string): string[] {
  return text.match(/[^\s\p{Cc}\u200b]+/gu) ?? [];
}

const UNSPACED = /[\u2e80-\u9fff\uff00-\uffef]/;

/** With spaces, except within Chinese and Japanese. */
export function joinWords(words: readonly string[]): string {
  return words
    .map((word, at) =>
      at === 0 || (UNSPACED.test(word[0] ?? '') && UNSPACED.test(words[at - 1]?.at(-1) ?? '')) ? word : ` ${word}`,
    )
    .join('');
}
