import { SeekersError } from '@seekers/core';
import { counted } from '@seekers/core/internal';

type Range = readonly [first: number, last: number];

/** `10-40`, `3,7-9`, or `100-` for all from there. Nothing means every page. */
export function parseRanges(text = '1-'): Range[] {
  return text.split(',').map((part) => {
    const [, first, dash, last] = /^\s*(\d+)\s*(?:([-–])\s*(\d*))?\s*$/.exec(part) ?? [];
    const range = [Number(first), dash ? Number(last || Number.POSITIVE_INFINITY) : Number(first)] as const;
    if (range[0] >= 1 && range[0] <= range[1]) return range;
    throw new SeekersError('config', `"${text}" is no range of pages.`, {
      hint: 'Count from 1, as in 10-40, 3,7-9 or 100-.',
    });
  });
}

/** The numbers of the wanted pages that exist, in order. */
export function selectPages(text: string | undefined, count: number, label: string): number[] {
  const ranges = parseRanges(text);
  const pages = Array.from({ length: count }, (_, index) => index + 1).filter((page) =>
    ranges.some(([first, last]) => page >= first && page <= last),
  );
  if (pages.length > 0) return pages;
  throw new SeekersError('config', `${label} has ${counted(count, 'page')}, and none of them is in ${text}.`);
}

/** `page 3`, `pages 3-5, 9`. */
export function describePages(pages: readonly number[]): string {
  const runs: [number, number][] = [];
  for (const page of pages) {
    const run = runs.at(-1);
    if (run && page <= run[1] + 1) run[1] = page;
    else runs.push([page, page]);
  }
  const list = runs.slice(0, 12).map(([first, last]) => (first === last ? first : `${first}-${last}`));
  return `page${new Set(pages).size === 1 ? '' : 's'} ${list.join(', ')}${runs.length > list.length ? ', …' : ''}`;
}
