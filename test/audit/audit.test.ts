import { expect, test } from 'vitest';
import { networkTask, reference, ringTask, solve, toError } from '../engine/cases';
import { audit, compare, exactAnswer } from './audit';
import { randomTask } from './models';

// The quick version of bench/audit.ts. A true 95 to 97% misses these bounds less than once in 500 times.
test.each([
  ['abundance', 250, 0.905],
  ['fixation', 50, 0.87],
  ['threshold', 15, 0.6],
  ['range threshold', 8, 0.6],
  ['wider abundance', 30, 0.8],
  ['runs to an error bar', 30, 0.8],
])('%s of %i random models agrees with the exact solver', (kind, models, least) => {
  const { coverage, beyond4, beyond6, unconverged } = audit(kind, models);
  expect(coverage).toBeGreaterThan(least);
  expect(beyond4.length).toBeLessThanOrEqual(1);
  expect(beyond6).toEqual([]);
  expect(unconverged).toBeLessThanOrEqual(Math.max(2, 0.05 * models));
});

test.each([119, 274, 380, 840, 848])('200 runs that miss a rare outcome are flagged (model %i)', (index) => {
  const task = randomTask('200 runs', index);
  const result = solve(task);
  expect(Math.max(...compare(result, exactAnswer(task)).map(({ score }) => score))).toBeGreaterThan(4);
  expect(result.flags).toContain('few-runs');
});

function hardTask(row, seed) {
  const changes = { ...toError(row.precision), seed };
  if (row.edges) return networkTask(row, changes);
  const [reward, sucker, temptation, punishment] = row.payoffs;
  const game = { game: { kind: 'matrix' }, rules: [{ kind: row.rule }] };
  return ringTask({ ...row, reward, sucker, temptation, punishment }, { ...changes, ...game });
}

test.each(reference('hard'))('allows for what it cannot see under $rule at ω = $omega, μ = $mu', (row) => {
  const results = [1, 2, 3].map((seed) => solve(hardTask(row, seed))).filter(({ flags }) => flags.length === 0);
  expect(results.length).toBeGreaterThanOrEqual(2);
  for (const { mean, standardError } of results) {
    expect(Math.abs(mean - row.mean)).toBeLessThan(4 * standardError);
    expect(standardError).toBeLessThanOrEqual(row.precision);
  }
});
