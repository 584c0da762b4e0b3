import type { Parameter } from '@seekers/core';
import { nameFirst, parameter, SCRIPT_LIKE } from '@seekers/core/internal';
import type { Node } from 'web-tree-sitter';
import { dedent } from '../api/comments.js';
import { fromVsCode } from '../api/grammars.js';
import type { Language, Shape } from '../api/language.js';
import { pythonModules } from './python-modules.js';
import { withEmptyBrackets, withoutBodies } from './python-skeleton.js';

function parameters(list: readonly string[]): Parameter[] {
  const slash = list.indexOf('/');
  const star = list.findIndex((written) => /^\*(?!\*)/.test(written));
  return list.flatMap((written, index) => {
    if (written === '/' || written === '*') return [];
    const { head, type, value } = nameFirst(written, SCRIPT_LIKE);
    const name = head.replace(/^\*+\s*/, '');
    if (name !== head) return parameter(name, head.startsWith('**') ? 'keyword-rest' : 'rest', type);
    if (index === 0 && (name === 'self' || name === 'cls')) return parameter(name, 'receiver', type, value);
    return parameter(
      name,
      index < slash ? 'positional-only' : star !== -1 && index > star ? 'keyword-only' : 'regular',
      type,
      value,
    );
  });
}

function assignment(node: Node): Shape | undefined {
  const target = node.firstChild;
  return target?.type === 'identifier' ? { kind: 'variable', name: target.text } : undefined;
}

const DOCSTRING = /(?:\s*#.*$)*\s*[ru]?("""|'''|"|')((?:[^\\]|\\[\s\S])*?)\1/imy;

function docstring(source: string, bodyStart: number): string | undefined {
  DOCSTRING.lastIndex = bodyStart;
  const text = DOCSTRING.exec(source)?.[2];
  return text && dedent(text);
}

export const python: Language = {
  name: 'python',
  grammar: fromVsCode('python'),
  files: /\.pyi?$/,
  lexicon: SCRIPT_LIKE,
  prepare: withoutBodies,
  hollow: withEmptyBrackets,
  declarations: {
    function_definition: 'function',
    class_definition: 'class',
    assignment,
    type_alias_statement: (node) => ({ kind: 'type', name: /\w+/.exec(node.firstNamedChild?.text ?? '')?.[0] }),
  },
  groups: 'expression_statement if_statement elif_clause else_clause try_statement except_clause with_statement block',
  wrappers: 'decorated_definition',
  parameters,
  returns: /^\s*->(.*)/,
  bases: /^(?:\[_*\])?\s*\((_*)\)/dg,
  constructorName: '__init__',
  docComment: '#:',
  docstring,
  isVisible: ({ name, kind }) =>
    !name.startsWith('_') || (/^__\w+__$/.test(name) && (kind === 'method' || kind === 'constructor')),
  dynamics: {
    names: /\.(\w+)(?=: \S|(?:, [\w.]+){0,8} =[^=])|^ *import (?:[\w.]+ as )?(\w+)|^ *(\w+(?:, \w+)+) = /gm,
    inModule:
      /\b(?:globals|locals|vars)\(\)[.[]|\bsys\.modules\[__name__|\bexec\(|^def __getattr__[\s\S]{0,3000}?\b(?:getattr|import_module|__import__)\(/m,
    inTypes: /\bsetattr\(\s*(?:cls|self|[A-Z]\w*),\s*[^"'\s]|\.__dict__\.update\(/,
    emptyBases:
      /^(?:\w+\.)?(?:object|Generic|Protocol|ABC|(?:Base)?Exception|(?:Value|Type|Key|Lookup|Runtime|Assertion)Error)$/,
  },
  separator: '.',
  ...pythonModules,
};
