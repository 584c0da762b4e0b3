import type { Signature } from '@seekers/core';
import { C_LIKE, RUST_LIKE, topLevel, words } from '@seekers/core/internal';
import type { DocumentedKind } from './api.js';
import { readParameters, TYPE_FIRST } from './parameters.js';

/** Longer than any real signature. The patterns below are not run on more. */
const MAX_DECLARATION = 6000;
const MAX_BEFORE_NAME = 300;

const WORD = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const NAME = String.raw`[.#]?${WORD}(?:(?:<_*>)?(?:\.|::|#|->)~?${WORD})*`;
const NAME_AT_END = new RegExp(String.raw`(?<=^|[\s*&])@?(${NAME}[?!]?)(?:<_*>|\[_*\])?( ?)$`, 'u');
const VALUE = new RegExp(
  String.raw`^((?:[A-Za-z]+:? )*)(${NAME})\??(?:<_*>)?(:.+| =.+| (?:extends|implements) .+)?$`,
  'u',
);
const AFTER =
  /^\s*(?:$|->|=>|[:⇒=]|(?:throws|const|where|noexcept|override|async|inline|virtual|static|protected|explicit)\b)/;
const TYPE_KEYWORDS = words('class exception struct interface trait enum record');
const FUNCTION_KEYWORDS = words('def function fn func fun method classmethod staticmethod new');
const KEYWORDS = new Set([
  ...TYPE_KEYWORDS,
  ...FUNCTION_KEYWORDS,
  ...words(`abstract abstractmethod async attribute await const coroutine declare default export final get let optional override
    private property protected pub public readonly set static suspend type unsafe val var with for`),
]);
const IN_CALLS = words('new await with for');
const PRIMITIVE = /\b(?:void|int|bool|boolean|char|double|float|long|size_t)\b|[*&]/;
const CLASS_NAME = /^(?:[a-z]+ )*[A-Z][\w.]*(?:<_*>)?(?:\[\])* $/;
const STATEMENTS = words('if for while switch catch return function import require super await print');
const BY_KEYWORD: Readonly<Record<string, string>> = { fn: 'rust', func: 'go', fun: 'kotlin' };

/** What one line of docs declares. */
export interface Declaration extends Signature {
  readonly steps: readonly string[];
  readonly kind: DocumentedKind;
  readonly isMember: boolean;
  /** Whether it has what no call could have: a keyword, a type, or a mark of what is optional. */
  readonly isUnmistakable: boolean;
}

function stepsOf(name: string): string[] {
  return name
    .replace(/<_*>|\?$/g, '')
    .split(/\.|::|#|->/)
    .filter((step) => step !== '' && step !== 'prototype');
}

function wordsOf(before: string): string[] {
  return before
    .toLowerCase()
    .replace(/:(?= )/g, '')
    .split(/[ -]/)
    .filter(Boolean);
}

function readValue(signature: string, top: string, language: string | undefined): Declaration | undefined {
  const [, before = '', name, rest] = VALUE.exec(top) ?? [];
  const keywords = wordsOf(before);
  if (!name || !(keywords.every((word) => KEYWORDS.has(word)) || TYPE_FIRST.has(language ?? ''))) return undefined;
  const isType = keywords.some((word) => TYPE_KEYWORDS.has(word));
  const isUnmistakable = keywords.length > 0 || rest?.[0] === ':';
  const kind = isType ? 'type' : isUnmistakable ? 'value' : 'name';
  return { signature, steps: stepsOf(name), kind, isMember: /^[.#]/.test(name), isUnmistakable };
}

/**
 * Reads a signature, or a bare name. Nothing if the text is a call with values, or a word before a bracket.
 * `isCode` is set where it was marked up as code.
 */
export function readDeclaration(text: string, isCode: boolean, given?: string): Declaration | undefined {
  if (text.length > MAX_DECLARATION) return undefined;
  const signature = text
    .replace(/\s+/g, ' ')
    .replace(/(?<=[(<]) |,? (?=\))/g, '')
    .replace(/ ?(?:: ?\.\.\.|: pass|[;:{])? ?$/, '')
    .trim();
  const [, receiver, own] = /^func \((?:\w+ )?\*?(\w+)[^)]*\) (.*)/.exec(signature) ?? [];
  const line = (receiver ? `func ${receiver}.${own}` : signature)
    .replace(/^(?:@[\w.]+(?:\([^)]*\))? |#\[[^\]]*\] ?)+|^template ?<.*?> /, '')
    .replaceAll('…', '...')
    .replaceAll('→', '->');
  const language = given ?? BY_KEYWORD[/^(?:[a-z]+ )*?(fn|func|fun) (?!.*\(.*: .*\) *-> )/.exec(line)?.[1] ?? ''];
  const lexicon = /\bfn /.test(line) ? RUST_LIKE : C_LIKE;
  const top = topLevel(line, lexicon);
  const list = /\(_*\)/.exec(top);
  const head = top.slice(0, list?.index);
  if (!list || / =|: /.test(head.replace(/^[A-Za-z ]+: (?=\S+$)/, ''))) return readValue(signature, top, language);

  const named = head.length > MAX_BEFORE_NAME ? null : NAME_AT_END.exec(head);
  const [, name = '', gap] = named ?? [];
  const before = head.slice(0, named?.index);
  const after = top.slice(list.index + list[0].length);
  const inside = line.slice(list.index + 1, list.index + list[0].length - 1);
  if (!named || STATEMENTS.has(name) || !(AFTER.test(after) || language === 'go') || /^e?s$/.test(inside))
    return undefined;
  const keywords = wordsOf(before);
  const isTyped = !keywords.every((word) => KEYWORDS.has(word));
  if (
    isTyped &&
    !TYPE_FIRST.has(language ?? '') &&
    !PRIMITIVE.test(before) &&
    !(isCode && (CLASS_NAME.test(before) || /^\w+ \w+(?:,|$)/.test(inside)))
  )
    return undefined;
  const parameters = readParameters(inside, lexicon, isTyped && language !== 'go' ? 'c' : language);
  const isUnmistakable =
    isTyped ||
    keywords.some((word) => !IN_CALLS.has(word)) ||
    /^\s*(?:->|:|=>)/.test(after) ||
    (parameters ?? []).some(({ type }) => type !== undefined) ||
    /\[ ?,|[\w$]\?(?:,|$)/.test(inside) ||
    /(?:^|, ?)[*/](?:,|$)/.test(inside);
  const isAside = gap && !isCode && before === '' && after === '' && !/[[=:]/.test(inside);
  if (!parameters || isAside) return undefined;
  // As in `Windows(x64)`.
  const mayBeProse = !isCode && /^[A-Z][a-z]*\(\w+\)$/.test(line);
  const isType = keywords.some((word) => word === 'new' || TYPE_KEYWORDS.has(word)) && !isTyped;
  return {
    signature,
    parameters,
    steps: stepsOf(name),
    kind: isType ? 'type' : mayBeProse ? 'name' : 'callable',
    isMember: /^[.#]/.test(name),
    isUnmistakable,
  };
}
