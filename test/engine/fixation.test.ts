import { describe, expect, test } from 'vitest';
import { satisfies } from '../../src/engine/experiment/result';
import { expectAgreement } from './agreement';
import { fixation, networkTask, reference, ringTask, solve, toError, withLimit } from './cases';

describe('fixation', () => {
  const expectBoth = (result, row) => {
    for (const side of ['cooperator', 'defector']) {
      expectAgreement({ ...result[side], mean: result[side].probability }, row[side]);
    }
  };

  test.each(reference('fixation'))('matches the full chain at N = $n, α = $alpha, β = $beta, ω = $omega', (row) => {
    expectBoth(solve(ringTask(row, { ...fixation, ...toError(0.005) })), row);
  });

  test.each(reference('general'))('matches the full chain of a network under $rule at ω = $omega', (row) => {
    expectBoth(solve(networkTask(row, { ...fixation, ...toError(0.01) })), row);
  });

  test.each([Infinity, 0])('takes the known time without selection at β = %f', (beta) => {
    // Conditional times of the neutral chain, in steps: (N² − 1)/6 on the ring, (N − 1)²/N when well mixed.
    const { cooperator } = solve(ringTask({ n: 10, beta, omega: 0 }, { ...fixation, ...toError(0.002) }));
    expectAgreement({ mean: cooperator.meanTime, standardError: cooperator.meanTimeError }, beta ? 99 / 6 : 8.1);
  });

  test('at weak selection the drift beats counting a thousandfold, and its intervals cover', () => {
    // On a ring of nearest neighbours the exact answer is a one-dimensional chain, at any size.
    const point = { n: 32, alpha: 2, beta: Infinity, cost: 0.25 };
    const exact = solve(ringTask(point, { ...fixation, method: { kind: 'exact' } })).cooperator.probability;
    const sides = Array.from({ length: 100 }, (_, seed) => solve(ringTask(point, { ...fixation, seed })).cooperator);
    // A true 95% falls below this less than once in 500 times.
    expect(sides.filter(({ low, high }) => low <= exact && exact <= high).length).toBeGreaterThanOrEqual(88);
    const [{ standardError, attempts, estimator }] = sides;
    expect(estimator).toBe('drift');
    expect(standardError ** 2).toBeLessThan((exact * (1 - exact)) / attempts / 1000);
  });

  test('asks by default for an error relative to 1/N', () => {
    const task = ringTask({ n: 100, beta: Infinity, omega: 1, cost: 0.3 }, fixation);
    const result = solve(task);
    for (const { standardError, probability } of [result.cooperator, result.defector])
      expect(standardError).toBeLessThanOrEqual(0.02 * Math.max(1 / 100, probability));
    expect(satisfies(task, result)).toBe(true);
    expect(satisfies({ ...task, method: { ...task.method, relativeError: 0.005 } }, result)).toBe(false);
  });

  test('says when the two kinds coexist', () => {
    const values = { n: 40, alpha: 0, beta: 0, cost: 0.6, omega: 8 };
    const result = solve(ringTask(values, { ...fixation, game: { kind: 'snowdrift' }, ...withLimit(1e6) }));
    expect(result.flags).toContain('no-fixation');
  });
});
