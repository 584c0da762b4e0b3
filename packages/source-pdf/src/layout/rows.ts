import type { Box } from '../page/geometry.js';
import type { Run } from '../page/runs.js';

export function isRuledBetween(above: Run, below: Run, rules: readonly Box[]): boolean {
  const isBetween = ({ top, bottom }: Box): boolean =>
    top > above.y + 0.05 * above.size && bottom < below.y - 0.4 * below.size;
  return rules.some((rule) => isBetween(rule) && rule.left < below.right && rule.right > below.left);
}

/**
 * Gathers a table's lines into rows. Rules decide if most rows have one. Otherwise rows lie further apart than the
 * lines of a cell, or, if all are evenly spaced, each starts with text in the first column.
 */
export function groupRows<Line extends Run>(
  lines: readonly Line[],
  startsRow: (line: Line, at: number) => boolean,
  rules: readonly Box[],
): Line[][] {
  const steps = lines.map((line, at) => (line.y - (lines[at - 1]?.y ?? Number.NaN)) / line.size);
  const ruled = lines.map((line, at) => at > 0 && isRuledBetween(lines[at - 1] ?? line, line, rules));
  const starts = lines.map(startsRow);
  const plain = steps.filter((step, at) => step > 0 && !ruled[at]);
  const widest = Math.max(...plain);
  const ruleCount = ruled.filter(Boolean).length;
  const isAllRuled = ruleCount > 1 && ruleCount >= 0.45 * (starts.filter(Boolean).length - 1);
  // Cells that are centred in their row put lines half a step apart.
  const wrapped = Math.min(...plain.filter((step) => step > 0.85));
  const isInterleaved = plain.some((step) => step <= 0.85);
  const isSpacedOut =
    widest > wrapped + 0.12 &&
    plain.filter((step) => step > wrapped + 0.12).length >= 0.5 * (starts.filter(Boolean).length - 2 - ruleCount);

  const rows: Line[][] = [];
  lines.forEach((line, at) => {
    const step = steps[at] ?? 0;
    const bySpace = isSpacedOut
      ? step > wrapped + 0.12
      : step > 0.85 && (starts[at] || (isInterleaved && (steps[at + 1] ?? 1) <= 0.85));
    // A step that is not positive leads to the next page.
    if (at === 0 || ruled[at] || (step > 0 ? !isAllRuled && bySpace : starts[at])) rows.push([line]);
    else rows.at(-1)?.push(line);
  });
  return rows;
}
