import { readFile, stat } from 'node:fs/promises';
import { SeekersError } from '@seekers/core';
import { codeOf, decodeText, encodingOf, messageOf } from '@seekers/core/internal';
import type { ParseError } from 'jsonc-parser';

type Warn = (message: string) => void;

const MAX_BYTES = 4 * 1024 * 1024;

async function readText(path: string, warn: Warn): Promise<string> {
  try {
    if ((await stat(path)).size > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES / 2 ** 20} MB`);
    const bytes = await readFile(path);
    const encoding = await encodingOf(bytes);
    if (!encoding.startsWith('utf-'))
      warn(`The file is not in Unicode, and was read as ${encoding} on a guess. Save it as UTF-8.`);
    return await decodeText(bytes);
  } catch (error) {
    const why = codeOf(error) === 'ENOENT' ? 'there is no such file' : messageOf(error);
    throw new SeekersError('config', `Cannot read ${path}: ${why}.`, { cause: error });
  }
}

/** Reads JSON as people save it: in any Unicode encoding, with comments and trailing commas. */
export async function readConfigFile(path: string, warn: Warn): Promise<unknown> {
  const text = await readText(path, warn);
  const { parse, printParseErrorCode } = await import('jsonc-parser');
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, { allowTrailingComma: true });
  } catch (cause) {
    throw new SeekersError('config', `${path} is nested too deeply to be a config.`, { cause });
  }
  const [first] = errors;
  if (!first) return value;

  const lines = text.slice(0, first.offset).split(/\r\n?|\n/);
  const what = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  // The line itself is not shown, as it may hold a secret.
  throw new SeekersError(
    'config',
    `${path} is not valid JSON: ${what} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}.`,
    {
      hint: /[“”]/.test(text.slice(first.offset, first.offset + 2))
        ? 'Use straight quotes (") around keys and text.'
        : 'A config looks like {"name": "my-library", "base_url": "https://docs.example.com/"}.',
    },
  );
}
