// Sphinx, mkdocstrings and people declare an API in a heading, in a block or on a line of its own.

import { eachLine } from '@seekers/core/internal';
import { languageOf, readBlock } from './blocks.js';
import { type Declaration, readDeclaration } from './declaration.js';
import { idsIn, type Section, withoutAnchors } from './sections.js';
import { extentOf, isSome, named, type Sighting, textOf } from './sighting.js';

const LABEL = /^(?:signatures?|syntax|declaration|prototype|definition|type)\b/i;
/** `Signature:` or `Usage:`, then code. */
const LABELLED = /^[^\w`]{0,12}(signature|syntax|usage|declaration)[*_]*:[*_]* *`([^`]+)`/i;
/** A list item or paragraph that opens with code, and has at most a description after it. */
const ENTRY =
  /^ *([-*+] +)?((?:<a id="[^"]*"><\/a>)*)(?:\*\*|\[)?`([^`]+)`(?:\*\*|\]\([^)]*\))?(?: *(?:[-–—:] .*|\\)?)$/;
/** Headings under which a name is that of something other than an API. */
const OTHER_THINGS =
  /\b(?:options?|parameters|arguments|events?|hooks|flags|settings|commands|variables|config\w*|examples?)\b/i;

/** An id that ends in the declared name is its full name. */
function qualifiedBy(ids: readonly string[], { steps }: Declaration): { id?: string; qualified?: string[] } {
  const id = ids.find((each) => each.endsWith(`.${steps.at(-1)}`) && /^[\p{L}\p{N}_$.-]+$/u.test(each));
  return id ? { id, qualified: id.replace(/^c\./, '').split('.') } : { id: ids[0] };
}

function inHeading({ code, title }: Section): Declaration | undefined {
  const text = code ?? title.replace(/ \(deprecated\)$/i, '');
  const declaration = readDeclaration(text, code !== undefined);
  // In prose, `Usage: advanced` and `Static files` declare nothing.
  const isProse =
    code === undefined &&
    !declaration?.parameters &&
    /\s/.test(text.replace(/^(?:(?:Class|Interface):|class|interface) (?=[A-Z])/, ''));
  return isProse ? undefined : declaration;
}

function blocksOf(section: Section, subject: string | undefined): Sighting[] {
  return section.blocks.flatMap((block, index) => {
    const language = languageOf(block.language);
    const before = withoutAnchors(section.body.slice(0, block.start - section.bodyStart).slice(-400)).trim();
    const lead = before.slice(before.lastIndexOf('\n') + 1).replace(/^[*_ ]+/, '');
    const isLabelled = (lead.length < 30 && LABEL.test(lead)) || (index === 0 && LABEL.test(section.title));
    if (/\bexample|^Source code/i.test(lead) || /^examples?$/i.test(section.title)) return [];
    const declarations = readBlock(block.code, language);
    const isSignature = ({ isUnmistakable, parameters, steps }: Declaration): boolean =>
      isUnmistakable || (isLabelled && parameters !== undefined && (subject === undefined || steps.at(-1) === subject));
    if (!declarations.every(isSignature)) return [];
    const body = section.body.slice(block.end - section.bodyStart);
    return declarations
      .filter(
        ({ kind, parameters, steps }) =>
          kind === 'callable' || (kind === 'type' && (parameters || steps[0] === subject)),
      )
      .map(
        (each): Sighting => ({
          declarations: [each],
          language,
          section,
          isHeading: false,
          start: block.start,
          body: declarations.length === 1 ? body : '',
        }),
      );
  });
}

function linesOf(section: Section, subject: string | undefined): Sighting[] {
  const sightings: Sighting[] = [];
  eachLine(section.body, (line, offset, kind) => {
    if (kind !== 'text' || !line.includes('`')) return;
    const [, label, labelled] = LABELLED.exec(line) ?? [];
    const [, bullet, anchors = '', entry] = ENTRY.exec(line) ?? [];
    const declaration = readDeclaration(labelled ?? entry ?? '', true);
    if (!declaration) return;
    const { parameters, isMember, isUnmistakable, steps } = declaration;
    const { id, qualified } = qualifiedBy(idsIn(anchors), declaration);
    const isDeclared = label
      ? parameters && (label.toLowerCase() !== 'usage' || steps.at(-1) === subject)
      : qualified || (parameters && isUnmistakable) || (bullet && isMember);
    if (!isDeclared || (!label && !qualified && OTHER_THINGS.test(section.title))) return;
    const body = bullet
      ? line.slice(line.indexOf('`', line.indexOf('`') + 1)).replace(/^.*?[-–—:] |.*/, '')
      : section.body.slice(offset + line.length);
    sightings.push({
      declarations: [declaration],
      id,
      qualified,
      section,
      isHeading: false,
      start: section.bodyStart + offset,
      body,
    });
  });
  return sightings;
}

function isOverload(
  { declarations: [first], section: above, body }: Sighting,
  section: Section,
  next: Declaration,
): boolean {
  return (
    above.level === section.level &&
    body.trim() === '' &&
    first.steps.at(-1) === next.steps.at(-1) &&
    !qualifiedBy(section.ids, next).qualified
  );
}

/** Gives a heading that only names an API the signatures that stand under it. */
function withSignatures(heading: Sighting, inner: readonly Sighting[]): [Sighting, ...Sighting[]] {
  const [{ steps, parameters, isMember }] = heading.declarations;
  const own = inner.filter(({ declarations, qualified }) => !qualified && named(declarations, steps.at(-1)).length > 0);
  const others = inner.filter((each) => !own.includes(each));
  const declarations = own
    .flatMap((each) => each.declarations)
    .map((each) => (each.steps.length < steps.length || isMember ? { ...each, steps, isMember } : each));
  return isSome(declarations) && !parameters?.length
    ? [{ ...heading, declarations, language: own[0]?.language }, ...others]
    : [heading, ...others];
}

/** What a page declares, in order. */
export function readWritten(sections: readonly Section[]): Sighting[] {
  const headings = new Map(sections.map((section) => [section, inHeading(section)]));
  const isApi = (section: Section): boolean => {
    const { kind = 'name', steps = [], isMember } = headings.get(section) ?? {};
    return kind !== 'name' || steps.length > 1 || isMember === true || (steps.length > 0 && section.code !== undefined);
  };
  const sightings: Sighting[] = [];
  const taken = new Set<Section>();
  for (const [index, section] of sections.entries()) {
    if (taken.has(section)) continue;
    const declaration = headings.get(section);
    const own = declaration ? extentOf(sections, index, ({ title }) => !LABEL.test(title)) : [section];
    for (const each of own) taken.add(each);
    const subject = declaration?.steps.at(-1);
    const inner = own.flatMap((each) => [...blocksOf(each, subject), ...linesOf(each, subject)]);
    if (!declaration) {
      sightings.push(...inner);
      continue;
    }
    const body = textOf(extentOf(sections, index, isApi));
    const last = sightings.at(-1);
    if (last?.isHeading && isOverload(last, section, declaration)) {
      sightings.splice(-1, 1, { ...last, declarations: [...last.declarations, declaration], body });
      continue;
    }
    const about = { section, isHeading: true, start: section.start, body, ...qualifiedBy(section.ids, declaration) };
    // Under a generator's entry, blocks are examples, but for one that mkdocstrings puts first.
    const first = section.blocks[0];
    const opening =
      first && withoutAnchors(section.body).trimStart().startsWith('```') && !declaration.parameters
        ? readBlock(first.code, undefined)
        : [];
    const signed = about.qualified
      ? [
          ...named(opening, declaration.steps.at(-1)).map(
            (each): Sighting => ({ ...about, qualified: undefined, declarations: [each] }),
          ),
          ...inner.filter(({ qualified }) => qualified),
        ]
      : inner;
    const [heading, ...others] = withSignatures({ ...about, declarations: [declaration] }, signed);
    const isBareWord =
      heading.declarations[0] === declaration && !isApi(section) && !/^[a-z]+[A-Z]/.test(section.title);
    sightings.push(...(isBareWord ? [] : [heading]), ...others);
  }
  return sightings;
}
