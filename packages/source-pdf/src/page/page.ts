import { type Box, holds, middleOf } from './geometry.js';

export interface Font {
  /** Empty if it has none that holds from page to page. */
  readonly name: string;
  /** Unset if the page has too few of its glyphs to tell. Other pages then decide. */
  isMono: boolean | undefined;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  readonly isMath: boolean;
}

/** A place in the PDF. `y` is in the page's own coordinates, which run upward, and unset for its top. */
export interface Spot {
  readonly page: number;
  readonly y: number | undefined;
}

/** Glyphs that touch, in one font and one link. */
export interface Word {
  text: string;
  left: number;
  right: number;
  /** Of the baseline. */
  y: number;
  size: number;
  font: Font;
  /** How many space glyphs were set before it. Many typesetters set none. */
  spaces: number;
  link: string | Spot | undefined;
}

export interface Figure extends Box {
  /** The text within it. */
  readonly labels: string;
  /** Pixels to the point at which it loses nothing. */
  readonly scale: number;
}

/** Why a page gave no text, or not all of it. */
export type Fault = 'scanned' | 'garbled' | 'damaged';

/** What is on a page, before anything is known of the other pages. */
export interface Page {
  readonly number: number;
  readonly width: number;
  readonly height: number;
  /** The degrees by which it was turned to be read. */
  readonly rotation: number;
  /** Where its top edge lies in its own coordinates. */
  readonly ceiling: number;
  readonly fonts: readonly Font[];
  /** In the order in which they were set. */
  readonly words: readonly Word[];
  /** Runs of text at an angle to the rest, each as one word at its centre. */
  readonly asides: readonly Word[];
  /** Horizontal and vertical lines. */
  readonly rules: readonly Box[];
  /** Tinted or framed areas. */
  readonly panels: readonly Box[];
  readonly figures: readonly Figure[];
  readonly fault: Fault | undefined;
  /** Whether its text came from OCR, ours or the scanner's. */
  readonly isRecognised: boolean;
}

export function liesIn(word: Pick<Word, 'left' | 'right' | 'y' | 'size'>, box: Box): boolean {
  return holds(box, middleOf(word), word.y - 0.3 * word.size);
}
