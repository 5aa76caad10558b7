import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cosTurns, exp, log, log1p, pow, sinTurns } from '../../src/engine/math/portable';
import { studentFactor, Z95 } from '../../src/engine/math/statistics';

test.each([
  ['exp', exp, Math.exp, -700, 700],
  ['log', log, Math.log, 5e-324, 1e308],
  ['log1p', log1p, Math.log1p, -0.999, 10],
  ['pow', (x) => pow(x, -2.5), (x) => x ** -2.5, 1, 1e6],
])('%s agrees with the runtime', (_, ours, theirs, min, max) => {
  const agrees = (x) => Math.abs(ours(x) - theirs(x)) <= 1e-14 * Math.abs(theirs(x)) + 1e-320;
  fc.assert(fc.property(fc.double({ min, max, noNaN: true }), agrees), { seed: 1, numRuns: 2000 });
});

test('sine and cosine agree with the runtime', () => {
  for (let turns = -1.3; turns < 1.3; turns += 0.0137) {
    expect(cosTurns(turns)).toBeCloseTo(Math.cos(2 * Math.PI * turns), 14);
    expect(sinTurns(turns)).toBeCloseTo(Math.sin(2 * Math.PI * turns), 14);
  }
});

test('an infinite exponent leaves only distance 1', () => {
  expect([pow(1, -Infinity), pow(2, -Infinity)]).toEqual([1, 0]);
});

test.each([
  [3, 3.182],
  [10, 2.228],
  [60, 2.0],
])('Student’s quantile at %i degrees of freedom is %f', (freedom, quantile) => {
  expect(Math.abs((Z95 * studentFactor(freedom)) / quantile - 1)).toBeLessThan(0.01);
});
