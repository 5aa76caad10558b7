import { describe, expect, it } from 'vitest';
import { compareDesigns } from '../../src/engine/experiment/compare';
import { createDesign, paperMethod, precisionMethod } from '../../src/engine/experiment/design';
import { distinctPointsOf } from '../../src/engine/experiment/plan';
import { designProblems } from '../../src/engine/experiment/validate';
import { secondsOf } from '../../src/project/runner/estimate';
import { missingPoints } from '../../src/project/status';
import { edited, initialMethod, initialQuestion, kindSwitch } from '../../src/renderer/design/edits';
import { estimateOf, secondsOn } from '../../src/project/forecast/estimate';
import { usualStructure, withStructure } from '../../src/renderer/structure/sorts';
import { sharpened } from '../../src/renderer/results/sharpen';

const PAPER = createDesign({
  question: { kind: 'abundance', reference: 'band' },
  method: paperMethod(),
  axes: { x: 'cost', y: 'mu' },
});

describe('an edit in the form', () => {
  it.each([
    { game: { kind: 'matrix' } },
    { rules: [{ kind: 'imitation' }] },
    { question: initialQuestion('threshold') },
    { question: initialQuestion('fixation') },
  ])('leaves a design that can run: %j', (changes) => {
    expect(designProblems({ ...PAPER, ...changes })).not.toEqual([]);
    expect(designProblems(edited(PAPER, changes))).toEqual([]);
  });

  it('never swaps one threshold for another', () => {
    const question = { kind: 'threshold', definition: 'calibrated', width: 0.01 };
    expect(edited(createDesign({ question }), { game: { kind: 'snowdrift' } }).question).toEqual(question);
  });

  it('drops an axis that no longer applies', () => {
    expect(edited(PAPER, { question: initialQuestion('fixation') }).axes).toEqual({ x: 'cost' });
  });

  it('gives back what was entered for a method on returning to it', () => {
    const switchTo = kindSwitch(initialMethod);
    expect(switchTo(switchTo(precisionMethod(0.0123), 'exact'), 'precision')).toEqual(precisionMethod(0.0123));
  });
});

describe('nearest neighbours', () => {
  const lattice = usualStructure('lattice', '');
  const ring = { ...lattice, kind: 'ring' };
  const countsAfter = (design, ...structures) => structures.reduce(withStructure, design).values.interactionNeighbours;

  it('start at 2 on a ring and 4 on a lattice, by whatever way', () => {
    expect(countsAfter(createDesign(), ring)).toEqual([2]);
    expect(countsAfter(createDesign(), ring, lattice)).toEqual([4]);
    expect(countsAfter(createDesign(), lattice, usualStructure('ring', ''), ring)).toEqual([2]);
  });

  it('stay as the user gave them', () => {
    const four = createDesign({ structure: ring, values: { interactionNeighbours: [4] } });
    expect(countsAfter(four, { ...ring, competition: { kind: 'power' } })).toEqual([4]);
    expect(countsAfter({ ...four, values: { interactionNeighbours: [4, 8] } }, lattice)).toEqual([4, 8]);
  });
});

describe('the estimated time', () => {
  it('of a sampled sweep is near the sum over its points, though the slow ones recur regularly', () => {
    const beta = Array.from({ length: 1000 }, (_, index) => 1 + index / 250);
    const design = createDesign({ values: { beta, omega: [0.02, 5], cost: [0.1, 0.2] } });
    const sum = [...distinctPointsOf(design)].reduce((total, point) => total + secondsOf(design, point, {}), 0);
    const { points, seconds } = estimateOf(design, {});
    expect(points).toBe(4000);
    expect(Math.abs(seconds / sum - 1)).toBeLessThan(0.15);
  });

  it('of one point does not fall with more cores', () => {
    const estimate = estimateOf(createDesign(), {});
    expect(secondsOn(8, estimate)).toBe(secondsOn(1, estimate));
  });
});

describe('sharpening', () => {
  const design = createDesign({ values: { cost: [0.1, 0.2] }, method: precisionMethod(0.01) });
  const keys = Array.from(distinctPointsOf(design), ({ key }) => key);
  const resultsWith = (...parts) =>
    Object.fromEntries(parts.map((part, index) => [keys[index], { kind: 'abundance', mean: 0.5, flags: [], ...part }]));

  it('asks for more work even where the results overshot their goal', () => {
    const results = resultsWith({ standardError: 0.0004 }, { standardError: 0.0001 });
    const next = sharpened(design, Object.values(results));
    expect(next.method.standardError).toBe(0.0002);
    expect(compareDesigns(design, next)).toBe('extends');
    expect(missingPoints({ design: next, results }).map(({ key }) => key)).toEqual([keys[0]]);
  });

  it('is not offered when only the effort limit holds the results back', () => {
    expect(sharpened(design, Object.values(resultsWith({ standardError: 0.1, limit: 1e12 })))).toBeUndefined();
  });
});
