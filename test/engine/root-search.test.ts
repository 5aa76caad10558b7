import { expect, test } from 'vitest';
import { seededRandom } from '../../src/engine/math/random';
import { RootSearch } from '../../src/engine/sampling/root-search';

const logistic = (x) => 1 / (1 + Math.exp(-x));

/** Searches a known curve whose measurements have exactly the normal errors that they claim. */
function search(curve, { width, band = undefined, seed = 1, flags = [] }) {
  const random = seededRandom(`${seed}`);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const run = new RootSearch(0.2, width, band !== undefined).run();
  let step = run.next();
  while (!step.done) {
    const truth = step.value.cost === 'band' ? band : curve(step.value.cost);
    const standardError = 0.9 * step.value.error * Math.max(1e-6, truth * (1 - truth));
    step = run.next({ mean: truth + standardError * normal(), standardError, trials: 1, flags, limited: false });
  }
  return step.value;
}

test.each([
  ['a gentle curve', (c) => logistic(0.37 - c), { width: 0.01 }, 0.37],
  ['a steep one, far from the guess', (c) => logistic(150 * (0.71 - c)), { width: 0.001 }, 0.71],
  [
    'one that levels off, met at an uncertain band',
    (c) => 0.01 + 0.8 * logistic(100 * (0.15 - c)),
    { width: 0.002, band: 0.03 },
    0.15 + Math.log(39) / 100,
  ],
  ['one that crosses next to zero', (c) => logistic(5 * (0.004 - c)), { width: 0.004 }, 0.004],
])('intervals on %s have the width asked for and cover the root', (_, curve, options, root) => {
  const findings = Array.from({ length: 2000 }, (_, seed) => search(curve, { ...options, seed }));
  const covered = findings.filter(({ low, high }) => low <= root && root <= high).length / findings.length;
  expect(Math.max(...findings.map(({ low, high }) => high - low))).toBeLessThanOrEqual(options.width);
  expect(covered).toBeGreaterThan(0.93);
  expect(covered).toBeLessThan(0.975);
});

test('a step is enclosed by bisection', () => {
  const { low, high } = search((c) => (c < 0.333 ? 0.999 : 0.001), { width: 0.001 });
  expect([low < 0.333, high > 0.333, high - low <= 0.001]).toEqual([true, true, true]);
});

test.each([
  ['above', 1.2],
  ['below', -0.2],
])('a root %s the range is reported as such', (outcome, root) => {
  expect(search((c) => logistic(4 * (root - c)), { width: 0.01 })).toMatchObject({ outcome, estimate: null });
});

test('a curve that ignores cost is flat', () => {
  expect(search(() => 0.5, { width: 0.01 }).outcome).toBe('flat');
});

test('a measurement that did not converge ends the search, flagged and with nothing claimed', () => {
  const flags = ['chains-disagree'];
  expect(search(logistic, { width: 0.01, flags })).toMatchObject({ outcome: 'unresolved', estimate: null, flags });
});
