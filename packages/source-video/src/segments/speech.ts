import { joinWords } from '../transcript/markup.js';
import type { Caption } from '../video.js';

/** The last word of a rolling caption is timed to last until the next. */
const MAX_WORD_S = 0.6;
/** In characters. */
const PARAGRAPH = { least: 150, usual: 450, most: 900 };

function endsSentence({ text }: Caption): boolean {
  return /(?<!\b(?:e\.g|i\.e|vs|Mrs?|Dr))[.!?…。！？]["”')\]]?$/.test(text.slice(-8));
}

function pauseBetween(before: Caption, { start }: Caption): number {
  const lastWord = before.words?.at(-1)?.start ?? Number.POSITIVE_INFINITY;
  return Math.max(start - Math.min(before.end, lastWord + MAX_WORD_S), 0);
}

/** How good a place to cut lies before each caption: 1 for a sentence's end, and up to 1 for a pause. */
export function breaksOf(captions: readonly Caption[]): number[] {
  return captions.map((caption, at) => {
    const before = captions[at - 1];
    return before ? Number(endsSentence(before)) + Math.min(pauseBetween(before, caption) / 2, 1) : 0;
  });
}

/** The words as they are, parted at changes of speaker, at pauses and between sentences. */
export function paragraphsOf(captions: readonly Caption[]): string[] {
  const hasStops = captions.filter(endsSentence).length > captions.length / 20;
  const paragraphs: string[][] = [];
  let length = 0;
  captions.forEach((caption, at) => {
    const before = captions[at - 1];
    const pause = before ? pauseBetween(before, caption) : 0;
    const isEnd = before && (hasStops ? endsSentence(before) : pause > 0.4);
    const isNewSpeaker = /^(?:>>|[-–] |\p{Lu}[\p{L}.]*(?: \p{Lu}[\p{L}.]*){0,2}: )/u.test(caption.text);
    if (
      !before ||
      isNewSpeaker ||
      length > PARAGRAPH.most ||
      (isEnd && length > (pause > 1.5 ? PARAGRAPH.least : PARAGRAPH.usual))
    ) {
      paragraphs.push([]);
      length = 0;
    }
    paragraphs.at(-1)?.push(caption.text);
    length += caption.text.length;
  });
  return paragraphs.map(joinWords);
}
