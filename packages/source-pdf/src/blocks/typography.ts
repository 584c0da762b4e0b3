const ASCII: Readonly<Record<string, string>> = {
  '“': '"',
  '”': '"',
  '„': '"',
  '’': "'",
  '′': "'",
  '‘': '`',
  '−': '-',
  '‐': '-',
  '‑': '-',
  '\u00ad': '-',
  '˜': '~',
  '∼': '~',
  ˆ: '^',
  '∗': '*',
  '␣': ' ',
  '…': '...',
};

function undone(code: string): string {
  return code
    .replace(/‘[^‘’]*‘|‘([^‘’]*)’/g, (match, quoted?: string) => (quoted === undefined ? match : `'${quoted}'`))
    .replace(/(?<=^|\s)–(?=(\w\w)?)/g, (_, long?: string) => (long ? '--' : '-'))
    .replace(/[^\p{ASCII}]/gu, (char) => ASCII[char] ?? char);
}

/**
 * Undoes typography. In TeX a left quote is a backtick, but one that a right quote closes is a word processor's. Curly
 * quotes within straight ones are the author's, in a line that has straight ones of their kind.
 */
export function straightened(line: string): string {
  const own = line.includes("'") ? /([“”„‘’]| – )/ : /([“”„]| – )/;
  const parts = line
    .split(/("[^"]*")/)
    .flatMap((part, at) =>
      (at % 2 === 1 ? part.split(own) : [part]).map((text, index) => ({ text, isKept: index % 2 === 1 })),
    );
  return parts.some(({ isKept }) => isKept)
    ? parts.map(({ text, isKept }) => (isKept ? text : undone(text))).join('')
    : undone(line);
}
