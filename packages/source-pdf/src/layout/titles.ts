const COUNTED = 'one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\\w+teen|(?:twenty|thirty)\\w*';
const DIVISION = '(?:chapter|appendix|part|section|kapitel|chapitre|capítulo)';

/** What stands before a title: `2.1`, `A.`, `Chapter 3`. */
export const NUMBERING = new RegExp(
  String.raw`^(?:${DIVISION} (?:[\divxlc]+|[a-z]|${COUNTED})\b[.:]?|\d+(?:\.\d+)*\.?(?= |\P{ASCII})|[A-Z](?:\.\d+)+\.?|(?:[A-Z]|[IVX]+)\.(?= )|第.{1,5}[章部節节]) ?`,
  'iu',
);

/** A line above a chapter's title that only numbers it. */
export const LABEL = new RegExp(
  String.raw`^(?:${DIVISION} ?)?(?:\d{1,3}|[ivxlc]{1,5}|[a-z]|${COUNTED}|第.{1,5}[章部])?\.?$`,
  'iu',
);

/** For comparing the titles of the outline with those on the page. */
export function lettersOf(text: string): string {
  return (
    text
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, '') || text.replace(/\s+/g, '')
  );
}

/** A title's letters with its number and without. */
export function spellingsOf(text: string): string[] {
  return [...new Set([text, text.replace(NUMBERING, ''), text.replace(/^[A-Z] /, '')])].map(lettersOf).filter(Boolean);
}
