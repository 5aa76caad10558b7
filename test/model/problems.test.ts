import { expect, test } from 'vitest';
import { powerLawRing } from '../../src/engine/model/model';
import { modelProblem } from '../../src/engine/model/problems';
import { Simulation } from '../../src/engine/simulators/simulation';
import { onEdges } from '../engine/wider-cases';

const model = {
  population: powerLawRing(9, Infinity, 2),
  payoffs: [1, -0.5, 2, 0],
  rule: 'imitation',
  omega: 1,
  mu: 0,
};
const groups = (payoff, strategies = 2) => ({ payoffs: { kind: 'groups', strategies, payoff } });
const star = onEdges([1, 2, 3, 4].map((leaf) => [0, leaf, 1]));

test.each([
  [{ rule: 'birth-death', timing: 'synchronous' }, 'timing', 'no synchronous form'],
  [{ ...groups(() => 1), rule: 'proportional' }, 'rule', 'needs a payoff matrix'],
  [{ ...groups(() => 1), selfPlay: true }, 'selfPlay', 'its own group'],
  [{ ...groups(() => 1), population: powerLawRing(9, 2, 2) }, 'population', 'equal interaction weights'],
  [{ ...groups(() => 1, 8), population: powerLawRing(40, 0, 0) }, 'payoffs', 'Groups of up to 40 players'],
  [groups((_, [, defectors]) => 1 / defectors), 'payoffs', 'The payoff of C is not a finite number'],
  [{ payoffs: [1, 0, NaN, 0] }, 'payoffs', 'D against C is not a finite number'],
  [{ fitness: 'linear', omega: 2 }, 'fitness', 'Keep ω below 2'],
  [{ fitness: 'linear', accounting: 'sum', population: star, omega: 0.5 }, 'fitness', 'as low as −2'],
  [
    { ...groups(() => -1), fitness: 'linear', accounting: 'sum', population: star, omega: 0.2 },
    'fitness',
    'as low as −5',
  ],
])('%# is explained, and does not run', (changes, setting, words) => {
  expect(modelProblem({ ...model, ...changes }, ['C', 'D'])).toEqual({
    setting,
    message: expect.stringContaining(words),
  });
  expect(() => new Simulation({ ...model, ...changes }, 'any')).toThrow(modelProblem({ ...model, ...changes }).message);
});

test.each([
  { fitness: 'linear', omega: 1.99 },
  { fitness: 'linear', omega: 100, rule: 'best' },
  groups((own, counts) => 1 / counts[own]),
])('%# makes sense', (changes) => expect(modelProblem({ ...model, ...changes })).toBeUndefined());
