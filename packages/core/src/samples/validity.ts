import type { ValidationIssue } from './sample.js';

const STRINGS = String.raw`"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:[^"\\\n]|\\.)*"|(?<!\w)[a-z]?'(?:[^'\\\n]|\\.)*'|\x60[^\x60]*\x60|\\.`;
const COMMENTS = String.raw`(?<!\S)(?:#(?![\w[{])|\/\/|-- |%%).*|\/\*[\s\S]*?\*\/`;
const INERT = new RegExp(`${STRINGS}|${COMMENTS}`, 'g');
const COMMENT_LINE = /^\s*(?:#(?!!|include|define|if|endif|pragma|\[)|\/\/|\/\*|\* |\*\/|-- |%|;;|<!--)/;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const LITTLE_WORD =
  /^(?:the|an?|of|to|is|are|was|be|that|this|which|it|you|we|can|will|should|and|or|for|with|in|on|by)$/i;

function isBalanced(code: string, language: string): boolean {
  // In a shell's `case`, a pattern ends with a lone parenthesis.
  const hasCases = /^(?:bash|console)$/.test(language) && /\bcase .* in\b/.test(code);
  const awaited: string[] = [];
  for (const bracket of code.replace(INERT, '').match(hasCases ? /[[\]{}]/g : /[()[\]{}]/g) ?? []) {
    const closer = CLOSERS[bracket];
    if (closer) awaited.push(closer);
    else if (awaited.pop() !== bracket) return false;
  }
  return awaited.length === 0;
}

function parses(json: string): boolean {
  try {
    JSON.parse(json);
    return true;
  } catch {
    return false;
  }
}

/** Whether a text is made of a language's words, English ones among them, with little of code's punctuation. */
export function readsAsProse(text: string): boolean {
  const tokens = text.trim().split(/\s+/, 300);
  if (tokens.length < 6) return false;
  const plain = tokens.filter((token) => /^[("“]?\p{L}[\p{L}'’-]*[)"”]?[.,:;!?]?$/u.test(token));
  return (
    plain.length >= tokens.length * 0.85 &&
    plain.filter((word) => LITTLE_WORD.test(word)).length >= tokens.length * 0.18
  );
}

export function validationIssues(code: string, language: string): ValidationIssue[] {
  const lines = code.split('\n').filter((line) => line.trim() !== '');
  if (lines.length === 0) return ['empty'];
  // At a console, `#` is the superuser's prompt.
  const statements = language === 'console' ? lines : lines.filter((line) => !COMMENT_LINE.test(line));
  const checks: readonly [ValidationIssue, boolean][] = [
    ['mixed indentation', language !== 'makefile' && /^ *\t/m.test(code) && /^ {2,}[^\s*]|^ +\t/m.test(code)],
    ['unbalanced brackets', !isBalanced(code, language)],
    ['invalid JSON', language === 'json' && !parses(code)],
    ['prose', language === '' && readsAsProse(statements.join(' '))],
    ['nearly all comments', statements.length <= lines.length * 0.2],
  ];
  return checks.flatMap(([issue, isFound]) => (isFound ? issue : []));
}
