import { guessLanguage } from './language.js';
import type { CodeScore, ValidationIssue } from './sample.js';
import { rounded } from './statistics.js';
import { validationIssues } from './validity.js';

const SURE_FROM = 0.5;
const DEFINITION =
  /\b(?:def|class|function|func|fn|fun|struct|interface|sub) [\w(]|<- function|\) => |^\w[\w *]* \*?\w+\(.*\)\s*\{|^CREATE /m;
const PENALTIES: Readonly<Record<ValidationIssue, number>> = {
  empty: 10,
  prose: 4,
  'nearly all comments': 3,
  'unbalanced brackets': 2,
  'invalid JSON': 2,
  'mixed indentation': 1,
};

/** A few lines teach more than one, and more than pages. */
function lengthPoints(code: string): number {
  const lines = code.trim().split(/\n\s*/).length;
  if (lines === 1) return code.trim().length >= 15 ? 1 : 0;
  return lines === 2 || lines > 60 ? 1.5 : 2;
}

function namePoints(code: string): number {
  return Math.min(new Set(code.match(/[A-Za-z_]\w{3,}/g)).size, 5) * 0.3;
}

/** Says what language a piece of code is in, what is wrong with it, and how good an example it makes. */
export function scoreCode(code: string): CodeScore {
  const guess = guessLanguage(code);
  const confidence = rounded(guess.confidence, 2);
  const language = confidence >= SURE_FROM ? guess.language : null;
  const issues = validationIssues(code, language ?? '');
  const validity = issues.length === 0 ? 2 : -issues.reduce((sum, issue) => sum + PENALTIES[issue], 0);
  const points = 3 * confidence + lengthPoints(code) + (DEFINITION.test(code) ? 1.5 : 0) + namePoints(code) + validity;
  return {
    language,
    confidence,
    is_valid: issues.length === 0,
    validation_issues: issues,
    quality_score: rounded(Math.max(points, 0), 1),
  };
}
