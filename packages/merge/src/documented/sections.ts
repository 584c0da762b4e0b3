import { type CodeBlock, percentDecoded, plainText, scanMarkdown } from '@seekers/core/internal';

const ANCHOR = /<a (?:id|name)="([^"]*)"><\/a>/g;
/** A code span, with nothing after it but labels or an aside. */
const CODE_HEADING = /^\[?(`+) ?([^`].*?) ?\1(?!`)(?:\]\([^)]*\))?(?:$| ?[^\w`\s.(]| \(| Alias)/;

/** A heading, and the text up to the next. */
export interface Section {
  readonly level: number;
  readonly title: string;
  /** The code that the heading consists of, if it does. */
  readonly code: string | undefined;
  readonly ids: readonly string[];
  readonly parent: Section | undefined;
  readonly start: number;
  readonly bodyStart: number;
  readonly body: string;
  readonly blocks: readonly CodeBlock[];
}

export function withoutAnchors(markdown: string): string {
  return markdown.replace(ANCHOR, '');
}

export function idsIn(markdown: string): string[] {
  return [...markdown.matchAll(ANCHOR)].map(([, id = '']) => percentDecoded(id));
}

/** The first has level 0, and holds what comes before any heading. */
export function sectionsOf(markdown: string): Section[] {
  const { headings, codeBlocks } = scanMarkdown(markdown);
  const above: Section[] = [];
  let nextBlock = 0;
  return [{ level: 0, text: '', start: 0, end: 0 }, ...headings].map(({ level, text, start, end }, index) => {
    const stop = headings[index]?.start ?? markdown.length;
    const firstBlock = nextBlock;
    while ((codeBlocks[nextBlock]?.start ?? stop) < stop) nextBlock++;
    while ((above.at(-1)?.level ?? -1) >= level) above.pop();
    const bare = withoutAnchors(text).trim();
    const section = {
      level,
      title: plainText(bare).replace(/\\(?=[[\]])/g, ''),
      code: CODE_HEADING.exec(bare)?.[2],
      ids: idsIn(text),
      parent: above.at(-1),
      start,
      bodyStart: end,
      body: markdown.slice(end, stop),
      blocks: codeBlocks.slice(firstBlock, nextBlock),
    };
    above.push(section);
    return section;
  });
}

/** The headings above a section, nearest first. */
export function ancestorsOf({ parent }: Section): Section[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}
