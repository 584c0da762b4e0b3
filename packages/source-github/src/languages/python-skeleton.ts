import { blanked } from '@seekers/core/internal';

const TOKEN =
  /"""(?:[^"\\]|\\[\s\S]|"(?!""))*"""|'''(?:[^'\\]|\\[\s\S]|'(?!''))*'''|"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'|#.*|\\\n|[()[\]{}]|\n[ \t]*(?=[^\s#])/g;
const DEFINITION = /(?:async +)?def /y;
const DOCSTRING = /[ru]?["']/iy;

function startsAt(pattern: RegExp, source: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(source);
}

/** Cuts each function's body down to its docstring. Bodies are most of a file, and most of the time to parse it. */
export function withoutBodies(source: string): string {
  let skeleton = '';
  let copied = 0;
  let depth = 0;
  /** The function that is open: its indentation, and where the part of its body to drop begins. */
  let open: { indent: number; lines: number; cut?: number } | undefined = startsAt(DEFINITION, source, 0)
    ? { indent: 0, lines: 0 }
    : undefined;
  const close = (end: number): void => {
    if (open?.cut !== undefined) {
      skeleton += `${source.slice(copied, open.cut)}...${blanked(source.slice(open.cut, end))}`;
      copied = end;
    }
    open = undefined;
  };

  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(source); match; match = TOKEN.exec(source)) {
    const [token] = match;
    if (token.length === 1 && token !== '\n' && token !== '#') depth += '([{'.includes(token) ? 1 : -1;
    if (token[0] !== '\n' || depth !== 0) continue;
    const [indent, start] = [token.length - 1, TOKEN.lastIndex];
    if (open && indent <= open.indent) close(match.index);
    if (!open && startsAt(DEFINITION, source, start)) open = { indent, lines: 0 };
    else if (open && open.cut === undefined && (open.lines++ > 0 || !startsAt(DOCSTRING, source, start)))
      open.cut = start;
  }
  // Brackets that do not balance mean that the text was misread, or is broken. The parser will make more of it.
  if (depth !== 0) return source;
  close(source.length);
  return skeleton + source.slice(copied);
}

/** Parameters, bases and values are read from the text, so to the parser their brackets may as well be empty. */
export function withEmptyBrackets(source: string): string {
  let hollow = '';
  let copied = 0;
  let depth = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(source); match; match = TOKEN.exec(source)) {
    const { 0: token, index } = match;
    if (token.length > 1 || token === '\n' || token === '#') continue;
    if ('([{'.includes(token)) {
      if (depth++ === 0) [hollow, copied] = [hollow + source.slice(copied, index + 1), index + 1];
    } else if (--depth === 0 && index > copied) {
      const lines = blanked(source.slice(copied, index));
      // One name stays, as the grammar wants something in a subscript or an import's list.
      const filler = index - copied > lines.length ? `_${lines}`.padEnd(index - copied) : lines;
      [hollow, copied] = [hollow + filler, index];
    }
  }
  return depth === 0 ? hollow + source.slice(copied) : source;
}
