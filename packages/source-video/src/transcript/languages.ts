import type { TranscriptKind } from '../video.js';

const NAMED = 'en es fr de it pt ru ja ko zh ar hi nl pl tr uk sv vi id'.split(' ');
const KINDS: readonly TranscriptKind[] = ['manual', 'automatic', 'translated'];

/** Captions that could be had. */
export interface Offer {
  /** Absent if they do not say. */
  readonly language: string | undefined;
  readonly kind: TranscriptKind;
}

/** `en` for `EN` and `eng`, `pt-br` for `pt_BR`. */
export function languageCode(tag: string): string {
  const code = tag.toLowerCase().replaceAll('_', '-');
  return /^[a-z]{3}$/.test(code) ? (Intl.getCanonicalLocales(code)[0] ?? code).toLowerCase() : code;
}

/** `de` for `german`. */
export function languageNamed(name: string): string | undefined {
  const names = new Intl.DisplayNames('en', { type: 'language' });
  return NAMED.find((code) => names.of(code)?.toLowerCase() === name);
}

/** Lower is better: the wanted languages in their order, each before its regional variants. */
function placeOf(language: string, wanted: readonly string[]): number {
  const code = languageCode(language);
  const places = wanted
    .map(languageCode)
    .map((each, at) =>
      each === code ? at : each.split('-')[0] === code.split('-')[0] ? at + 0.5 : Number.POSITIVE_INFINITY,
    );
  return Math.min(...places);
}

export function isWanted(language: string | undefined, wanted: readonly string[]): boolean {
  return language === undefined || Number.isFinite(placeOf(language, wanted));
}

/**
 * Best first: manual, automatic and translated ones in a wanted language. Then come those that are not translated, in
 * the language that is `spoken` and in any other.
 */
export function ranked<Each extends Offer>(offers: readonly Each[], wanted: readonly string[], spoken = ''): Each[] {
  const rankOf = ({ language, kind }: Offer): number => {
    const place = language === undefined ? wanted.length : placeOf(language, wanted);
    if (Number.isFinite(place)) return KINDS.indexOf(kind) * (wanted.length + 1) + place;
    const tier = (isWanted(language, [spoken]) ? 1 : 2) * KINDS.length + KINDS.indexOf(kind);
    return kind === 'translated' ? place : tier * (wanted.length + 1);
  };
  return offers.filter((offer) => Number.isFinite(rankOf(offer))).sort((a, b) => rankOf(a) - rankOf(b));
}
