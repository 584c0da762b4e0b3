import { scoreCode } from '@seekers/core';
import { readsAsProse } from '@seekers/core/internal';
import { indentOf, isTight, type Line, sharesPanel, stepBetween } from '../layout/flow.js';
import { isNear } from '../page/geometry.js';
import { shareOf } from '../page/tally.js';
import type { Finder, Style } from './block.js';
import { fitsInListing } from './code-lines.js';
import { codeBlock } from './code-text.js';
import { markerOf } from './markers.js';
import { straightened } from './typography.js';

const MAX_LINES = 400;
const STATEMENTS = [
  /^(?:\$ [\w./]|>>> |#include\b|#!\/|@\w+(?:\(|$)|<\/?[a-z][\w:-]*[ >])/,
  /[{]$|^[\])}]+[;,)]*$|^\} ?(?:else|catch|finally|while)|[)\]"'+\d];$|^(?:return|break|continue)\b.*;$/,
  /^(?:async )?(?:def|class|function|func|fn) \w+ ?[(:{]|^(?:from [\w.]+ )?import [\w.{*"][^,]*(?:, \w+)*$/,
  /^(?:if|elif|else|for|while|with|try|except|finally)\b(?: .*[()[\]=<>_.].*| \w+ in \w+| \w+)?:$/,
  /^(?:(?:const|let|var|int|val) )?[A-Za-z_$][\w.$[\]"']* ?(?:[-+*:]?=|<-) ?[^\s=]/,
  /^(?:await |return |raise |yield )?[A-Za-z_$][\w.$]*\(.*[(),]$|^return \S+(?: [-+*/] \S+)*$/,
  /^"[^"]+": |^(?:SELECT|FROM|WHERE|INSERT INTO|CREATE TABLE|GROUP BY|ORDER BY) /,
  /^(?:sudo |apt(?:-get)? |pip3? |npm |git |docker |curl )(?:install|run|clone|apt|-)/,
];

function isStatement({ text }: Line): boolean {
  const code = straightened(text);
  return (
    text.length < 200 &&
    STATEMENTS.some((pattern) => pattern.test(code)) &&
    !readsAsProse(code.replace(/".*"|(?:#|\/\/).*/g, ''))
  );
}

function isProse(line: Line): boolean {
  if (line.words.some(({ font }) => font.isMath)) return true;
  if (isStatement(line) || fitsInListing(line)) return false;
  return (
    markerOf(line) !== undefined || readsAsProse(line.text) || /^\p{Lu}\p{Ll}* .*\p{Ll}[.:]$|[。：]$/u.test(line.text)
  );
}

/** The lines from `at` that could be one listing. After a blank line, only a statement goes on with it. */
function candidates(lines: readonly Line[], at: number, { leading }: Style): Line[] {
  const own: Line[] = [];
  for (let line = lines[at]; line && own.length < MAX_LINES && !isProse(line); line = lines[at + own.length]) {
    const [first, above] = [own[0], own.at(-1)];
    if (first && above) {
      const step = stepBetween(above, line);
      const isClose = step !== undefined && isTight(above, line, leading + 0.2);
      const isInside = isStatement(line) || fitsInListing(line) || indentOf(line) > indentOf(first) + 2;
      if (
        !sharesPanel(above, line) ||
        !isNear(line.size, first.size, 0.12 * line.size) ||
        indentOf(line) < indentOf(first) - 2
      )
        break;
      if (!isClose && !(isInside && (step ?? 0) < 3.2 * leading)) break;
    }
    own.push(line);
  }
  return own;
}

/** Code in the font of the text: set off by its indentation or a panel, or else known by its syntax alone. */
export const codeByLook: Finder = (lines, at, style) => {
  const first = lines[at];
  if (!first || first.words.some(({ font }) => font.isMono && style.method === 'all')) return undefined;
  const mayOpen =
    isStatement(first) ||
    fitsInListing(first) ||
    (first.words.length < 6 && /[:{(]$/.test(first.text) && /^[a-z]/.test(first.text));
  const own = mayOpen ? candidates(lines, at, style) : [];
  const statements = own.filter(isStatement).length;
  if (own.length === 0) return undefined;

  const around = lines[at - 1] ?? lines[at + own.length];
  const isSetOff =
    first.panel !== undefined ||
    indentOf(first) > Math.min(around ? indentOf(around) : 0, 40) + Math.max(first.size, style.paragraphIndent + 2);
  const method = isSetOff && style.method !== 'pattern' ? 'indent' : 'pattern';
  if (style.method === 'indent' && method !== 'indent') return undefined;
  const block = codeBlock(
    [first, ...own.slice(1)],
    method,
    style.isTypewritten || own.every(({ words }) => words[0]?.font.isMono),
  );
  const share = shareOf(
    own.filter((line) => !fitsInListing(line)),
    isStatement,
  );
  const isKnown = scoreCode(block.code).language !== null;
  // Where code has a font of its own, text without it needs stronger signs.
  const isDoubtful = style.hasCodeFont && style.method === 'all';
  const isCode = isDoubtful
    ? isKnown && statements > 1 && share >= 0.5
    : method === 'indent'
      ? share >= 0.34 || (isKnown && own.length > 1)
      : (statements > 1 && share >= 0.6) || (isKnown && (share >= 0.4 || own.length > 2));
  return isCode ? { block, end: at + own.length } : undefined;
};
