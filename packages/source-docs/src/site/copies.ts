import { plainText } from '@seekers/core/internal';
import type { Fetcher } from '../crawl/fetcher.js';
import type { KeptPage } from '../crawl/ledger.js';

const COPY_NAME = /\/(?:all|print|single|full|book|[^/]*(?:single|one)[-_]?page[^/]*|llms-full)(?:\.\w+)?\/?$/i;
const MIN_LINE = 30;
/** What a copy may hold of its own: a title page, numbering, its own menus. */
const MAX_OWN_SHARE = 0.05;

function linesOf(markdown: string): string[] {
  const long = markdown.split('\n').filter((line) => line.length >= MIN_LINE);
  return long.map((line) => plainText(line).replace(/[^\p{L}]+/gu, '')).filter((line) => line.length >= MIN_LINE / 2);
}

function length(lines: ReadonlySet<string>): number {
  return [...lines].reduce((sum, line) => sum + line.length, 0);
}

/** Pages that only repeat several others in one piece. Name or size raises the suspicion; the text decides. */
export async function findAllInOneCopies(pages: readonly KeptPage[], fetcher: Fetcher): Promise<Set<KeptPage>> {
  const total = pages.reduce((sum, { facts }) => sum + facts.size, 0);
  const suspects = pages.filter(({ url, facts }) => facts.size > total * (COPY_NAME.test(url.pathname) ? 0.02 : 0.25));
  const copies = new Set<KeptPage>();
  const read = async ({ source }: KeptPage): Promise<string[]> => linesOf((await fetcher.content(source)).markdown);

  for (const suspect of suspects) {
    const own = new Set(await read(suspect));
    const allowance = length(own) * MAX_OWN_SHARE;
    let contributors = 0;
    for (const page of pages) {
      if (page === suspect || copies.has(page) || page.facts.size >= suspect.facts.size) continue;
      const lines = await read(page);
      // Pages that merely share their chrome with the suspect are not inside it.
      if (lines.filter((line) => own.delete(line)).length > lines.length / 2) contributors++;
    }
    if (contributors >= 2 && length(own) <= allowance) copies.add(suspect);
  }
  return copies;
}
