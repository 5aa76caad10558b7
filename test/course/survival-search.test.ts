import { expect, test } from 'vitest';
import { seededRandom } from '../../src/engine/math/random';
import { CURVES, curveCoverage, searchCurve } from '../audit/survival-curves';

const search = (extinction, width = 0.01, seed = 1) => searchCurve(extinction, [width], seededRandom(`${seed}`))[0];
const rising = (centre, scale) => (at) => CURVES.logistic((at - centre) / scale);

test('intervals cover on curves of every shape, and not by being needlessly wide', () => {
  const all = Object.keys(CURVES).map((name) => ({ name, cells: curveCoverage(name, [0.0005, 0.005], [8, 1], 80) }));
  // A true 95% falls below this about once in 500 times.
  for (const { name, cells } of all) for (const { covered } of cells) expect(covered, name).toBeGreaterThan(0.86);
  const smooth = all.slice(0, 5).map(({ cells }) => cells[1].covered);
  const pooled = smooth.reduce((sum, part) => sum + part) / smooth.length;
  expect(pooled).toBeGreaterThan(0.92);
  expect(pooled).toBeLessThan(0.99);
  expect(all[0].cells[0].runs).toBeLessThan(80);
});

test('a range without a threshold says which side it lies on', () => {
  expect(search(() => 0.02)).toMatchObject({ outcome: 'above', estimate: null, undecided: [] });
  expect(search((at) => 0.7 + 0.3 * at)).toMatchObject({ outcome: 'below', estimate: null, undecided: [] });
  expect(search(() => 1).runs).toBeLessThan(40);
});

test('a threshold just inside an end is not denied', () => {
  for (let seed = 1; seed <= 40; seed++) expect(search(rising(0.995, 0.01), 0.05, seed).outcome).toBe('found');
});

test('a fair coin is seldom given a threshold, and its search ends', () => {
  const outcomes = Array.from({ length: 20 }, (_, seed) => search(() => 0.5, 0.01, seed).outcome);
  expect(outcomes).not.toContain('found');
  expect(outcomes.filter((outcome) => outcome === 'flat').length).toBeGreaterThan(16);
});

test('a stretch at ½ has no one threshold', () => {
  const { outcome, crossings } = search((at) => (at < 0.3 ? 0 : at > 0.6 ? 1 : 0.5));
  expect(outcome).toBe('flat');
  expect(crossings[0].high - crossings[0].low).toBeGreaterThan(0.05);
});

test('of two crossings the lower is narrowed, and the other is named', () => {
  const { low, high, crossings } = search((at) => (at > 0.31 && at < 0.7 ? 0 : 1));
  expect([low < 0.31, high > 0.31, high - low <= 0.01]).toEqual([true, true, true]);
  expect(crossings).toEqual([
    { low, high, direction: 'rising' },
    { low: 0.625, high: 0.75, direction: 'falling' },
  ]);
});
