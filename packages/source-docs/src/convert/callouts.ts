import type { Element } from 'domhandler';
import { childElements, classesOf, find, HEADINGS, hasClass, names, textOf } from '../html/tree.js';
import { type Block, type Flow, joinBlocks } from './flow.js';

/** The gravest first, as a theme may call every callout a hint and give the kind beside that. */
const KINDS = [...names('danger error warning caution attention important seealso success example tip info note hint')];
const MARKS = names(
  'admonition admonitionblock theme-admonition custom-block starlight-aside callout alert markdown-alert',
);
/** These are callouts with no further mark, as in DocBook and on hand-written pages. */
const PLAIN_KINDS = names('note tip hint important warning caution attention danger');
const TITLE = /title|heading|label|^first$/i;

function kindOf(element: Element): string | undefined {
  const words = [
    ...classesOf(element),
    element.attribs['data-type'] ?? '',
    element.attribs['data-callout-type'] ?? '',
  ].flatMap((name) => name.split(/[-_]+/));
  return KINDS.find((kind) => words.includes(kind));
}

export function isCallout(element: Element): boolean {
  if (element.name === 'dl' || element.name === 'table') return false;
  return (
    hasClass(element, MARKS) ||
    'data-callout-type' in element.attribs ||
    (hasClass(element, PLAIN_KINDS) && !hasClass(element, 'section'))
  );
}

export function addQuote(flow: Flow, blocks: readonly Block[]): void {
  if (blocks.length === 0) return;
  const lines = joinBlocks(blocks).split('\n');
  flow.add('quote', lines.map((line) => (line ? `> ${line}` : '>')).join('\n'));
}

/** The element that names the callout, if its text starts with one. */
function titleOf(callout: Element): Element | undefined {
  const isTitle = (each: Element): boolean =>
    HEADINGS.has(each.name) || each.name === 'summary' || classesOf(each).some((name) => TITLE.test(name));
  const title = find(callout, isTitle);
  const text = title ? textOf(title) : '';
  return text !== '' && text.length < 200 && textOf(callout).startsWith(text) ? title : undefined;
}

/** A quote that opens with the callout's label, which many themes give only as a colour or an icon. */
export function renderCallout(callout: Element, flow: Flow): void {
  // AsciiDoc sets the label and the body side by side in a table.
  const row = hasClass(callout, 'admonitionblock') ? find(callout, ({ name }) => name === 'tr') : undefined;
  const [first, ...rest] = flow.blocksOf(row ? childElements(row) : callout.children);
  if (!first) return;
  const kind = kindOf(callout) ?? '';
  const label = kind === 'seealso' ? 'See also' : kind.charAt(0).toUpperCase() + kind.slice(1);
  const [, anchors = '', opening = ''] = /^((?:<a id="[^"]*"><\/a>)*)(.*)$/s.exec(first.markdown) ?? [];
  const saysKind = opening.slice(0, 40).toLowerCase().includes(label.toLowerCase());
  const title = titleOf(callout);

  if (title && first.kind === 'text' && rest.length > 0 && !/[\n*]/.test(opening.replace(/^\*\*(.*)\*\*$/, '$1'))) {
    const name = opening.replaceAll('**', '');
    addQuote(flow, [{ ...first, markdown: `${anchors}**${saysKind ? name : `${label}: ${name}`}**` }, ...rest]);
  } else if (saysKind || title) addQuote(flow, [first, ...rest]);
  else addQuote(flow, [{ ...first, kind: 'text', markdown: `**${label}**` }, first, ...rest]);
}
