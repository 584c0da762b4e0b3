export type Categories = Readonly<Record<string, readonly string[]>>;

/** Words between single spaces, so that `getting-started` meets `Getting_Started`. */
function spaced(text: string): string {
  return ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `;
}

/** The category whose keywords fit best. Each counts the weights of the texts that have it, and `least` must be reached. */
export function bestCategory(
  texts: readonly (readonly [text: string, weight: number])[],
  categories: Categories,
  least: number,
): string | undefined {
  const fields = texts.map(([text, weight]) => [spaced(text), weight] as const);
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
  return scores.filter(({ score }) => score >= least).sort((a, b) => b.score - a.score)[0]?.name;
}
