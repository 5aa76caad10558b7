import { expect, test } from 'vitest';
import { isConverged } from '../../src/engine/experiment/result';
import { expectAgreement } from './agreement';
import { designTask, ringTask, solve, toError, torusTask, withLimit } from './cases';
import { coverageOf } from './coverage';
import { LARGE_CASES } from './large-cases';

test('intervals from an early look cover the weak-selection formula', () => {
  // A true 95% falls below this less than once in 500 times.
  const { task, truth } = LARGE_CASES[0];
  expect(coverageOf({ task, exact: truth() }, 80)).toBeGreaterThanOrEqual(0.8625);
});

test('a large ring at weak selection takes under 30/μ steps', () => {
  const result = solve(ringTask({ n: 30_000, mu: 0.02 }, toError(0.001)));
  expect(result.trials / 30_000).toBeLessThan(30 / 0.02);
  expect(result.flags).toEqual([]);
});

test('strong selection stops long before mutation alone would relax, and agrees with a much longer run', () => {
  const task = (error) => torusTask('snowdrift', 'pairwise', { side: 32, cost: 0.5, omega: 10 }, toError(error));
  const early = solve(task(0.01));
  expect(early.trials / 1024).toBeLessThan(4 / 0.001);
  const long = solve({ ...task(early.standardError / 4), seed: 2 });
  expectAgreement(early, long.mean, long.standardError);
});

const complete = { kind: 'generated', family: 'complete', seed: 1 };
test.each([
  ['torus', torusTask('stag-hunt', 'pairwise', { side: 32, cost: 0.5, omega: 20, mu: 0.003 }, withLimit(1e9))],
  [
    'complete graph',
    designTask({
      structure: complete,
      game: { kind: 'stag-hunt' },
      values: { n: [256], cost: [0.48], omega: [1], mu: [0.02] },
      ...withLimit(1e9),
    }),
  ],
])('a stag hunt on a large %s, whose starts never meet, is flagged with an interval that spans both', (_, task) => {
  const result = solve(task);
  expect(result.flags).toEqual(['chains-disagree']);
  expect(1.96 * result.standardError).toBeGreaterThan(0.4);
});

/** The abundance of a well-mixed stag hunt under pairwise comparison, which is a birth-death chain in the count. */
function stagHuntAbundance({ n, cost, omega, mu }) {
  const cooperatorWins = (count) => 1 / (1 + Math.exp(-omega * ((count - 1) / (n - 1) - cost)));
  const up = (count) => (n - count) * (mu + ((1 - 2 * mu) * count * cooperatorWins(count)) / (n - 1));
  const down = (count) => count * (mu + ((1 - 2 * mu) * (n - count) * (1 - cooperatorWins(count))) / (n - 1));
  const weights = [1];
  for (let count = 0; count < n; count++) weights.push((weights[count] * up(count)) / down(count + 1));
  return weights.reduce((sum, weight, count) => sum + (weight * count) / n, 0) / weights.reduce((a, b) => a + b);
}

test('chains that have all crossed a barrier allow for the way back', () => {
  const point = { n: 256, alpha: 0, beta: 0, cost: 0.485, omega: 0.7, mu: 0.02 };
  const changes = { game: { kind: 'stag-hunt' }, rules: [{ kind: 'pairwise' }], ...withLimit(3e7, 0.03) };
  const confidentlyWrong = Array.from({ length: 12 }, (_, seed) =>
    solve(ringTask(point, { ...changes, seed: seed + 1 })),
  ).filter(
    (result) => isConverged(result) && Math.abs(result.mean - stagHuntAbundance(point)) > 4 * result.standardError,
  );
  expect(confidentlyWrong).toEqual([]);
});
