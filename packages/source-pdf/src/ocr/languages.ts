import { copyFileSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SeekersError } from '@seekers/core';
import { locateModule, sha256 } from '@seekers/core/internal';

function dataOf(language: string): string {
  const own = join(process.env.TESSDATA_PREFIX ?? '', `${language}.traineddata`);
  if (process.env.TESSDATA_PREFIX && existsSync(own)) return own;
  const manifest = locateModule(`@tesseract.js-data/${language}/package.json`, import.meta.url);
  if (manifest) return join(dirname(manifest), '4.0.0_best_int', `${language}.traineddata.gz`);
  throw new SeekersError('config', `There is no OCR data for the language "${language}".`, {
    hint: `Run \`npm install @tesseract.js-data/${language}\`, or set TESSDATA_PREFIX to a folder that holds ${language}.traineddata.`,
  });
}

/** What Tesseract needs to start. */
export interface OcrSetup {
  readonly module: string;
  readonly languages: readonly string[];
  readonly folder: string;
}

/** Tesseract takes all languages from one folder, so they are copied to one in the cache. Nothing is downloaded. */
export function prepareOcr(languages: readonly string[], cacheDir: string): OcrSetup {
  const module = locateModule('tesseract.js', import.meta.url);
  if (!module) {
    throw new SeekersError('config', 'OCR needs tesseract.js, which is not installed.', {
      hint: 'Run `npm install tesseract.js @tesseract.js-data/eng`.',
    });
  }
  const files = languages.map(dataOf);
  const folder = join(cacheDir, 'tessdata', sha256(files.join('\n')).slice(0, 16));
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  files.forEach((file, at) => {
    const copy = join(folder, `${languages[at]}.traineddata`);
    if (existsSync(copy)) return;
    copyFileSync(file, `${copy}.${process.pid}`);
    renameSync(`${copy}.${process.pid}`, copy);
  });
  return { module, languages, folder };
}
