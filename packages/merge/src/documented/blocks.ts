import type { CodeBlock } from '@seekers/core/internal';
import type { Declaration } from './declaration.js';
import { ancestorsOf, type Section, withoutAnchors } from './sections.js';
import type { Sighting } from './sighting.js';
import { languageOf, readBlock } from './statements.js';

export const LABEL = /^(?:signatures?|syntax|declaration|prototype|definition|type)\b/i;
const API_HEADING = /^(?:(?:public |python )?api|reference|functions|methods|classes)\b/i;
/** A Python function with a body of `...` and no return type may as well be the sketch of an example. */
const SKETCH = /\):\s*(?:\.\.\.|pass|"""|#)/;

/** The line before a block, or '' if the block opens its section. */
function leadOf({ body, bodyStart }: Section, { start }: CodeBlock): string {
  const before = withoutAnchors(body.slice(Math.max(start - bodyStart - 400, 0), start - bodyStart)).trim();
  return before.slice(before.lastIndexOf('\n') + 1).replace(/^[*_ ]+(?=\w)/, '');
}

function declarationsIn(section: Section, block: CodeBlock, subject: string | undefined): Declaration[] {
  const lead = leadOf(section, block);
  if (/\bexample|^Source code/i.test(lead) || /^examples?$/i.test(section.title)) return [];
  const declarations = readBlock(block.code, languageOf(block.language));
  const isOfSubject = ({ steps }: Declaration): boolean => steps.at(-1) === subject || steps[0] === subject;
  const isLabelled =
    (lead.length < 30 && LABEL.test(lead)) || (block === section.blocks[0] && LABEL.test(section.title));
  // What could be a call counts under a label, or straight under its own name.
  const isSignature = (each: Declaration): boolean =>
    each.isUnmistakable ||
    (each.parameters !== undefined &&
      (isLabelled
        ? subject === undefined || isOfSubject(each)
        : lead === '' && isOfSubject(each) && !/;|^await /m.test(block.code)));
  const isExpected =
    isLabelled ||
    declarations.some(isOfSubject) ||
    [section, ...ancestorsOf(section)].some(({ title }) => API_HEADING.test(title));
  if (!declarations.every(isSignature) || (SKETCH.test(block.code) && !isExpected)) return [];
  return declarations.filter(
    (each) =>
      each.kind === 'callable' ||
      (each.kind === 'value' && each.steps.length > 1 && isExpected) ||
      (each.kind === 'type' && (each.parameters || isOfSubject(each))),
  );
}

/** What a section's code blocks declare. `subject` is the name that its heading gives. */
export function inBlocks(section: Section, subject: string | undefined): Sighting[] {
  return section.blocks.flatMap((block) => {
    const declarations = declarationsIn(section, block, subject);
    const body = declarations.length === 1 ? section.body.slice(block.end - section.bodyStart) : '';
    const about = { language: languageOf(block.language), section, isHeading: false, start: block.start, body };
    return declarations.map((each): Sighting => ({ ...about, declarations: [each] }));
  });
}
