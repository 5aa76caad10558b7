import { describe, expect, it } from 'vitest';
import { predictionAt } from '../../src/engine/analysis/predictions';
import { costsOf, curvesOf } from '../../src/engine/experiment/plan';
import { designProblems } from '../../src/engine/experiment/validate';
import { PRESETS, projectFromPreset } from '../../src/project/presets';

describe('presets', () => {
  it.each(PRESETS.map(({ name }) => name))('%s is ready to run', (name) => {
    const { experiments, networks } = projectFromPreset(name);
    expect(designProblems(experiments[0].design, networks)).toEqual([]);
  });

  it.each([3, 4, 5, 6, 7, 8])('figure-%d has the paper’s settings and can use its protocol', (figure) => {
    const { design } = projectFromPreset(`figure-${figure}`, 'paper').experiments[0];
    expect(design).toMatchObject({
      values: { n: [128], mu: [0.001], omega: [{ 7: 1, 8: 5 }[figure] ?? 0.02] },
      question: { reference: 'band' },
      method: { kind: 'paper', steps: 6000, measured: 100, samples: 4000 },
    });
    expect(designProblems(design)).toEqual([]);
  });

  it.each(['quick-start', 'figure-3', 'figure-4', 'figure-5', 'figure-6'])(
    '%s has costs near each threshold',
    (name) => {
      const { design } = projectFromPreset(name).experiments[0];
      for (const curve of curvesOf(design)) {
        const threshold = predictionAt('weakSelection', design, curve);
        const near = costsOf(design, curve.values).filter((cost) => Math.abs(cost - threshold) < 0.01);
        expect(near.length).toBeGreaterThanOrEqual(4);
      }
    },
  );

  it('names the choices for an unknown one, and refuses the paper’s protocol for a search', () => {
    expect(() => projectFromPreset('constructor')).toThrow(/Choose one of: quick-start, figure-3/);
    expect(() => projectFromPreset('torus', 'paper')).toThrow(/cannot/);
  });
});
