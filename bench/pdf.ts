import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type CodeSample, scoreCode } from '../packages/core/src/index.js';
import { root } from '../scripts/setup.js';
import { debianFolder } from './corpus.js';
import { type Cost, compare, measure, report, show } from './measure.js';

const PAGES = { reference: 261, refman: 2415 };

/** Timed on its first run, so that compiling its patterns counts. */
function scoringSeconds(skill: string): number {
  const samples: CodeSample[] = JSON.parse(readFileSync(join(skill, 'references/pdf/code_samples.json'), 'utf8'));
  const start = performance.now();
  for (const { code } of samples) scoreCode(code);
  return (performance.now() - start) / 1000;
}

export async function pdf(cli: string, scratch: string, env: NodeJS.ProcessEnv): Promise<void> {
  const reference = debianFolder('debian-reference-en', '/usr/share/debian-reference/debian-reference.en.pdf');
  const refman = debianFolder('r-doc-pdf', '/usr/share/R/doc/manual/fullrefman.pdf');
  const skill = join(scratch, 'book');
  const create = (file: string) => (): Promise<Cost> => {
    rmSync(skill, { recursive: true, force: true });
    return measure([cli, 'create', file, '--output', skill], env);
  };
  const { large } = await compare(3, { large: create(refman) });
  const { bare, small } = await compare(7, {
    bare: () => measure([join(root, 'bench', 'pdfjs.js'), reference], env),
    small: create(reference),
  });
  show('getTextContent alone', bare);
  show('create, Debian Reference', small);
  show('create, fullrefman.pdf', large);
  report('create against getTextContent', small.seconds / bare.seconds, 1.3, '×');
  report('scoring, of the whole time', (100 * scoringSeconds(skill)) / small.seconds, 2, '%');
  report('fullrefman.pdf, peak memory', large.megabytes, 600, 'MB');
  report('fullrefman.pdf, cost per page', large.seconds / PAGES.refman / (small.seconds / PAGES.reference), 1.5, '×');
}
