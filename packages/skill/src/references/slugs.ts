import { slug } from 'github-slugger';

/** The anchor that GitHub gives a heading. The library's pattern covers all of Unicode, and is slow for ASCII. */
export function slugOf(words: string): string {
  return /^[ -~]*$/.test(words)
    ? words
        .toLowerCase()
        .replace(/[^\w -]+/g, '')
        .replaceAll(' ', '-')
    : slug(words);
}

/** Numbers the repeats among one file's slugs, as GitHub does. */
export function slugNumberer(): (slug: string) => string {
  const repeats = new Map<string, number>();
  return (base) => {
    let result = base;
    while (repeats.has(result)) {
      const number = (repeats.get(base) ?? 0) + 1;
      repeats.set(base, number);
      result = `${base}-${number}`;
    }
    repeats.set(result, 0);
    return result;
  };
}
