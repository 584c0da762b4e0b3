import { type Mark, replaceSpans, type Span } from '@seekers/core/internal';
import { MAX_LINES_WITHOUT_CONTENTS } from '../limits.js';
import { contents, originLine, partsNote, titleLine } from './header.js';
import { HEADER_LINES, hasOwnTitle, keepsAnchor, lineCount, listSections, within } from './layout.js';
import type { Linker } from './links.js';
import type { Parsed } from './parse.js';
import type { Part, Reference } from './reference.js';

/** Stands where an anchor was, until it is seen whether that emptied its line. */
const GONE = '\0';
const EMPTIED_LINE = /^([ >]*(?:(?:[-*+]|\d+[.)]) [ >]*)*)\0+\n[ >]*(?=```|\n)/gm;

function renderSpan(reference: Reference, parsed: Parsed, linker: Linker, part: Part, span: Span): string {
  const rewrite = ({ kind, value }: Mark): string | undefined => {
    if (kind === 'link') return linker.resolve(value, reference, part.path);
    return keepsAnchor(reference, value) ? undefined : GONE;
  };
  const text = replaceSpans(parsed.markdown.slice(0, span.end), within(parsed.marks, span), rewrite).slice(span.start);
  return (text.includes(`${GONE}\n`) ? text.replace(EMPTIED_LINE, '$1') : text).replaceAll(GONE, '');
}

/** The text of each of a reference's files. */
export function* renderParts(reference: Reference, linker: Linker): Generator<[Part, string]> {
  const parsed = reference.load();
  for (const [index, part] of reference.parts.entries()) {
    const render = (span: Span): string => renderSpan(reference, parsed, linker, part, span);
    const ownTitle = index === 0 && hasOwnTitle(parsed, reference) ? parsed.sections[0] : undefined;
    const body =
      (part.repeat ? render(part.repeat) : '') + render({ start: ownTitle?.end ?? part.start, end: part.end });
    const isLong = lineCount(body) + HEADER_LINES > MAX_LINES_WITHOUT_CONTENTS;
    const listed = isLong
      ? listSections(reference, parsed, part, index).filter(({ section, fragment }) => section !== ownTitle && fragment)
      : [];
    const list = contents(listed);
    const blocks = [
      ownTitle ? render(ownTitle) : titleLine(reference, index),
      originLine(reference),
      partsNote(reference, index),
      // The rule keeps the list from taking in what follows.
      list && `${list}\n\n***`,
      body.replace(/^\n+/, '').trimEnd(),
    ];
    yield [part, `${blocks.filter(Boolean).join('\n\n')}\n`];
  }
}
