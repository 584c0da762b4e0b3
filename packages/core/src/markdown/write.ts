// Escapes are kept to what a renderer would misread, because agents grep the raw text for `snake_case`.

const MAYBE_SPECIAL = /[\\`*_[\]<&~]/;
const SPECIAL = /\\(?=[ !-/:-@[-`{-~]|$)|[`[\]]|\*+|_+|~~+|<(?=[a-zA-Z/!?]|[^\s<>]+>|$)|&(?=#?\w+;|#?\w*$)/g;
const WORD = /[\p{L}\p{N}]/u;

/** Text that shows as itself in a Markdown line. A caller that sees the whole line can mind the `brackets` itself. */
export function escapeText(text: string, brackets: 'escape' | 'leave' = 'escape'): string {
  if (!MAYBE_SPECIAL.test(text)) return text;
  return text.replace(SPECIAL, (run: string, at: number) => {
    const end = at + run.length;
    const before = text[at - 1] ?? '';
    const after = text[end] ?? '';
    if (run[0] === '_' && WORD.test(before) && WORD.test(after)) return run;
    if (run[0] === '*' && before === ' ' && after === ' ' && at > 1 && end < text.length - 1) return run;
    if (brackets === 'leave' && (run === '[' || run === ']')) return run;
    return `\\${run[0]}`.repeat(run.length);
  });
}

const BLOCK_MARKER = /^(?:#{1,6}(?= |$)|>|[-+*](?= |$)|[-=|:][-=|: ]*$|~(?=~~))/gm;
const LIST_NUMBER = /^(\d{1,9})([.)])(?= |$)/gm;

/** Keeps lines of inline Markdown from opening a heading, list, quote, rule or table. */
export function escapeLineStarts(markdown: string): string {
  if (/^[A-Za-z`[]/.test(markdown) && !markdown.includes('\n')) return markdown;
  return markdown
    .replace(BLOCK_MARKER, (marker) => (marker[0] === ':' ? marker.replace('-', '\\-') : `\\${marker}`))
    .replace(LIST_NUMBER, '$1\\$2');
}

function longestBackticks(text: string): number {
  if (!text.includes('`')) return 0;
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

export function codeSpan(code: string): string {
  if (!code.includes('`')) return `\`${code}\``;
  const ticks = '`'.repeat(longestBackticks(code) + 1);
  const pad = code.startsWith('`') || code.endsWith('`') ? ' ' : '';
  return `${ticks}${pad}${code}${pad}${ticks}`;
}

export function codeFence(code: string, language = ''): string {
  const ticks = '`'.repeat(Math.max(3, longestBackticks(code) + 1));
  return `${ticks}${/^\w[\w+#.-]*$/.test(language) ? language : ''}\n${code}\n${ticks}`;
}

const UNSAFE_IN_DESTINATION = /[\s()<>\\|`"]/;

/** A URL or path in a form that can stand between a link's parentheses, in a table too. */
export function destination(url: string): string {
  if (!UNSAFE_IN_DESTINATION.test(url)) return url;
  return url.replace(new RegExp(UNSAFE_IN_DESTINATION, 'g'), (char) =>
    char === '(' ? '%28' : char === ')' ? '%29' : encodeURIComponent(char),
  );
}

export function link(text: string, url: string): string {
  return `[${escapeText(text)}](${destination(url)})`;
}

/** The mark of a place that `#id` leads to. Ids are percent-encoded where they could upset Markdown. */
export function anchor(id: string): string {
  const safe = id.replace(/[\s"<>&|\\`%]/g, (char) => encodeURIComponent(char));
  return `<a id="${safe}"></a>`;
}
