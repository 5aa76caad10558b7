import { describe, expect, test } from 'vitest';
import { reference, ringTask, solve, toWidth } from './cases';

describe('threshold search', () => {
  const expectNear = ({ estimate, low, high }, expected) =>
    expect(Math.abs(estimate - expected)).toBeLessThan(high - low);

  test.each(reference('threshold'))('finds the crossing at N = $n, ω = $omega', (row) => {
    const result = solve(ringTask(row, toWidth(0.004)));
    expectNear(result, row.crossing);
    expect(result.high - result.low).toBeLessThanOrEqual(0.004);
  });

  test.each([
    ['crossing', 0.1885],
    ['calibrated', 0.1994],
  ])('tells the %s threshold of the paper’s ring', (definition, expected) => {
    // The values are those of weak selection, which ω = 0.02 is within 0.0003 of.
    const result = solve(ringTask({}, toWidth(0.002, definition)));
    expect(Math.abs(result.estimate - expected)).toBeLessThan(result.high - result.low + 0.0003);
  });

  test('finds where the fixation probabilities are equal', () => {
    const ring = { n: 10, alpha: Infinity, beta: Infinity, omega: 1 };
    const exact = solve(ringTask(ring, { ...toWidth(0.01, 'fixation'), method: { kind: 'exact' } }));
    expectNear(solve(ringTask(ring, toWidth(0.02, 'fixation'))), exact.estimate);
  });

  test.each([
    ['below', { n: 8, alpha: 0, beta: 0, omega: 1, mu: 0.01 }, {}],
    ['below', { n: 10, omega: 0.1, mu: 0.01 }, { rules: [{ kind: 'birth-death' }] }],
    ['flat', { omega: 0 }, {}],
  ])('says "%s" when no threshold lies between 0 and 1', (outcome, values, changes) => {
    expect(solve(ringTask(values, { ...toWidth(0.01), ...changes }))).toMatchObject({ outcome, estimate: null });
  });
});
