/** `open` and `close` are a fence's own lines, `code` is what lies in a fenced or an indented block. */
export type LineKind = 'blank' | 'text' | 'open' | 'code' | 'close';

const OPENING = /^((?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t])*)(`{3,}(?=[^`]*$)|~{3,})/;
const CLOSING = /^([ \t>]*)(`{3,}|~{3,})\s*$/;
/** Lines under which indented text is a continuation: list items, tags, admonitions, definitions. */
const HOLDS_INDENTED = /^(?:[ \t]|[-*+][ \t]|\d{1,9}[.)][ \t]|<(?!a id=)|[!?=:]{3}|: |\[\^)/;

interface Fence {
  readonly marker: string;
  readonly indent: number;
  readonly quotes: number;
}

function quotesIn(prefix: string): number {
  return prefix === '' ? 0 : prefix.split('>').length - 1;
}

function closes(line: string, fence: Fence): boolean {
  if (line === fence.marker) return fence.quotes === 0;
  const [, prefix = '', marker = ''] = (line.includes(fence.marker) && CLOSING.exec(line)) || [];
  return marker.startsWith(fence.marker) && prefix.length <= fence.indent + 3 && quotesIn(prefix) === fence.quotes;
}

/** Tells code from prose line by line, inside lists and quotes too, at a small part of a parser's cost. */
export function eachLine(markdown: string, visit: (line: string, start: number, kind: LineKind) => void): void {
  let fence: Fence | undefined;
  let previous: LineKind = 'blank';
  let lastText = '';

  const classify = (line: string): LineKind => {
    // A fence inside a quote ends with the quote.
    if (fence && fence.quotes > 0 && !line.trimStart().startsWith('>')) fence = undefined;
    if (fence) {
      if (!closes(line, fence)) return 'code';
      fence = undefined;
      return 'close';
    }
    if (line.trim() === '') return 'blank';
    const indented = line.startsWith('    ') || line.startsWith('\t');
    if (indented && previous !== 'text' && !HOLDS_INDENTED.test(lastText)) return 'code';
    lastText = line;
    const [, prefix = '', marker] = ((line.includes('```') || line.includes('~~~')) && OPENING.exec(line)) || [];
    if (!marker) return 'text';
    fence = { marker, indent: prefix.length, quotes: quotesIn(prefix) };
    return 'open';
  };

  for (let start = 0; start < markdown.length; ) {
    const newline = markdown.indexOf('\n', start);
    const end = newline === -1 ? markdown.length : newline;
    const line = markdown.slice(start, end);
    previous = classify(line);
    visit(line, start, previous);
    start = end + 1;
  }
}
