import type { Document } from '@seekers/core';
import { destination, groupBy } from '@seekers/core/internal';
import type { DocumentedApi } from './api.js';
import { readGenerated } from './generated.js';
import { deprecationOf, descriptionOf } from './prose.js';
import { ancestorsOf, sectionsOf } from './sections.js';
import type { Sighting } from './sighting.js';
import { readWritten } from './written.js';

/** These tell of what once was, of what may come, or of the project's own tools. */
const OTHER_TIMES =
  /(?:^|[^a-z])(?:change-?logs?|changes|history|news|releases?(?:[-_ ]?notes)?|what'?s[-_ ]?new|migrat(?:ions?[-_ ]guide|ing|e[-_ ](?:from|to))|migrations?(?=[-_ ](?:from|to|v?\d))|upgrad(?:e|ing)|blog|adrs?|archived?|contributing|rfcs?|proposals?|roadmap|versioned_docs|breaking[-_ ]changes)(?:$|[/.]|[-_ ](?:\d|v\d|from|to|in|guide))/i;
/** Headings under which a signature is not one of today's API. */
const OTHER_MATTERS =
  /^(?:Remov(?:ed|als)|No longer|Change ?log|Migrating|Upgrading|Breaking changes|What.s new|Roadmap|Planned|Propos(?:ed|als?)|Examples?|FAQ|Frequently asked)\b/i;

function wordsAbove({ section, isHeading }: Sighting, title: string): string[] {
  const titles = [...(isHeading ? [] : [section]), ...ancestorsOf(section)].map((each) =>
    each.title.replace(/\(.*/, ''),
  );
  return [...titles, title].flatMap(
    (each) =>
      each
        .match(/[\p{L}_$][\p{L}\p{N}_$]*/gu)
        ?.slice(0, 8)
        .reverse() ?? [],
  );
}

/** Offsets must be asked for in order. */
function lineCounter({ markdown, sourceFile }: Document): (offset: number) => number {
  let [at, line, pair] = [0, 1, -1];
  return (offset) => {
    for (let next = markdown.indexOf('\n', at); next !== -1 && next < offset; next = markdown.indexOf('\n', at))
      [at, line] = [next + 1, line + 1];
    while ((sourceFile?.lines[pair + 1]?.[0] ?? Number.POSITIVE_INFINITY) <= line) pair++;
    const [from, to] = sourceFile?.lines[pair] ?? [1, 1];
    return to + line - from;
  };
}

function locationOf({ origin, sourceFile }: Document, id: string | undefined, line: number): DocumentedApi['location'] {
  if (sourceFile?.path === origin) return { origin: `${origin}:${line}`, path: origin, line };
  return { origin: id ? `${origin}#${destination(id)}` : origin, ...(sourceFile && { path: sourceFile.path, line }) };
}

/** Overloads that stand apart, each with its own text, are one API. */
function joined(sightings: readonly Sighting[]): Sighting[] {
  const keyOf = ({ qualified, declarations: [{ steps }], section, isHeading }: Sighting): string =>
    qualified?.join('.') ?? `${(isHeading ? section.parent : section)?.start} ${steps.join('.')}`;
  return [...groupBy(sightings, keyOf).values()].map(([first, ...others]) => ({
    ...first,
    declarations: [...first.declarations, ...others.flatMap(({ declarations }) => declarations)],
    body: [first, ...others].map(({ body }) => body).join('\n\n# Overload\n\n'),
  }));
}

function isAboutToday({ section, isHeading, declarations: [{ steps }] }: Sighting): boolean {
  const above = [...(isHeading ? [] : [section]), ...ancestorsOf(section)];
  // A heading under a function may describe a callback that it takes.
  const parameters = /\(.*/.exec(above[0]?.title ?? '')?.[0].match(/[\w$]+/g);
  return (
    !(steps.length === 1 && parameters?.includes(steps[0] ?? '')) &&
    !above.some(({ title, code }) => !code && /^[A-Z]/.test(title) && OTHER_MATTERS.test(title))
  );
}

/** The APIs that one document declares. */
export function readApis(document: Document): DocumentedApi[] {
  const { markdown, title, path, origin, aliases, sourceFile } = document;
  const sections = sectionsOf(markdown);
  const generated = readGenerated(title, markdown, sections);
  const isHistory = OTHER_TIMES.test(path) || OTHER_TIMES.test(title);
  const sightings = joined(
    generated ?? readWritten(sections).filter((each) => each.qualified || (!isHistory && isAboutToday(each))),
  );
  const lists = sightings.flatMap(({ declarations }) =>
    declarations.flatMap(({ parameters }) => parameters?.length ?? []),
  );
  // Many authors write `name()` only to show that it is a function.
  const spellsOut = generated !== undefined || lists.filter(Boolean).length * 4 >= lists.length;
  const address = (sourceFile && aliases?.[0]) ?? origin;
  const lineAt = lineCounter(document);

  const apis = sightings
    .sort((a, b) => a.start - b.start)
    .map((sighting): DocumentedApi => {
      const { declarations, qualified, section, isHeading, start, body, id } = sighting;
      const [first] = declarations;
      const called = declarations.filter(({ parameters }) => parameters && (spellsOut || parameters.length > 0));
      const [main = { signature: first.signature }, ...overloads] = called.map(({ signature, parameters }) => ({
        signature,
        parameters,
      }));
      return {
        steps: qualified ?? first.steps,
        shownSteps: first.steps.length,
        kind: (declarations.find(({ parameters }) => parameters) ?? first).kind,
        isQualified: qualified !== undefined,
        isCopied: sighting.isCopied ?? false,
        isMember: first.isMember,
        hasHeading: isHeading,
        language: sighting.language,
        signatures: [main, ...overloads],
        context: qualified ? [] : wordsAbove(sighting, title),
        section: `${address} ${(isHeading ? section.parent : section)?.start}`,
        description: descriptionOf(body),
        deprecation: deprecationOf(
          `${isHeading ? markdown.slice(start, section.bodyStart) : ''} ${first.signature}`,
          body,
        ),
        place: { document: address, offset: start },
        location: locationOf(document, id ?? section.ids[0], lineAt(start)),
      };
    });
  // Copied, because a slice would keep the whole page in memory.
  return structuredClone(apis);
}
