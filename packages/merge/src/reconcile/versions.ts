import type { Overview } from '@seekers/core';

function numbersOf(version: string | undefined): string[] {
  return /\d+(?:\.\d+)*/.exec(version ?? '')?.[0].split('.') ?? [];
}

/** Docs for 8.1 are those of 8.1.3. */
function agree(a: readonly string[], b: readonly string[]): boolean {
  return a.every((number, index) => index >= b.length || Number(number) === Number(b[index]));
}

/** One for each set of docs whose version is that of none of the code. */
export function versionWarnings(docs: readonly Overview[], code: readonly Overview[]): string[] {
  return docs
    .filter(
      ({ version }) => code.length > 0 && !code.some((each) => agree(numbersOf(version), numbersOf(each.version))),
    )
    .map(
      ({ version }) =>
        `The docs are for version ${version} and the code is version ${code[0]?.version}, which may explain conflicts.`,
    );
}
