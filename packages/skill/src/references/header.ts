import { codeSpan, destination, escapeText, link, shorten } from '@seekers/core/internal';
import { relativePath, withFragment } from './links.js';
import type { Section } from './parse.js';
import type { Part, Reference } from './reference.js';

export const MAX_CONTENTS_BYTES = 3000;
export const MAX_PARTS_NOTE_BYTES = 1500;

export interface Listed {
  readonly section: Section;
  readonly fragment: string;
}

export function titleLine({ title, parts }: Reference, index: number): string {
  return `# ${escapeText(title.replace(/\s+/g, ' '))}${index > 0 ? ` (part ${index + 1} of ${parts.length})` : ''}`;
}

export function originLine({ origin }: Reference): string {
  if (origin === '') return '';
  return `Source: ${/^https?:\/\//.test(origin) ? `<${destination(origin)}>` : codeSpan(origin)}`;
}

export function partLabel({ opening }: Part, index: number): string {
  return `part ${index + 1}${opening ? `: ${shorten(opening, 40)}` : ''}`;
}

/** The first part leads to all the others if that is short. Otherwise a part leads to its neighbours. */
export function partsNote({ parts }: Reference, index: number): string {
  const here = parts[index];
  if (!here || parts.length === 1) return '';
  const linkTo = (part: Part, number: number): string =>
    link(partLabel(part, number), relativePath(here.path, part.path));
  const all = index === 0 ? `Continues in ${parts.map(linkTo).slice(1).join(', ')}.` : '';
  if (all && Buffer.byteLength(all) <= MAX_PARTS_NOTE_BYTES) return all;
  const [before, after] = [parts[index - 1], parts[index + 1]];
  return [before && `Follows ${linkTo(before, index - 1)}.`, after && `Continues in ${linkTo(after, index + 1)}.`]
    .filter(Boolean)
    .join(' ');
}

function contentsList(listed: readonly Listed[]): string {
  const levels: number[] = [];
  const lines = listed.map(({ section: { level, label, isApi }, fragment }) => {
    while ((levels.at(-1) ?? 0) >= level) levels.pop();
    const text = isApi ? codeSpan(shorten(label, 80)) : escapeText(shorten(label, 80));
    return `${'  '.repeat(levels.push(level) - 1)}- [${text}](${withFragment('', fragment)})`;
  });
  return `**Contents**\n\n${lines.join('\n')}`;
}

/** As many levels of headings as fit. If even the first few are too many, an even sample of them. */
export function contents(all: readonly Listed[]): string {
  const fits = (listed: readonly Listed[]): boolean =>
    listed.length <= 80 && Buffer.byteLength(contentsList(listed)) <= MAX_CONTENTS_BYTES;
  let chosen: readonly Listed[] = [];
  for (let level = 1; level <= 6 && chosen.length < all.length; level++) {
    const deeper = all.filter(({ section }) => section.level <= level);
    if (fits(deeper)) chosen = deeper;
    else if (chosen.length >= 3) break;
    else {
      const shallow = new Set(chosen);
      const sample = (step: number): Listed[] =>
        deeper.filter((each, index) => shallow.has(each) || index % step === 0);
      let step = Math.max(2, Math.ceil(deeper.length / 80));
      while (step < deeper.length && !fits(sample(step))) step++;
      return contentsList(sample(step));
    }
  }
  return chosen.length > 0 ? contentsList(chosen) : '';
}
