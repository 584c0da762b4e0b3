import type { Conflict, ConflictSide } from '@seekers/core';
import { CONFLICT_TITLES } from '@seekers/core/internal';
import manifest from '../../package.json' with { type: 'json' };

const LEVELS = { high: 'error', medium: 'warning', low: 'note' } as const;

function locationOf(label: string, { origin, path, line }: ConflictSide): object {
  const uri =
    path === undefined && URL.canParse(origin) ? origin : (path ?? '.').split('/').map(encodeURIComponent).join('/');
  return {
    physicalLocation: { artifactLocation: { uri }, region: { startLine: line ?? 1 } },
    message: { text: label },
  };
}

/** In a SARIF message, brackets make a link. */
function plain(text: string): string {
  return text.replace(/[\\[\]]/g, '\\$&');
}

function resultOf({ id, type, severity, symbol, confidence, message, docs, code, suggestion }: Conflict): object {
  // Code scanning can only point into the repository, and the docs are what usually needs the fix.
  const sides = [locationOf('In the docs', docs), locationOf('In the code', code)];
  const [main, other] = docs.path && type !== 'missing_in_docs' ? sides : sides.reverse();
  return {
    ruleId: type,
    level: LEVELS[severity],
    message: { text: plain(`${symbol}: ${message} ${suggestion}${docs.path ? '' : ` Docs: ${docs.origin}`}`) },
    locations: [main],
    relatedLocations: [{ id: 1, ...other }],
    partialFingerprints: { 'seekersConflict/v1': id },
    properties: { symbol, confidence },
  };
}

/** SARIF 2.1.0. */
export function sarifReport(conflicts: readonly Conflict[]): object {
  const rules = Object.entries(CONFLICT_TITLES).map(([id, text]) => ({
    id,
    shortDescription: { text },
    fullDescription: { text },
    help: { text },
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      { tool: { driver: { name: 'Seekers', version: manifest.version, rules } }, results: conflicts.map(resultOf) },
    ],
  };
}
