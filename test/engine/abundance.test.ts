import { describe, expect, test } from 'vitest';
import { paperMethod } from '../../src/engine/experiment/design';
import { isConverged, satisfies } from '../../src/engine/experiment/result';
import { startTask } from '../../src/engine/tasks/start';
import { expectAgreement } from './agreement';
import { networkTask, reference, ringTask, solve, toError, withLimit } from './cases';

const band = { n: 128, alpha: Infinity, beta: Infinity, cost: 0.5, mu: 0.001 };

describe('abundance', () => {
  test.each(reference('abundance'))('matches the full chain at N = $n, α = $alpha, β = $beta, ω = $omega', (row) => {
    const result = solve(ringTask(row, toError(0.003)));
    expectAgreement(result, row.mean);
    expect(result.standardError).toBeLessThanOrEqual(0.003);
    expect(result.flags).toEqual([]);
  });

  test.each(reference('general'))('matches the full chain of a network under $rule at ω = $omega', (row) => {
    expectAgreement(solve(networkTask(row, { method: withLimit(3e6, 0.003).method })), row.mean);
  });

  test.each(reference('large'))('matches long direct runs at α = $alpha, β = $beta, ω = $omega', (row) => {
    expectAgreement(solve(ringTask(row, toError(row.mean < 0.1 ? 0.001 : 0.015))), row.mean, row.standardError);
  });

  test.each([
    [0.02, 0.495, 0.001],
    [1, 0.2923, 0.0045],
    [5, 0.028, 0.0007],
  ])('gives the published band at ω = %f', (omega, mean, error) => {
    const result = solve(ringTask({ ...band, omega }, toError(error / 2)));
    expect(Math.abs(result.mean - mean)).toBeLessThan(2.5 * Math.hypot(error, result.standardError));
  });

  test('keeps its controls in a round whose plain batches happen to correlate', () => {
    // With this seed they do, and a plain first round would take 200 times the trials to dilute.
    const result = solve(ringTask({ alpha: 1, beta: 1, cost: 0.025 }, withLimit(1e8, 0.0002)));
    expect([result.estimator, result.flags]).toEqual(['control-variates', []]);
  });

  test('is ½ without selection', () => {
    const result = solve(ringTask({ n: 20, omega: 0, mu: 0.01 }));
    expect(result.mean).toBeCloseTo(0.5, 10);
    expect(result.flags).toEqual([]);
  });

  test.each([
    [2, 2],
    [1, Infinity],
    [Infinity, 0],
  ])('is a number at ω = 1000, α = %f, β = %f', (alpha, beta) => {
    const result = solve(ringTask({ n: 12, alpha, beta, cost: 0.9, omega: 1000, mu: 0.01 }, withLimit(3e6)));
    // Cooperators never breed at this cost: they are the mutants alone, or nearly.
    expect(result.mean).toBeGreaterThan(0.009);
    expect(result.mean).toBeLessThan(0.0115);
  });

  test('is refused where it would take years', () => {
    expect(() => startTask(ringTask({ n: 1e6, omega: 1000 }))).toThrow(/would take about/);
  });
});

describe('the paper’s protocol', () => {
  test('matches the full chain, with the error of independent samples', () => {
    const row = reference('abundance')[1];
    const result = solve(ringTask(row, { method: { kind: 'paper', steps: 500, measured: 1, samples: 2000 } }));
    expectAgreement(result, row.mean);
    expect(result).toMatchObject({ trials: 2000 * 500 * row.n, samples: 2000, estimator: 'plain', flags: [] });
    // A share's variance is at most x(1 − x), and near it when the population is mostly of one kind.
    const most = Math.sqrt((row.mean * (1 - row.mean)) / 2000);
    expect(result.standardError / most).toBeGreaterThan(0.85);
    expect(result.standardError / most).toBeLessThan(1.01);
  });

  test('gives the published band and its error at ω = 5', () => {
    const result = solve(ringTask({ ...band, omega: 5 }, { method: { ...paperMethod(), samples: 1000 } }));
    expectAgreement(result, 0.028, 0.0007);
  });

  test('says when no sample differed, instead of claiming no error', () => {
    const method = { kind: 'paper', steps: 40_000, measured: 1, samples: 5 };
    const result = solve(ringTask({ n: 6, cost: 0.9, omega: 20, mu: 1e-4 }, { method }));
    expect([result.standardError, result.flags]).toEqual([0, ['rare-events']]);
  });

  test('starts from fair coins, and says when that is not forgotten', () => {
    const result = solve(
      ringTask({ ...band, omega: 0 }, { method: { kind: 'paper', steps: 1, measured: 1, samples: 500 } }),
    );
    expectAgreement(result, 0.5);
    expect(result.standardError).toBeLessThan(0.004);
    expect(result.flags).toEqual(['short-burn-in']);
  });
});

describe('convergence', () => {
  test('chains stuck where they began are flagged, with an error bar that spans both', () => {
    const result = solve(
      ringTask(
        { n: 30, alpha: 0, beta: 0, cost: 0.48, omega: 6, mu: 0.01 },
        { game: { kind: 'stag-hunt' }, ...withLimit(2e7) },
      ),
    );
    expect(result.flags).toContain('chains-disagree');
    expect(result.standardError).toBeGreaterThan(0.15);
  });

  test('a mutation rate too small for the effort is flagged', () => {
    const result = solve(ringTask({ n: 16, mu: 1e-9 }, withLimit(1e7)));
    expect(result.flags).toContain('short-burn-in');
    expect(result.trials).toBeLessThanOrEqual(1e7);
  });

  test('the error allows for a takeover by the rare kind, which the run may have missed', () => {
    const row = reference('abundance')[9];
    const result = solve(ringTask(row, withLimit(1e9, 0.01)));
    expect(result.flags).toEqual([]);
    // A takeover lasts about the 1/μ trials to the next mutation.
    expect(result.unseenError).toBeGreaterThanOrEqual(1 / (row.mu * result.trials));
    expectAgreement(result, row.mean);
  });

  test('adds nothing to the error of a well-sampled population', () => {
    const { unseenError, standardError } = solve(ringTask({ mu: 0.01 }));
    expect(unseenError).toBeLessThan(0.3 * standardError);
  });

  test('more effort or a smaller error bar reopens a point flagged for rare events', () => {
    const task = ringTask(reference('abundance')[3], withLimit(1e7, 0.01));
    const result = { ...solve(task), flags: ['rare-events'], limit: 1e7 };
    expect(satisfies(task, result)).toBe(true);
    for (const more of [withLimit(1e8, 0.01), withLimit(1e7, result.standardError / 2)])
      expect(satisfies({ ...task, ...more }, result)).toBe(false);
  });

  test('a run that was cut short starts again when the limit is raised', () => {
    const job = startTask(ringTask({ n: 16, mu: 1e-4 }, withLimit(1e6)));
    job.advance();
    const task = ringTask({ n: 16, mu: 1e-4 }, withLimit(1e9));
    expect(solve(task, { checkpoint: job.checkpoint() })).toEqual(solve(task));
  });

  test('the effort limit stops a point, and a higher limit reopens it', () => {
    const task = ringTask(reference('abundance')[2], withLimit(3e6, 1e-6));
    const result = solve(task);
    expect([result.flags, isConverged(result), satisfies(task, result)]).toEqual([['effort-limit'], true, true]);
    expect(satisfies({ ...task, ...withLimit(1e7, 1e-6) }, result)).toBe(false);
  });
});
