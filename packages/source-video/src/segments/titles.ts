import { joinWords } from '../transcript/markup.js';
import type { Term } from './terms.js';

const MAX_PHRASES = 3;

interface Phrase {
  readonly terms: readonly Term[];
  count: number;
}

/** Single terms and pairs, by their stems. */
function phrasesOf(terms: readonly Term[]): Map<string, Phrase> {
  const phrases = new Map<string, Phrase>();
  const note = (key: string, own: readonly Term[]): void => {
    const phrase = phrases.get(key) ?? { terms: own, count: 0 };
    phrases.set(key, phrase);
    phrase.count++;
  };
  terms.forEach((term, at) => {
    note(term.stem, [term]);
    const before = term.isJoined ? terms[at - 1] : undefined;
    if (before && before.stem !== term.stem) note(`${before.stem} ${term.stem}`, [before, term]);
  });
  return phrases;
}

/** For each part of a video, the phrases that it uses most and the other parts least. Empty for a part with no terms. */
export function keyPhrases(parts: readonly (readonly Term[])[]): string[] {
  const all = parts.map(phrasesOf);
  const spread = new Map<string, number>();
  for (const phrases of all) for (const key of phrases.keys()) spread.set(key, (spread.get(key) ?? 0) + 1);

  return all.map((phrases) => {
    const ranking = [...phrases].map(([key, { terms, count }]) => {
      const weight = terms.length === 1 ? 1 : count > 1 ? 2.2 : 0.9;
      return { terms, worth: weight * count * Math.log(1 + all.length / (spread.get(key) ?? 1)) };
    });
    const [chosen, used] = [[] as string[], new Set<string>()];
    for (const { terms } of ranking.sort((a, b) => b.worth - a.worth)) {
      if (chosen.length === MAX_PHRASES) break;
      if (terms.some(({ stem }) => used.has(stem))) continue;
      for (const { stem } of terms) used.add(stem);
      // A capital that only opens a sentence goes, and those of `useState` and `JSON` stay.
      chosen.push(joinWords(terms.map(({ word }) => (/^\p{Lu}\p{Ll}+$/u.test(word) ? word.toLowerCase() : word))));
    }
    return chosen.join(', ').replace(/^\p{Ll}+(?=[, ]|$)/u, (word) => word.charAt(0).toUpperCase() + word.slice(1));
  });
}
