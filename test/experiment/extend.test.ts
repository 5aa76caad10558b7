import { describe, expect, it } from 'vitest';
import { thresholdRows } from '../../src/engine/analysis/thresholds';
import { compareDesigns } from '../../src/engine/experiment/compare';
import { paperMethod, precisionMethod } from '../../src/engine/experiment/design';
import { costsOf } from '../../src/engine/experiment/plan';
import { addCostsNearTheory, refineBrackets } from '../../src/engine/experiment/refine';
import { BAND, madeUp, sweep } from '../analysis/helpers';

const values = { beta: [2, 3], cost: [0.1, 0.3] };
const design = sweep(values);

describe('an edit', () => {
  it.each([
    ['same', 'other axes', {}, { axes: { x: 'beta' } }],
    ['same', 'another order, and a list that is not used', { cost: [0.3, 0.1], side: [5] }, {}],
    ['extends', 'another exponent', { beta: [2, 3, 4] }, {}],
    ['extends', 'extra costs', {}, { extraCosts: [{ where: { beta: 2 }, costs: [0.2] }] }],
    ['extends', 'a smaller error bar', {}, { method: precisionMethod(0.0005) }],
    ['extends', 'a band', {}, { question: BAND }],
    ['changes', 'a larger error bar', {}, { method: precisionMethod(0.01) }],
    ['changes', 'a cost less', { cost: [0.1] }, {}],
    ['changes', 'another N', { n: [64] }, {}],
    ['changes', 'another game', {}, { game: { kind: 'snowdrift' } }],
    ['changes', 'another seed', {}, { seed: 2 }],
  ])('is "%s" with %s', (expected, _name, lists, changes) => {
    expect(compareDesigns(design, sweep({ ...values, ...lists }, changes))).toBe(expected);
  });

  it('changes the results when the paper’s protocol gets more samples', () => {
    const [old, next] = [10, 20].map((samples) => sweep(values, { method: { ...paperMethod(), samples } }));
    expect(compareDesigns(old, next)).toBe('changes');
  });
});

describe('adding costs', () => {
  it('centres them on the threshold that the design measures, once', () => {
    const fine = addCostsNearTheory(sweep(values, { question: BAND }));
    const curve = { n: 128, alpha: 2, beta: 2, omega: 0.02, mu: 0.001 };
    expect(costsOf(fine, curve)).toEqual([0.1, 0.19, 0.195, 0.2, 0.205, 0.21, 0.3]);
    expect(addCostsNearTheory(fine)).toBe(fine);
  });

  it('closes an open bracket and narrows it until the error bars decide', () => {
    const line = ({ beta, cost }) => 0.5 + (0.137 * beta - cost);
    let current = design;
    for (let round = 0; round < 8; round++) current = refineBrackets(current, madeUp(current, line));
    expect(compareDesigns(design, current)).toBe('extends');
    expect(refineBrackets(current, madeUp(current, line))).toBe(current);
    for (const { low, high, values } of thresholdRows(current, madeUp(current, line))) {
      expect(low).toBeLessThan(0.137 * values.beta);
      expect(high).toBeGreaterThan(0.137 * values.beta);
      expect(high - low).toBeLessThan(0.005);
    }
  });

  it('waits for a curve to finish', () => expect(refineBrackets(design, {})).toBe(design));
});
