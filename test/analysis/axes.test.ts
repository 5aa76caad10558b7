import { describe, expect, it } from 'vitest';
import { pointAxes, positionOn, seriesOf, thresholdAxes } from '../../src/engine/analysis/axes';
import { abundanceLine, thresholdLine } from '../../src/engine/analysis/predictions';
import { curvesOf, pointsOf } from '../../src/engine/experiment/plan';
import { sweep } from './helpers';

const cost = [0.1, 0.5];
const families = [{ kind: 'nearest-competition' }, { kind: 'ratio', ratio: 2 }];
const mixed = sweep({ alpha: [3, 2], beta: [1, 2, Infinity], cost }, { families });

describe('axes and series', () => {
  it('plots abundance against cost, and thresholds against what else is swept', () => {
    const design = sweep({ omega: [0.1, 1], cost });
    expect([pointAxes(design), thresholdAxes(design)]).toEqual([{ x: 'cost' }, { x: 'omega' }]);
  });

  it('leaves the thresholds of a map over cost its other axis', () => {
    const design = sweep({ beta: [1, 2], mu: [0.1, 0.01], cost }, { axes: { x: 'cost', y: 'mu' } });
    expect([pointAxes(design), thresholdAxes(design)]).toEqual([{ x: 'cost', y: 'mu' }, { x: 'mu' }]);
  });

  it('draws each family against the exponent that it varies', () => {
    const axes = thresholdAxes(mixed);
    const series = seriesOf(mixed, curvesOf(mixed), axes);
    expect(series.map(({ label, items }) => [label, items.map((item) => positionOn(axes.x, item))])).toEqual([
      ['β = ∞', [2, 3]],
      ['α = 2β', [1, 2, Infinity]],
    ]);
  });

  it('labels a series by what sets it apart', () => {
    const design = sweep({ beta: [2, 3], cost }, { rules: [{ kind: 'death-birth' }, { kind: 'imitation' }] });
    const labels = seriesOf(design, pointsOf(design), pointAxes(design)).map(({ label }) => label);
    expect(labels).toEqual([
      'death-birth, α = β = 2',
      'death-birth, α = β = 3',
      'imitation, α = β = 2',
      'imitation, α = β = 3',
    ]);
  });
});

describe('theory lines', () => {
  it('follow the family between the measured exponents', () => {
    const { items } = seriesOf(mixed, curvesOf(mixed), { x: 'beta' })[1];
    const line = thresholdLine('infiniteSize', mixed, items, 'beta');
    expect(line.length).toBeGreaterThan(30);
    // ζ(6) / (2 ζ(4) ζ(2)) = 2/7.
    expect(line.at(-2)).toEqual({ x: 2, y: expect.closeTo(2 / 7, 12) });
    expect(line.at(-1)).toEqual({ x: Infinity, y: 0.5 });
  });

  it('give the first band, and stop where abundance would leave 0 to 1', () => {
    const lineAt = (omega) => {
      const design = sweep({ beta: [Infinity], omega: [omega], cost });
      return abundanceLine(design, [...pointsOf(design)], 'cost');
    };
    expect(lineAt(0.02).at(-1)).toEqual({ x: 0.5, y: expect.closeTo(0.49545, 5) });
    expect(lineAt(1)[0].x).toBeGreaterThan(0.3);
  });
});
