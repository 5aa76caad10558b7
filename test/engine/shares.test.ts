import { expect, test } from 'vitest';
import { fullChainFixation, stateSpaceOf, stationaryShares } from '../../src/engine/exact/full-chain';
import { powerLawRing } from '../../src/engine/model/model';
import { amongTwo } from '../../src/engine/model/strategies';
import { sharesOf } from '../../src/engine/questions/abundance/schema';
import { FixationAttempts } from '../../src/engine/sampling/fixation';
import { LongRuns } from '../../src/engine/sampling/long-runs';
import { PaperProtocol } from '../../src/engine/sampling/paper-protocol';
import { runToEnd } from '../../src/engine/tasks/job';
import { finish, WIDER } from './wider-cases';

const goalOf = (error, maxTrials = 1e10) => ({ error: () => error, maxTrials });
const pairs = (...matrix) => ({ kind: 'pairs', matrix });
const CYCLIC = pairs([0, -1, 0.6], [1, 0, -0.6], [-1, 0.4, 0]);
const torus = (side) => {
  const nearest = { kind: 'nearest', count: 4 };
  return { kind: 'lattice', rows: side, columns: side, interaction: nearest, competition: nearest };
};

function expectShares(outcome, expected, goal = 1) {
  const { shares, shareErrors } = sharesOf(outcome);
  expect(outcome.flags).toEqual([]);
  expect(shares).toHaveLength(expected.length);
  expected.forEach((share, strategy) => {
    expect(Math.abs(shares[strategy] - share)).toBeLessThan(4 * shareErrors[strategy]);
    expect(shareErrors[strategy]).toBeLessThanOrEqual(goal);
  });
}

test.each(WIDER)('long runs of $name give the reference shares', ({ name, model, shares }) => {
  expectShares(runToEnd(new LongRuns(model, name, goalOf(0.003))), shares, 0.003);
});

test.each([2, 3, 5, 10].map((row) => WIDER[row]))(
  'so does the paper’s protocol, for $name',
  ({ name, model, shares }) => {
    expectShares(runToEnd(new PaperProtocol(model, name, { steps: 600, measured: 200, samples: 3000 })), shares);
  },
);

test('a population that swaps its strategies at every step is not seen in one phase only', () => {
  // Under synchronous death-birth the centre of a star and its leaves take each other's strategy.
  const population = { kind: 'generated', generator: 'star', size: 5, side: 0, degree: 0, rewiring: 0, seed: 1 };
  const model = { population, payoffs: CYCLIC, rule: 'death-birth', timing: 'synchronous', omega: 1, mu: 0.002 };
  expectShares(
    runToEnd(new LongRuns(model, 'star', goalOf(0.01))),
    finish(stationaryShares(stateSpaceOf(model), model)).shares,
  );
});

test('eight strategies that differ in nothing have equal shares, in a population large enough to time its burn-in', () => {
  const payoffs = pairs(...Array(8).fill(Array(8).fill(1)));
  const model = { population: torus(16), payoffs, rule: 'pairwise', omega: 1, mu: 0.05 };
  expectShares(runToEnd(new LongRuns(model, 'eight', goalOf(0.003))), Array(8).fill(1 / 8), 0.003);
});

test('chains that stay with the third strategy, while the other two mix, are flagged', () => {
  const payoffs = pairs([1, 1, 0], [1, 1, 0], [0, 0, 1]);
  const model = { population: powerLawRing(30, 0, 0), payoffs, rule: 'death-birth', omega: 10, mu: 0.01 };
  expect(runToEnd(new LongRuns(model, 'apart', goalOf(0.1, 1e9))).flags).toContain('chains-disagree');
});

const FIVE = pairs(...[0, 1, 2, 3, 4].map((own) => [0, 1, 2, 3, 4].map((other) => ((3 * own + other) % 5) / 4)));

test.each([
  ['synchronous long runs', { payoffs: CYCLIC, timing: 'synchronous' }, LongRuns, goalOf(0.004)],
  ['long runs of five strategies', { payoffs: FIVE, population: torus(16), mu: 0.02 }, LongRuns, goalOf(0.004)],
  ['the paper’s protocol', { payoffs: FIVE }, PaperProtocol, { steps: 700, measured: 300, samples: 100 }],
])('%s, resumed after every slice, give the same numbers', (_, changes, Sampler, goal) => {
  const model = { population: powerLawRing(11, 2, 2), rule: 'imitation', omega: 1, mu: 0.01, ...changes };
  let [checkpoint, outcome, slices] = [undefined, undefined, 0];
  for (; !outcome; slices++) {
    const job = new Sampler(model, 'resumed', goal, checkpoint);
    outcome = job.advance();
    checkpoint = job.checkpoint();
  }
  expect(slices).toBeGreaterThan(2);
  const { continuation: _kept, ...numbers } = runToEnd(new Sampler(model, 'resumed', goal));
  expect(outcome).toMatchObject(numbers);
});

test.each([
  ['best', 'asynchronous'],
  ['proportional', 'synchronous'],
  ['imitation', 'synchronous'],
  ['death-birth', 'asynchronous'],
])('fixation of the third strategy in the first under %s, %s, agrees with the exact solver', (rule, timing) => {
  const payoffs = pairs([0.5, 0, 0.1], [2, 0, 0], [0.6, 0, 0.45]);
  const model = amongTwo({ ...WIDER[0].model, payoffs, rule, timing, mu: 0 }, 2, 0);
  const exact = finish(fullChainFixation(stateSpaceOf(model), model, true));
  const goal = { shortfall: (side) => side.standardError / 0.004, maxTrials: 1e9 };
  const found = runToEnd(new FixationAttempts(model, rule, goal));
  expect(found.flags).toEqual([]);
  for (const side of ['cooperator', 'defector']) {
    const { probability, standardError, meanTime, meanTimeError } = found[side];
    expect(Math.abs(probability - exact[side].probability)).toBeLessThan(4 * standardError);
    if (meanTime !== null)
      expect(Math.abs(meanTime - exact[side].meanTime)).toBeLessThanOrEqual(4 * meanTimeError + 1e-9);
  }
});
