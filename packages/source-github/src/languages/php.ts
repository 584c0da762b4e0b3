import { C_LIKE, typeFirst } from '@seekers/core/internal';
import { fromVsCode } from '../api/grammars.js';
import type { Language } from '../api/language.js';
import { placeByNamespace } from '../api/places.js';

export const php: Language = {
  name: 'php',
  grammar: fromVsCode('php'),
  files: /\.php$/,
  lexicon: C_LIKE,
  declarations: {
    namespace_definition: 'namespace',
    class_declaration: 'class',
    interface_declaration: 'interface',
    trait_declaration: 'trait',
    enum_declaration: 'enum',
    enum_case: 'constant',
    function_definition: 'function',
    method_declaration: 'function',
    const_element: ({ firstChild }) => ({ kind: 'constant', name: firstChild?.text }),
    property_element: ({ firstChild }) => ({ kind: 'property', name: firstChild?.text.slice(1) }),
    use_declaration: ({ namedChildren }) =>
      namedChildren.filter(({ type }) => type.endsWith('name')).map(({ text }) => ({ kind: 'base', name: text })),
  },
  groups: 'if_statement compound_statement',
  wrappers: 'const_declaration property_declaration',
  parameters: typeFirst,
  returns: /^\s*:(.*)/,
  bases: /\b(?:extends|implements) (.+?)(?= implements |$)/dg,
  constructorName: '__construct',
  docComment: '//',
  isVisible: ({ before }) => !/\b(?:private|protected)\b(?!\(set\))/.test(before),
  separator: '\\',
  memberSeparator: () => '::',
  place: placeByNamespace('\\'),
  imports: /^use ([\w\\]+)/gm,
  locate: (from) => [from],
};
