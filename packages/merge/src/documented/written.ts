// Sphinx, mkdocstrings and people declare an API in a heading, in a block or on a line of its own.

import { inBlocks, LABEL } from './blocks.js';
import { type Declaration, readDeclaration } from './declaration.js';
import { inLines } from './lines.js';
import { type Section, withoutAnchors } from './sections.js';
import { extentOf, isSome, named, qualifiedBy, type Sighting, textOf } from './sighting.js';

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
    const { kind = 'name', steps = [], isMember, parameters } = headings.get(section) ?? {};
    return (
      kind !== 'name' ||
      parameters !== undefined ||
      steps.length > 1 ||
      isMember === true ||
      (steps.length > 0 && section.code !== undefined)
    );
  };
  const sightings: Sighting[] = [];
  const taken = new Set<Section>();
  for (const [index, section] of sections.entries()) {
    if (taken.has(section)) continue;
    const declaration = headings.get(section);
    const own = declaration ? extentOf(sections, index, ({ title }) => !LABEL.test(title)) : [section];
    for (const each of own) taken.add(each);
    const subject = declaration?.steps.at(-1);
    const inner = own.flatMap((each) => [...inBlocks(each, subject), ...inLines(each, subject)]);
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
    const opening = withoutAnchors(section.body).trimStart().startsWith('```') ? section.blocks[0]?.start : undefined;
    const signed = inner.filter(
      ({ qualified, start }) => !about.qualified || qualified || (start === opening && !declaration.parameters),
    );
    const [heading, ...others] = withSignatures({ ...about, declarations: [declaration] }, signed);
    const isBareWord =
      heading.declarations[0] === declaration && !isApi(section) && !/^[a-z]+[A-Z]/.test(section.title);
    sightings.push(...(isBareWord ? [] : [heading]), ...others);
  }
  return sightings;
}
