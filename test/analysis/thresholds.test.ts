import { describe, expect, it } from 'vitest';
import { bracketOf } from '../../src/engine/analysis/bracket';
import { summaryOf } from '../../src/engine/analysis/summary';
import { thresholdRows } from '../../src/engine/analysis/thresholds';
import { findingOf, intervalText, verdictsOf } from '../../src/engine/analysis/verdicts';
import { bandPoint } from '../../src/engine/experiment/plan';
import { BAND, madeUp, sweep } from './helpers';

describe('a bracket', () => {
  const band = { mean: 10, standardError: 1 };
  const bars = (means, unconverged = -1) =>
    means.map((mean, cost) => ({ cost, mean, standardError: 1, converged: cost !== unconverged }));

  it.each([
    ['lies between the last bar above and the first below', [14, 13, 10, 7, 6], 1, 3],
    ['does not count a bar that touches the band', [14, 12, 10, 8, 6], 0, 4],
    ['stops at the first bar that is not clear, whatever follows', [14, 11, 13, 7, 9, 6], 0, 5],
    ['is open above when the grid ends too soon', [14, 13, 11], 1, null],
    ['is open below when it starts too late', [7, 6], null, 0],
    ['is open on both sides when abundance rises', [6, 14], null, null],
  ])('%s', (_name, means, low, high) => expect(bracketOf(bars(means), band)).toEqual({ low, high }));

  it('never ends at a point that has not converged, but may pass one', () => {
    expect(bracketOf(bars([14, 13, 7, 6], 1), band)).toEqual({ low: 0, high: 2 });
    expect(bracketOf(bars([14, 13, 7, 6], 3), band)).toEqual({ low: 1, high: 2 });
  });
});

describe('threshold rows and their verdicts', () => {
  const values = { beta: [2], cost: [0.18, 0.185, 0.19, 0.195, 0.202, 0.3] };
  const line = ({ beta, cost }) => (beta === Infinity ? 0.4955 : 0.5 + 0.42 * (0.1885 - cost));
  const read = (design, edit = () => {}) => {
    const results = madeUp(design, line, 0.0001);
    edit(results);
    return thresholdRows(design, results)[0];
  };
  const positions = (design, row) => Object.fromEntries(verdictsOf(design, row).map(({ id, short }) => [id, short]));
  const [crossing, calibrated] = [sweep(values), sweep(values, { question: BAND })];

  it('keeps the two thresholds apart', () => {
    expect(read(crossing)).toMatchObject({ definition: 'crossing', low: 0.185, high: 0.19, estimate: 0.1875 });
    expect(read(calibrated)).toMatchObject({ definition: 'calibrated', low: 0.195, high: 0.202 });
    expect(positions(crossing, read(crossing))).toEqual({
      conjecture: '0.014 too high: finite N and μ',
      finiteSize: '0.0012 too high: finite μ',
      weakSelection: 'inside',
    });
    const verdicts = verdictsOf(calibrated, read(calibrated));
    expect(verdicts.map(({ id }) => id)).toEqual(['conjecture', 'weakSelection']);
    expect(verdicts[1].sentence).toBe('Weak selection (calibrated) gives 0.1994, which agrees with the measurement.');
  });

  it('says that finite N and μ account for a miss only where weak selection agrees', () => {
    // The conjecture is 0.2038, and the bracket starts at 0.195.
    expect(summaryOf(calibrated, [read(calibrated)])).toMatch(
      /b\/c is 4\.95 to 5\.129\. .*conjecture is within 0\.0089 .* so finite N and μ account for the rest\.$/,
    );
    const [shifted] = thresholdRows(
      crossing,
      madeUp(crossing, ({ cost }) => 0.75 - cost),
    );
    expect(positions(crossing, shifted)).toMatchObject({ weakSelection: 'outside, 0.013 too low' });
    expect(summaryOf(crossing, [shifted])).toMatch(
      /is within 0\.12 of the measured cost\. It is exact only as ω → 0\.$/,
    );
    expect(summaryOf(crossing, thresholdRows(crossing, {}))).toBe('');
  });

  it('waits for the band, and is provisional while points are missing', () => {
    const band = bandPoint({ n: 128, omega: 0.02, mu: 0.001 }).key;
    expect(read(calibrated, (results) => delete results[band])).toMatchObject({ outcome: 'pending', low: null });
    const row = read(crossing, (results) => delete results[Object.keys(results)[2]]);
    expect(row).toMatchObject({ low: 0.185, high: 0.195, missing: 1 });
    expect(findingOf(row)).toMatch(/may change/);
  });

  it('passes no verdict on what has not converged', () => {
    const row = read(calibrated, (results) => Object.values(results)[0].flags.push('chains-disagree'));
    expect(row).toMatchObject({ converged: false, flags: ['chains-disagree'] });
    expect(new Set(Object.values(positions(calibrated, row)))).toEqual(new Set(['undecided']));
  });

  it('judges an open bracket on its closed side only', () => {
    const design = sweep({ beta: [2], cost: [0.195, 0.3] });
    const row = read(design);
    expect(intervalText(row)).toBe('below 0.195 (open)');
    expect(positions(design, row)).toMatchObject({
      conjecture: 'outside, 0.0088 too high',
      weakSelection: 'undecided',
    });
  });

  it('agrees with a negative prediction when a search finds no threshold', () => {
    const design = sweep({ beta: [0] }, { question: { kind: 'threshold', definition: 'crossing', width: 0.01 } });
    const none = { kind: 'threshold', outcome: 'below', estimate: null, low: null, high: null, flags: [], trials: 1 };
    const [row] = thresholdRows(design, { [thresholdRows(design, {})[0].key]: none });
    expect(positions(design, row)).toMatchObject({
      conjecture: '0.0078 too high: finite N and μ',
      weakSelection: 'inside',
    });
  });

  it('has none for a single cost, and no verdict where no theory holds', () => {
    expect(thresholdRows(sweep({ cost: [0.2] }), {})).toEqual([]);
    const design = sweep(values, { rules: [{ kind: 'pairwise' }] });
    expect(verdictsOf(design, read(design))).toEqual([]);
  });
});
