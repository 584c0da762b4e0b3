import { eachLine } from './lines.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** For a link or an image, the span of its destination; for an anchor, that of the whole tag. */
export interface Mark extends Span {
  readonly kind: 'link' | 'anchor';
  readonly value: string;
}

export interface Heading extends Span {
  readonly level: number;
  /** Inline Markdown. */
  readonly text: string;
}

export interface CodeBlock extends Span {
  readonly language: string;
  readonly code: string;
}

export interface Outline {
  readonly headings: readonly Heading[];
  readonly marks: readonly Mark[];
  readonly codeBlocks: readonly CodeBlock[];
}

const HEADING = /^(#{1,6})[ \t]+(?=\S)(.*\S)/;
const DEFINITION = /^( {0,3}\[(?!\^)[^\]]+\]:[ \t]*)(\S+)(?:[ \t]+["'(].*)?\s*$/;
const INLINE = new RegExp(
  [
    String.raw`\\.`,
    String.raw`(\x60+)(?!\x60)(?:.*?[^\x60]\1(?!\x60))?`,
    String.raw`\]\((<[^<>]*>|[^\s()\\]*(?:(?:\\.|\([^\s()]*\))[^\s()\\]*)*)(?=\)|\s+["'])`,
    '<a (?:id|name)="([^"]*)"></a>',
    String.raw`<[a-zA-Z][^<>]*?\s(?:href|src)="([^"]*)(?=")`,
  ].join('|'),
  'g',
);

function findMarks(line: string, offset: number, marks: Mark[]): void {
  const definition = line.includes(']:') ? DEFINITION.exec(line) : null;
  if (definition) {
    const [, label = '', url = ''] = definition;
    marks.push(linkEndingAt(offset + label.length + url.length, url));
  } else if (line.includes('](') || line.includes('<')) {
    INLINE.lastIndex = 0;
    for (let match = INLINE.exec(line); match; match = INLINE.exec(line)) {
      const url = match[2] ?? match[4];
      const id = match[3];
      const end = offset + INLINE.lastIndex;
      if (url) marks.push(linkEndingAt(end, url));
      else if (id !== undefined) marks.push({ kind: 'anchor', value: id, start: offset + match.index, end });
    }
  }
}

function linkEndingAt(end: number, url: string): Mark {
  const bare = url.startsWith('<') ? url.slice(1, -1) : url;
  const value = bare.includes('\\') ? bare.replace(/\\([^\w\s])/g, '$1') : bare;
  return { kind: 'link', value, start: end - url.length, end };
}

/** Finds a document's headings, links, anchors and fenced code, each in order. */
export function scanMarkdown(markdown: string): Outline {
  const headings: Heading[] = [];
  const marks: Mark[] = [];
  const codeBlocks: CodeBlock[] = [];
  let open: { start: number; indent: number; language: string; lines: string[] } | undefined;

  eachLine(markdown, (line, start, kind) => {
    const end = start + line.length;
    if (kind === 'text') {
      const [, hashes, text = ''] = (line[0] === '#' && HEADING.exec(line)) || [];
      if (hashes) headings.push({ level: hashes.length, text: text.replace(/ #+$/, ''), start, end });
      findMarks(line, start, marks);
    } else if (kind === 'open') {
      const indent = line.search(/[`~]/);
      open = { start, indent, language: /^[`~]+\s*([\w+#.-]*)/.exec(line.slice(indent))?.[1] ?? '', lines: [] };
    } else if (kind === 'code' && open) {
      const prefix = line.slice(0, open.indent);
      open.lines.push(prefix !== '' && /^[ \t>]*$/.test(prefix) ? line.slice(open.indent) : line);
    } else if (kind === 'close' && open) {
      codeBlocks.push({ start: open.start, end, language: open.language, code: open.lines.join('\n') });
      open = undefined;
    }
  });
  return { headings, marks, codeBlocks };
}

/** Replaces spans, which must be in order and apart. Where `replacement` gives nothing, the text stays. */
export function replaceSpans<S extends Span>(
  text: string,
  spans: Iterable<S>,
  replacement: (span: S) => string | undefined,
): string {
  let result = '';
  let from = 0;
  for (const span of spans) {
    const replaced = replacement(span);
    if (replaced === undefined) continue;
    result += text.slice(from, span.start) + replaced;
    from = span.end;
  }
  return result + text.slice(from);
}
