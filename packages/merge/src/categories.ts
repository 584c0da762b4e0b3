import type { Document } from '@seekers/core';

type Categories = Readonly<Record<string, readonly string[]>>;

/** Words between single spaces, so that `getting-started` meets `Getting_Started`. */
function spaced(text: string): string {
  return ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `;
}

/** The category whose keywords fit best: in the path above all, then the title, then the headings. */
export function categoryOf({ path, title, markdown }: Document, categories: Categories): string | undefined {
  const headings = markdown.match(/^#{2,3} .*/gm) ?? [];
  const fields = [
    [spaced(path.replace(/\.md$/, '')), 3],
    [spaced(title), 2],
    [spaced(headings.join(' ')), 1],
  ] as const;
  const worth = (keyword: string): number => {
    // A keyword may be the start of a word, unless it is as short as `if` or `api`.
    const word = spaced(keyword);
    const sought =
      word.length > 5 && !/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(word)
        ? word.trimEnd()
        : /^[ -~]*$/.test(word)
          ? word
          : word.trim();
    return word.trim() === ''
      ? 0
      : fields.reduce((sum, [text, weight]) => sum + (text.includes(sought) ? weight : 0), 0);
  };
  const scores = Object.entries(categories).map(([name, keywords]) => ({
    name,
    score: keywords.reduce((sum, each) => sum + worth(each), 0),
  }));
  return scores.filter(({ score }) => score >= 2).sort((a, b) => b.score - a.score)[0]?.name;
}
