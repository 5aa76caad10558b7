import { expect, test } from 'vitest';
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
