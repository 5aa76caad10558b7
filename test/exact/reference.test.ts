import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/engine/errors';
import { startTask } from '../../src/engine/tasks/start';
import { runToEnd } from '../../src/engine/tasks/job';
import { exact, exactFixation, exactTask, exactThreshold, onNetwork, reference, withPayoffs } from './helpers';

const NEAREST = { alpha: Infinity, beta: Infinity };

describe('the exact solver against independent values', () => {
  it('gives the abundances', () => {
    for (const { mean, ...values } of reference('abundance')) expect(exact({ values }).mean).toBeCloseTo(mean, 9);
  });

  it('gives the crossings', () => {
    for (const { crossing, ...values } of reference('threshold')) {
      expect(exactThreshold('crossing', { values }).estimate).toBeCloseTo(crossing, 9);
    }
  });

  it('gives the fixation probabilities', () => {
    for (const { cooperator, defector, ...values } of reference('fixation')) {
      const result = exactFixation({ values });
      expect(result.cooperator.probability).toBeCloseTo(cooperator, 9);
      expect(result.defector.probability).toBeCloseTo(defector, 9);
    }
  });

  it('holds for every rule and game on weighted networks', () => {
    for (const { edges, rule, payoffs, omega, mu, mean, cooperator, defector } of reference('general')) {
      const model = { ...onNetwork(edges), ...withPayoffs(payoffs, { omega, mu }), rule };
      expect(exact(model).mean).toBeCloseTo(mean, 9);
      const result = exactFixation(model);
      expect(result.cooperator.probability).toBeCloseTo(cooperator, 9);
      expect(result.defector.probability).toBeCloseTo(defector, 9);
    }
  });

  it('finds b/c = 8/3 and 8.5 on the ring of 10, and no threshold for the other rules', () => {
    const under = (rule) => exactThreshold('fixation', { rule, values: { n: 10, ...NEAREST, omega: 1e-5 } });
    expect(1 / under('death-birth').estimate).toBeCloseTo(8 / 3, 4);
    expect(1 / under('imitation').estimate).toBeCloseTo(8.5, 3);
    expect([under('birth-death').outcome, under('pairwise').outcome]).toEqual(['below', 'below']);
  });
});

describe('exact thresholds', () => {
  const values = { n: 9, alpha: 3, beta: 4, omega: 1, mu: 0.01 };

  it('meets the band at the calibrated threshold', () => {
    const { estimate, band } = exactThreshold('calibrated', { values });
    expect(band.mean).toBe(exact({ values: { ...values, ...NEAREST, cost: 0.5 } }).mean);
    expect(exact({ values: { ...values, cost: estimate } }).mean).toBeCloseTo(band.mean, 9);
    expect(exactThreshold('calibrated', { values: { ...values, ...NEAREST } }).estimate).toBe(0.5);
  });

  it('says when there is none', () => {
    expect(exactThreshold('crossing', { values: { ...values, omega: 0 } })).toMatchObject({
      outcome: 'flat',
      estimate: null,
    });
    expect(exactThreshold('crossing', { values: { ...values, alpha: 0 } }).outcome).toBe('below');
  });

  it('resumes from a checkpoint to the same digits', () => {
    const task = exactTask({ values, question: { kind: 'threshold', definition: 'crossing', width: 0.01 } });
    const job = startTask(task);
    while (job.progress() < 0.3) job.advance();
    expect(runToEnd(startTask(task, { checkpoint: job.checkpoint() }))).toEqual(runToEnd(job));
  });
});

describe('limits', () => {
  it('solves 16 sites under any selection', () => {
    // In a game that treats both strategies alike, abundance is ½ however deep the two traps are.
    const values = { n: 16, alpha: 2, beta: 1, omega: 1000, mu: 0.001 };
    expect(exact(withPayoffs([1, 0, 0, 1], values)).mean).toBeCloseTo(0.5, 9);
  });

  it('refuses 17 sites, and fixation in separate parts', () => {
    const values = { n: 17, alpha: 2, beta: 2, omega: 1, mu: 0.01, cost: 0.1 };
    expect(() => exact({ values })).toThrow(/up to 16 sites, not 17/);
    const parts = onNetwork([
      [0, 1],
      [2, 3],
    ]);
    expect(() => exactFixation({ ...parts, values })).toThrow(/separate parts/);
  });

  it('refuses what underflows', () => {
    const values = { n: 8, alpha: 0, beta: 0, omega: 1000, mu: 1e-200 };
    expect(() => exact(withPayoffs([1, 0, 0, 1], values))).toThrow(InputError);
  });
});
