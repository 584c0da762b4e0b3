import { C_LIKE, typeFirst } from '@seekers/core/internal';
import { fromVsCode } from '../api/grammars.js';
import type { Language } from '../api/language.js';
import { placeByNamespace } from '../api/places.js';
import { withoutConditionals } from '../api/preprocessor.js';

export const csharp: Language = {
  name: 'csharp',
  grammar: fromVsCode('c-sharp'),
  files: /\.cs$/,
  lexicon: C_LIKE,
  prepare: withoutConditionals,
  declarations: {
    namespace_declaration: 'namespace',
    file_scoped_namespace_declaration: 'namespace',
    class_declaration: 'class',
    record_declaration: 'class',
    struct_declaration: 'struct',
    interface_declaration: 'interface',
    enum_declaration: 'enum',
    enum_member_declaration: 'constant',
    delegate_declaration: 'type',
    method_declaration: 'function',
    constructor_declaration: 'constructor',
    indexer_declaration: (node) => ({
      kind: 'property',
      name: 'this',
      headEnd: node.childForFieldName('parameters')?.endIndex,
    }),
    property_declaration: (node) => ({
      kind: 'property',
      ...(/\b[gs]et\s*(?:\{|=>)|^[^{]*=>/.test(node.text) && { headEnd: node.childForFieldName('name')?.endIndex }),
    }),
    event_declaration: 'property',
    variable_declarator: 'variable',
  },
  wrappers: 'field_declaration event_field_declaration variable_declaration',
  parameters: typeFirst,
  returns: 'before',
  bases: /^(?:<_*>)?(?:\(_*\))? ?: (.+?)(?= where |$)/dg,
  docComment: '///',
  isVisible: ({ before, container }) =>
    !/\bprivate\b/.test(before) &&
    (/\b(?:public|protected)\b/.test(before) || container?.kind === 'interface' || container?.kind === 'enum'),
  separator: '.',
  place: placeByNamespace('.'),
  imports: /^(?:global )?using (?:static )?([\w.]+);/gm,
  locate: (from) => [from],
};
