import { describe, expect, test } from 'vitest';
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

  test('says when the two kinds coexist', () => {
    const values = { n: 40, alpha: 0, beta: 0, cost: 0.6, omega: 8 };
    const result = solve(ringTask(values, { ...fixation, game: { kind: 'snowdrift' }, ...withLimit(1e6) }));
    expect(result.flags).toContain('no-fixation');
  });
});
