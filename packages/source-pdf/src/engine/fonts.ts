import type { Font } from '../page/page.js';

const MONO =
  /mono(?!type)|courier|consol|menlo|monaco|typewriter|code|^(?:cm|sf|ec|lm)\w{0,3}tt|x?txtt|t1xtt|nimbusmon|fixed/i;
const BOLD = /bold|black|heavy|demi|-medi(?:ital)?$|^(?:cm|sf|ec)(?:ss)?(?:bx|b\d|sx)|-b[di]?$/i;
const ITALIC = /ital|obli|slant|^(?:cm|sf|ec)(?:bx)?(?:ti|sl|it)|-(?:bold)?it$/i;
const MATH = /^(?:cm(?:mi|b?sy|ex)|ms[ab]m|eu[fsr]m|r?[tp]x(?:mi|sy|ex))|math|symbol|dingbat|w\w+dings|awesome|icon/i;
/** Their glyphs are corners and strokes. */
const DRAWING = /^(?:l?circlew?|linew?)10$/i;
const TELLING = [...Array(128).keys()].filter((code) => /[\w.,:;]/.test(String.fromCharCode(code)));
const NARROW = /[iljtfr.,:;I]/;
const WIDE = /[abdeghkmnopqsuwA-HK-Z]/;

/** What pdf.js tells of a font. */
export interface FontFace {
  readonly name?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly vertical?: boolean;
  readonly isType3Font?: boolean;
  readonly fontMatrix?: readonly number[];
  readonly bbox?: readonly number[];
}

/** A font as one page uses it. */
export class Typeface {
  readonly font: Font;
  readonly isVertical: boolean;
  readonly isDrawing: boolean;
  /** Turns a glyph's width into a part of the font's size. */
  readonly unit: number;
  /** The height of its type at size 1. A bitmap font's size says nothing without it. */
  readonly em: number;
  /** Of the ASCII glyphs that were seen, by their code. */
  readonly widths = new Float32Array(128);

  readonly #isBitmap: boolean;

  constructor({ name: full = '', bold, italic, vertical, isType3Font, fontMatrix, bbox }: FontFace) {
    const name = full.replace(/^[A-Z]{6}\+/, '').replace(/^Type3$/, '');
    const isMath = MATH.test(name);
    const isItalic = !isMath && (Boolean(italic) || ITALIC.test(name));
    this.font = { name, isMono: undefined, isBold: Boolean(bold) || BOLD.test(name), isItalic, isMath };
    this.isVertical = Boolean(vertical);
    this.isDrawing = DRAWING.test(name);
    this.unit = fontMatrix?.[0] ?? 0.001;
    const height = Math.abs(((bbox?.[3] ?? 0) - (bbox?.[1] ?? 0)) * (fontMatrix?.[3] ?? 0));
    // A font may hold nothing but a dash, which is flat at any size.
    const width = Math.abs(((bbox?.[2] ?? 0) - (bbox?.[0] ?? 0)) * this.unit);
    this.em = isType3Font && height > 0 && (Math.max(height, width) < 0.3 || height > 3) ? height : 1;
    this.#isBitmap = Boolean(isType3Font);
  }

  /** TeX's bitmap font of symbols has a minus in the place of the equals sign. It is known by its lack of other text. */
  get hasMinusForEquals(): boolean {
    const isSeen = (char: string): boolean => Boolean(this.widths[char.charCodeAt(0)]);
    return this.#isBitmap && !TELLING.some((code) => this.widths[code]) && ![...'()+'].some(isSeen) && isSeen('=');
  }

  /** Widths decide, where both narrow and wide letters were seen. Otherwise the name may. */
  settle(): void {
    const seen = TELLING.filter((code) => this.widths[code]);
    const widths = seen.map((code) => this.widths[code] ?? 0);
    const letters = String.fromCharCode(...seen);
    if (Math.max(...widths) > Math.min(...widths) * 1.05) this.font.isMono = false;
    else if (MONO.test(this.font.name)) this.font.isMono = true;
    else if (NARROW.test(letters) && WIDE.test(letters) && letters.length > 3) this.font.isMono = true;
  }
}
