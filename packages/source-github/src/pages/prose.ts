import { codeFence, codeSpan, eachLine, mendLinks } from '@seekers/core/internal';
import { dedent } from '../api/comments.js';

const CODE_OR_TAG = /(?<!`)(`+)(?!`).*?[^`]\1(?!`)|<(?!https?:\/\/[^\s>]+>)(?=[a-zA-Z/!?])/g;
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', '#64': '@' };

function decoded(html: string): string {
  return html.replace(/&(lt|gt|amp|quot|#64);/g, (_, name: string) => ENTITIES[name] ?? '');
}

/** The markup of Javadoc, JSDoc and .NET's XML comments, as Markdown. */
function fromTags(text: string): string {
  const asFence = (code: string): string =>
    `\n\n${codeFence(dedent(`\n${code.replace(/^\s*\{@code\b|\}\s*$/g, (edge) => (code.includes('{@code') ? '' : edge))}`))}\n\n`;
  return text
    .replace(
      /<pre>\s*(?:<code>)?([\s\S]*?)(?:<\/code>)?\s*<\/pre>|<code>([^<]*\n[^<]*)<\/code>/g,
      (_, pre?: string, code?: string) => asFence(decoded(pre ?? code ?? '')),
    )
    .replace(/\{@(?:code|link|linkplain|literal|value)\s+((?:[^{}]|\{[^{}]*\})*)\}/g, (_, inner: string) =>
      codeSpan(inner.replace(/\s+/g, ' ').trim().replace(/^#/, '') || ' '),
    )
    .replace(
      /<(?:c|code|tt)>([^<\n]+)<\/\w+>|<(?:see|seealso|paramref|typeparamref) \w+="([^"]+)" ?\/>/g,
      (_, code?: string, name?: string) => codeSpan(decoded(code ?? name ?? '')),
    )
    .replace(/<(param|typeparam|exception) \w+="([^"]+)">\s*/g, '@$1 $2 ')
    .replace(/<returns>\s*/g, '@returns ')
    .replace(/<a\s+href="(https?:[^"]+)">([^<[\]]+)<\/a>/g, '[$2]($1)')
    .replace(/^[ \t]*<li>\s*/gm, '- ')
    .replace(/^[ \t]*<(?:p|para|h\d)>/gm, '\n')
    .replace(
      /<\/(?:param|typeparam|exception|returns|li|p|para|h\d|see)>|<\/?(?:summary|remarks|example|value|ul|ol|b|i|em|strong)>|<inheritdoc ?\/>/g,
      '',
    );
}

function inertLine(line: string): string {
  const heading = /^ {0,3}#{1,6} +(.*?)[ #]*$/.exec(line)?.[1];
  const tagged = line.replace(
    /^\s*([@\\](?:param|returns?|throws|exception|typeparam|template|see|since|property)\b|:(?:param|type|returns?|rtype|raises)\b)/,
    '- $1',
  );
  const plain = heading ? `**${heading}**` : /^ {0,3}(?:=+|-{2,}) *$/.test(line) ? '' : tagged;
  return plain.includes('<') ? plain.replace(CODE_OR_TAG, (match) => (match === '<' ? '\\<' : match)) : plain;
}

/**
 * A doc comment, an issue or release notes as part of a reference. It keeps its code and its paragraphs, but it
 * cannot open a section, leave a fence open, hide in a tag, or link to a file that is not there.
 */
export function embedded(text: string): string {
  // Most docs are plain sentences, whose lines all start with a letter.
  if (/^[A-Za-z]/.test(text) && !/[<[`~{\r]|\n[^A-Za-z\n]|\n{3}/.test(text)) return text.trimEnd();
  const lines: string[] = [];
  let closing: string | undefined;
  const session: string[] = [];
  const endSession = (): void =>
    void (session.length > 0 && lines.push(codeFence(dedent(`\n${session.splice(0).join('\n')}`), 'pycon')));

  const source = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  eachLine(
    /<\/|\/>|<p>|\{@/.test(source) && !source.includes('```') ? fromTags(source) : source,
    (line, _start, kind) => {
      if (kind === 'open') closing = line.replace(/^(.*?(?:`{3,}|~{3,})).*/, '$1').replace(/[^\s>`~]/g, ' ');
      else if (kind === 'close' || kind === 'text') closing = undefined;
      if (kind === 'text' && (session.length > 0 || line.trimStart().startsWith('>>> '))) session.push(line);
      else {
        endSession();
        if (kind !== 'blank' || lines.at(-1) !== '')
          lines.push(kind === 'text' ? inertLine(line) : kind === 'blank' ? '' : line);
      }
    },
  );
  endSession();
  const markdown = [...lines, ...(closing ? [closing] : [])].join('\n').replace(/^\n+/, '').trimEnd();
  return markdown.includes(']')
    ? mendLinks(markdown.replace(/\]\(#/g, '] (#'), (url) => (/^(?:https?|mailto):/.test(url) ? url : undefined))
    : markdown;
}
