import type { Parameter } from '@seekers/core';
import { type Lexicon, nameFirst, parameter, splitList, typeFirst, words } from '@seekers/core/internal';

export const TYPE_FIRST = words('java c cpp csharp');
const [OPENS, CLOSES] = ['\u0001', '\u0002'];
const NAME = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;
const RECEIVER = /^(?:&(?:'\w+ )?)?(?:mut )?self$/;
const MODIFIERS = /^(?:(?:mut|val|var|vararg|public|private|protected|readonly|final) )+/;
/** What only a call would have between its brackets. */
const ARGUMENT =
  /^(?:[a-z]{0,2}["'`]|[\d-]|(?:true|false|null|True|False|None|nil|undefined)$|new |await |function\b.*\{|[\w$]+[.(][\w$"')])/;

/** Turns the brackets of `a[, b]` into items of the list. Those of a type or a default stay. */
function withMarkedOptions(list: string): string {
  const open: ('option' | 'other')[] = [];
  return list.replace(/"[^"]*"|'[^']*'|[()[\]{}]/g, (mark, at: number) => {
    if (mark.length > 1) return mark;
    if (')]}'.includes(mark)) return open.pop() === 'option' ? `,${CLOSES},` : mark;
    const isOption =
      mark === '[' &&
      !open.includes('other') &&
      (/^\s*,/.test(list.slice(at + 1, at + 4)) || /(?:^|[,[]|,\s*\])\s*$/.test(list.slice(Math.max(at - 4, 0), at)));
    open.push(isOption ? 'option' : 'other');
    return isOption ? `,${OPENS},` : mark;
  });
}

function readParameter(written: string, lexicon: Lexicon, language: string | undefined): Parameter | undefined {
  if (/^\.{2,}$/.test(written)) return parameter('', 'rest');
  if (TYPE_FIRST.has(language ?? '')) return typeFirst([written])[0];
  const { head, type, value } = nameFirst(written, lexicon);
  if (RECEIVER.test(head) || (head === 'this' && type)) return parameter(head.slice(-'self'.length), 'receiver');
  if (ARGUMENT.test(head)) return undefined;
  const [, sigil = '', name = '', suffix = ''] =
    /^(\*\*? ?|\.\.\.|&|)(.*?)(\?|\.\.\.|)$/s.exec(head.replace(MODIFIERS, '')) ?? [];
  const isRest = /^[*.]/.test(sigil) || suffix === '...';
  const kind = sigil.startsWith('**') ? 'keyword-rest' : isRest ? 'rest' : sigil === '&' ? 'block' : 'regular';
  if (NAME.test(name)) return { ...parameter(name, kind, type, value), ...(suffix === '?' && { optional: true }) };
  // A pattern, a callback's type, or a choice such as `name | id`.
  if (/^[{[]|^\(.*=>|^[\w$]+(?: ?[|/] ?[\w$]+)+$/.test(name))
    return { ...parameter('', kind, type, value), ...((suffix === '?' || value) && { optional: true }) };

  const parts = name.split(' ');
  if (language === 'go') return parameter(parts[0] ?? '', name.includes('...') ? 'rest' : kind);
  if (type) return parts.length === 2 ? parameter(parts[1] ?? '', kind, type, value) : undefined;
  const isProse = parts.length > 2 && !/[*&<]|\b(?:const|unsigned|struct|long)\b/.test(name);
  return parts.length === 1 || isProse ? undefined : typeFirst([written])[0];
}

/** A parameter list in any notation that docs use. Nothing if it is the arguments of a call, or prose. */
export function readParameters(list: string, lexicon: Lexicon, language: string | undefined): Parameter[] | undefined {
  const items = splitList(list.includes('[') ? withMarkedOptions(list) : list, lexicon);
  const slash = items.indexOf('/');
  const parameters: Parameter[] = [];
  let [depth, isAfterStar] = [0, false];
  for (const [index, written] of items.entries()) {
    if (written === OPENS || written === CLOSES) depth += written === OPENS ? 1 : -1;
    else if (written === '*') isAfterStar = true;
    else if (written !== '/' && written !== 'void') {
      const read = readParameter(written, lexicon, language);
      if (!read) return undefined;
      const placed = isAfterStar ? 'keyword-only' : index < slash ? 'positional-only' : 'regular';
      parameters.push({
        ...read,
        ...(read.kind === 'regular' && { kind: placed }),
        ...(depth > 0 && { optional: true }),
      });
      isAfterStar ||= read.kind === 'rest' && written[0] === '*';
    }
  }
  return parameters;
}
