import { expect, test } from 'vitest';
import { COVERAGE_CASES, coverageOf } from './coverage';

// The quick version of bench/coverage.ts. Each bound is missed by a true 95% less than once in 500 times.
const quick = [
  [0, 120],
  [3, 120],
  [5, 60],
  [7, 40],
];

test('95% intervals cover the exact value about 95% of the time', () => {
  const shares = quick.map(([index, seeds]) => coverageOf(COVERAGE_CASES[index], seeds));
  for (const share of shares) expect(share).toBeGreaterThanOrEqual(0.825);
  const overall = quick.reduce((sum, [, seeds], index) => sum + seeds * shares[index], 0) / 340;
  expect(overall).toBeGreaterThan(0.91);
  expect(overall).toBeLessThan(0.985);
});
