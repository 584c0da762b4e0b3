import { plainText, sha256 } from '@seekers/core/internal';
import type { Element } from 'domhandler';
import type { Block } from '../convert/flow.js';
import { lineage, parentOf } from '../html/tree.js';
import type { Piece } from './page.js';

const EDGE = 30;
const MAX_PIECES = 400;
const SHORT = 300;
/** What a site asks of its readers, under a heading, at the foot of each page. */
const PLEA = /helpful|useful|feedback|newsletter|subscribe|sponsor|share this|edit this|improve this|\?(?:<|$)/i;
const CODE_OR_FOOTNOTE = /```|<a id="[^"]*(?:\bfn|ftn|footnote)/;
const LINK_LABEL = /\[((?:[^[\]\\]|\\.)*)\]\(/g;

const IMAGE = /!\[[^[\]]*\]\(([^()]*)\)/g;
const DATED = /update|modified|generated|©|copyright/i;
const DATE = /\d+|\b(?:Jan|Feb|Ma[ry]|Apr|Ju[nl]|Aug|Sep|Oct|Nov|Dec|(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun))[a-z]*/g;

interface Stretch {
  readonly blocks: [Block, ...Block[]];
  readonly start: number;
  end: number;
  readonly outside: boolean;
  readonly region: Element | undefined;
}

function hash(text: string): string {
  return sha256(text).slice(0, 12);
}

/** The same footer bears another date on each page. */
function withoutDate(words: string): string {
  if (words.length > SHORT) return words;
  const rest = words.replace(DATE, '');
  return DATED.test(words) || (/\b\d{4}\b/.test(words) && !/\p{L}/u.test(rest)) ? rest : words;
}

/** The element around the page's first heading, its longest paragraph and all its code, and those above it. */
function coreLineage(blocks: readonly Block[]): Element[] {
  const longest = blocks.reduce<Block | undefined>(
    (best, block) => (block.kind === 'text' && block.markdown.length > (best?.markdown.length ?? 0) ? block : best),
    undefined,
  );
  const heading = blocks.find(({ kind }) => kind === 'heading');
  const isCode = ({ kind }: Block): boolean => kind === 'code';
  const solid = [heading, longest, blocks.find(isCode), blocks.findLast(isCode)];
  const [first = [], ...others] = solid.flatMap((block) => (block?.source ? [lineage(block.source).slice(1)] : []));
  return first.filter((element) => others.every((line) => line.includes(element)));
}

/** Inside marked content, blocks count as one when they share an element below the core, as those of a section do. */
function stretchesOf(blocks: readonly Block[], marked: boolean): Stretch[] {
  const lineageOfCore = coreLineage(blocks);
  const core = new Set(lineageOfCore);
  const stretches: Stretch[] = [];
  let start = 0;
  for (const block of blocks) {
    let region: Element | undefined;
    let joint = block.source;
    while (joint && !core.has(joint)) [region, joint] = [joint, parentOf(joint)];
    const end = start + block.markdown.length;
    const last = stretches.at(-1);
    if (marked && region && last?.region === region) {
      last.blocks.push(block);
      last.end = end;
    } else stretches.push({ blocks: [block], start, end, region, outside: joint !== lineageOfCore[0] });
    start = end + 2;
  }
  return stretches;
}

/** Pages share real content too. Within the core, whatever is technical or has a heading of its own is taken for that. */
function isNeverChrome({ blocks, start, end, outside }: Stretch, marked: boolean): boolean {
  const has = (pattern: RegExp): boolean => blocks.some(({ markdown }) => pattern.test(markdown));
  if (has(CODE_OR_FOOTNOTE)) return true;
  if (outside && !marked) return false;
  const isSection =
    blocks.length > 1 && blocks.some(({ kind }) => kind === 'heading') && (end - start > 2 * SHORT || !has(PLEA));
  const isTechnical = ({ kind, markdown }: Block): boolean =>
    (kind === 'table' && !markdown.includes('](')) ||
    /(?<!\[)`[^`]+`(?!\])/.test(markdown.replace(LINK_LABEL, '')) ||
    (marked && kind === 'quote');
  return isSection || blocks.some(isTechnical);
}

function toPiece({ blocks, start, end, outside }: Stretch): Piece {
  const markdown = blocks.map((block) => block.markdown).join('\n');
  const words = plainText(markdown)
    .replace(/[\s|*-]+/g, ' ')
    .trim();
  const labels = [...markdown.matchAll(LINK_LABEL)].map(([, label = '']) => plainText(label));
  const isLinks = labels.length > 0 && labels.join(' ').length >= words.length * 0.5;
  const [{ kind, source }] = blocks;
  const isHeading = kind === 'heading' && blocks.length === 1;
  const place = (source ? lineage(source) : []).map(({ name, attribs }) => `${name}.${attribs.class ?? ''}`).join();
  const pictures = [...markdown.matchAll(IMAGE)].map(([, url]) => url);
  const firstWord = words.split(' ')[0] ?? '';
  return {
    start,
    end,
    print: hash((isHeading ? words : withoutDate(words)) + pictures.join()),
    stencil:
      isLinks && !isHeading && words.length <= SHORT && isTrail(kind, words) ? hash(place + firstWord) : undefined,
    role: isHeading
      ? markdown.startsWith('# ')
        ? 'title'
        : 'heading'
      : isLinks && labels.length >= 3
        ? 'menu'
        : 'text',
    outside,
    isPlain: !isHeading && labels.length === 0 && pictures.length === 0 && !PLEA.test(words) && !DATED.test(words),
  };
}

/** "See also: …" and "Defined in: …" repeat their opening too, but are content. */
function isTrail(kind: Block['kind'], words: string): boolean {
  return kind !== 'quote' && /[»›→←«‹>]| \/ |\b(?:next|prev(?:ious)?|up|home|back)\b/i.test(words);
}

/** The stretches of a page that are worth comparing with other pages: its edges, and what lies outside its core. */
export function piecesOf(blocks: readonly Block[], marked: boolean): Piece[] {
  const stretches = stretchesOf(blocks, marked);
  const isCandidate = (stretch: Stretch, index: number): boolean =>
    index < EDGE ||
    index >= stretches.length - EDGE ||
    (!marked && (stretch.outside || stretch.blocks[0].kind === 'list'));
  const candidates = stretches.filter(
    (stretch, index) => isCandidate(stretch, index) && !isNeverChrome(stretch, marked),
  );
  candidates.splice(MAX_PIECES / 2, Math.max(candidates.length - MAX_PIECES, 0));
  // No site repeats more than a menu's worth, and hashing a whole page would double the cost of reading it.
  return candidates.filter(({ start, end }) => end - start < (marked ? 4000 : 400_000)).map(toPiece);
}
