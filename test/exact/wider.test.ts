import { expect, test } from 'vitest';
import { fullChainFixation, stateSpaceOf, stationaryShares } from '../../src/engine/exact/full-chain';
import { sandwichedMeans } from '../../src/engine/exact/sandwich';
import { playersWith, sitesIn } from '../../src/engine/exact/symmetry';
import { powerLawRing } from '../../src/engine/model/model';
import { amongTwo } from '../../src/engine/model/strategies';
import { finish, onEdges, WIDER } from '../engine/wider-cases';

const sharesOf = (model) => finish(stationaryShares(stateSpaceOf(model), model)).shares;
const fixationOf = (model) => finish(fullChainFixation(stateSpaceOf(model), model, true));
const CYCLIC = {
  kind: 'pairs',
  matrix: [
    [0, -1, 0.6],
    [1, 0, -0.6],
    [-1, 0.4, 0],
  ],
};

test.each(WIDER)('$name has the reference shares', ({ model, shares }) => {
  sharesOf(model).forEach((share, strategy) => expect(Math.abs(share - shares[strategy])).toBeLessThan(2e-9));
});

test.each(WIDER.filter(({ model }) => model.timing === 'synchronous'))(
  '$name has them without a table of transitions too',
  ({ model, shares }) => {
    const space = stateSpaceOf(model);
    const first = Float64Array.from(
      space.members,
      (member) => playersWith(1, sitesIn(space, member)) / space.places.length,
    );
    expect(Math.abs(finish(sandwichedMeans(space, model, [first]))[0] - shares[0])).toBeLessThan(2e-9);
  },
);

test.each(['asynchronous', 'synchronous'])('merging symmetric states changes no %s share', (timing) => {
  const model = { payoffs: CYCLIC, rule: 'imitation', accounting: 'sum', timing, omega: 0.8, mu: 0.02 };
  // The same ring, numbered so that no turn or mirror is found.
  const shuffled = onEdges(
    [
      [0, 1],
      [1, 3],
      [3, 2],
      [2, 5],
      [5, 4],
      [4, 0],
    ].map((edge) => [...edge, 1]),
  );
  const [merged, whole] = [powerLawRing(6, Infinity, Infinity), shuffled].map((population) => ({
    ...model,
    population,
  }));
  expect(stateSpaceOf(merged).members.length).toBeLessThan(stateSpaceOf(whole).members.length / 3);
  const expected = sharesOf(whole);
  sharesOf(merged).forEach((share, strategy) => expect(share).toBeCloseTo(expected[strategy], 9));
});

test('too many configurations, and a chain that it cannot prove, are refused', () => {
  const model = { payoffs: CYCLIC, rule: 'best', omega: 0, mu: 1e-12, timing: 'synchronous' };
  expect(() => stateSpaceOf({ ...model, population: powerLawRing(11, 2, 2) })).toThrow(
    'up to 10 sites with 3 strategies',
  );
  const stuck = { ...model, population: powerLawRing(5, Infinity, Infinity) };
  const space = stateSpaceOf(stuck);
  const first = Float64Array.from(space.members, (member) => playersWith(1, sitesIn(space, member)) / 5);
  expect(() => finish(sandwichedMeans(space, stuck, [first]))).toThrow('could not reach');
});

test('a mutant that freezes or blinks for ever does not take over', () => {
  const ring = { population: powerLawRing(8, Infinity, Infinity), omega: 0, mu: 0 };
  // All earn the same, so nobody is copied.
  expect(fixationOf({ ...ring, payoffs: [1, 1, 1, 1], rule: 'best' }).cooperator).toEqual({
    probability: 0,
    meanTime: null,
  });
  // The first strategy always earns more, and its block grows by two sites a step.
  const spreading = fixationOf({ ...ring, payoffs: [1, 1, 0, 0], rule: 'best', timing: 'synchronous' });
  expect(spreading.cooperator.probability).toBeCloseTo(1, 12);
  expect(spreading.cooperator.meanTime).toBeCloseTo(4, 12);
  // A lineage is on the even sites and the odd ones by turns.
  const neutral = { ...ring, payoffs: [1, 1, 1, 1], rule: 'death-birth', timing: 'synchronous' };
  expect(fixationOf(neutral).cooperator.probability).toBe(0);
  expect(fixationOf({ ...neutral, population: powerLawRing(7, 2, 2) }).cooperator.probability).toBeCloseTo(1 / 7, 12);
});

test('fixation among two of three strategies is that of the Moran formula', () => {
  const [n, omega] = [6, 0.7];
  const model = {
    population: powerLawRing(n, 0, 0),
    payoffs: CYCLIC,
    rule: 'birth-death',
    fitness: 'linear',
    omega,
    mu: 0,
  };
  // The third strategy among the first.
  const ratio = (k) => (1 + (omega * 0.6 * k) / (n - 1)) / (1 - (omega * (n - k)) / (n - 1));
  let [product, total] = [1, 1];
  for (let k = 1; k < n; k++) total += product *= ratio(k);
  expect(fixationOf(amongTwo(model, 2, 0)).cooperator.probability).toBeCloseTo(1 / total, 12);
});

test('proportional imitation among two keeps the whole game’s range', () => {
  const payoffs = {
    kind: 'pairs',
    matrix: [
      [1, 1, 0],
      [0, 0, 0],
      [4, 0, 0],
    ],
  };
  const model = { population: powerLawRing(3, 0, 0), payoffs, rule: 'proportional', omega: 0, mu: 0 };
  // Two residents each meet the mutant half of the time, then the last always does; each copies with chance 1/4.
  expect(fixationOf(amongTwo(model, 0, 1)).cooperator.meanTime).toBeCloseTo(4 + 4, 10);
});
