import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scoreCode } from './score.js';
import { combinedStatistics, statisticsOf } from './statistics.js';

test.each([
  ['python', 'def area(width):\n    return width * width'],
  ['pycon', '>>> 1 + 1\n2'],
  ['javascript', "import { open } from 'pool';\nconst pool = open();"],
  ['typescript', 'export function size(name: string): number {\n  return 1;\n}'],
  ['c', '#include <stdio.h>\nint main(void) { return 0; }'],
  ['cpp', '#include <vector>\nstd::vector<int> sizes;'],
  ['go', 'func main() {\n\tfmt.Println("hi")\n}'],
  ['rust', 'fn main() {\n    let mut size = 1;\n}'],
  ['r', 'square <- function(x) x^2'],
  ['sql', 'SELECT name FROM pools WHERE size > 1;'],
  ['console', '$ ls -l\ntotal 0'],
  ['json', '{"size": 1}'],
  [null, 'size + 1'],
])('the language is %s', (language, code) => {
  expect(scoreCode(code)).toMatchObject({ language, is_valid: true });
});

test.each([
  ['empty', ' \n'],
  ['mixed indentation', 'if a:\n\tb()\n    c()'],
  ['unbalanced brackets', 'open(pool'],
  ['invalid JSON', '{"size": 1,}'],
  ['prose', 'This is the way in which you can open a pool.'],
  ['nearly all comments', '# one\n# two\n# three'],
])('%s makes a sample invalid', (issue, code) => {
  expect(scoreCode(code)).toMatchObject({ is_valid: false, validation_issues: [issue] });
});

test('brackets in strings and comments do not count', () => {
  expect(scoreCode('print(":-(")  # see 1)').is_valid).toBe(true);
});

test('statistics count the tiers', () => {
  const scores = [
    'def area(width, height):\n    total = width * height\n    return total',
    'total = width * height\nshow(total)',
    'f((',
  ].map(scoreCode);
  expect(combinedStatistics(scores.map(statisticsOf))).toMatchObject({
    high_quality_blocks: 1,
    medium_quality_blocks: 1,
    low_quality_blocks: 1,
    validation_rate: 0.667,
  });
});

test('any text gets figures within their ranges', () => {
  const piece = fc.oneof(fc.string(), fc.constantFrom('def a(b):\n', '{"', '$ ', '/*', '"""', '\t', '<?php', '\n'));
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const { confidence, quality_score, language } = scoreCode(pieces.join(''));
      expect(confidence >= 0 && confidence <= 1 && quality_score >= 0 && quality_score <= 10).toBe(true);
      expect(language === null).toBe(confidence < 0.5);
    }),
  );
});
