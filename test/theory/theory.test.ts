import { describe, expect, it } from 'vitest';
import { modelOf } from '../../src/engine/experiment/task';
import { latticeWeights } from '../../src/engine/model/weights';
import { spectrumOf } from '../../src/engine/theory/fourier';
import { theoryOf } from '../../src/engine/theory/theory';
import { conjecture, zeta } from '../../src/engine/theory/zeta';
import { exact, exactTask, exactThreshold, onNetwork, reference } from '../exact/helpers';

const theoryFor = (changes) => theoryOf(modelOf(exactTask(changes), { cost: 0.2, omega: 0.02 }));
const lattice = (kind, interaction, competition) => ({ structure: { kind, interaction, competition } });
const [WEIGHTED, OTHER] = [reference('general')[0].edges, [1, 2, 3, 4, 5, 6].map((site) => [site >> 1, site, site])];

describe('the ring', () => {
  it('matches the independent values', () => {
    for (const { n, alpha, beta, mu, ...expected } of reference('theory')) {
      const theory = theoryFor({ values: { n, alpha, beta, mu } });
      for (const [name, value] of Object.entries(expected)) {
        expect(Math.abs(theory[name] - value), name).toBeLessThan(1e-9 * Math.max(1, value));
      }
    }
  });

  it('tells the crossing, the calibrated threshold and the conjecture apart', () => {
    const theory = theoryFor({ values: { n: 128, alpha: 2, beta: 2, mu: 0.001 } });
    const values = [theory.weakSelection, theory.weakSelectionCalibrated, theory.conjecture];
    expect(values.map((value) => value.toFixed(4))).toEqual(['0.1885', '0.1994', '0.2038']);
  });

  it('has a limit for N → ∞, which is 0 once an exponent is at most 1', () => {
    expect(conjecture(2, 2, Infinity)).toBeCloseTo(0.2, 14);
    expect(conjecture(1.5, Infinity, Infinity)).toBeCloseTo(1 / (2 * 2.612375348685488), 14);
    expect([conjecture(1, 5, Infinity), conjecture(3, 0, Infinity), conjecture(0.2, 0.3, Infinity)]).toEqual([0, 0, 0]);
  });

  it.each([0, 0.5, 1, 1 + 1e-9, 2.5, 2000])('sums ζₙ(%d) as term by term', (s) => {
    for (const terms of [1, 32, 33, 5000]) {
      let sum = 0;
      for (let r = terms; r >= 1; r--) sum += r ** -s;
      expect(zeta(s, terms) / sum).toBeCloseTo(1, 13);
    }
  });

  it('transforms any length, prime ones too', () => {
    for (const size of [3, 4, 5, 16, 17, 100, 257, 10_007]) {
      const weights = latticeWeights(1, size, { kind: 'power', exponent: 1.3 });
      const spectrum = spectrumOf(weights);
      for (const k of [1, 2, size >> 1, size - 1]) {
        const wave = (sum, weight, j) => sum + weight * Math.cos((2 * Math.PI * ((j * k) % size)) / size);
        expect(spectrum[k]).toBeCloseTo(weights.byOffset.reduce(wave, 0), 13);
      }
    }
  });
});

describe.each([
  ['other kernels on a ring', lattice('ring', { kind: 'gaussian' }, { kind: 'table', weights: [3, 0, 0.2] })],
  ['a torus', lattice('torus', { kind: 'power' }, { kind: 'exponential' })],
  ['a weighted network', onNetwork(WEIGHTED)],
  ['two networks', onNetwork(WEIGHTED, OTHER)],
])('weak selection on %s', (_name, population) => {
  const values = { n: 11, side: 3, alpha: 3, interactionRange: 0.8, competitionRange: 0.4 };
  const omega = 1e-6;

  it('is the first order of the full chain', () => {
    const { weakSelection, slope } = theoryFor({ ...population, values: { ...values, mu: 0.03 } });
    for (const cost of [0, 0.7]) {
      const { mean } = exact({ ...population, values: { ...values, mu: 0.03, omega, cost } });
      expect((mean - 0.5) / omega).toBeCloseTo(slope * (weakSelection - cost), 5);
    }
  });

  it('gives, without mutation, the cost at which the fixation probabilities are equal', () => {
    const theory = theoryFor({ ...population, values });
    const cost = theory.finiteSize ?? theory.coalescence;
    expect(theory.weakSelection).toBe(cost);
    const advantage = (at) => {
      const result = exact({ ...population, question: { kind: 'fixation' }, values: { ...values, omega, cost: at } });
      return result.cooperator.probability - result.defector.probability;
    };
    expect([Math.sign(advantage(cost - 1e-5)), Math.sign(advantage(cost + 1e-5))]).toEqual([1, -1]);
  });
});

describe('where theory holds', () => {
  const values = { n: 10, alpha: 2, beta: 2, mu: 0.01, side: 4 };

  it('gives a ring entered as a network the ring’s values', () => {
    const ring = onNetwork(Array.from({ length: 60 }, (_, site) => [site, (site + 1) % 60]));
    const expected = theoryFor({ values: { n: 60, alpha: Infinity, beta: Infinity, mu: 0.01 } });
    const found = theoryFor({ ...ring, values });
    expect(found.coalescence).toBeCloseTo(28 / 58, 9);
    expect(found.weakSelection).toBeCloseTo(expected.weakSelection, 9);
    expect(found.slope).toBeCloseTo(expected.slope, 9);
  });

  it('predicts the exact calibrated threshold', () => {
    const { estimate } = exactThreshold('calibrated', { values: { ...values, omega: 1e-6 } });
    expect(theoryFor({ values }).weakSelectionCalibrated).toBeCloseTo(estimate, 5);
  });

  it('offers nothing for other rules, other games, separate parts or over 1,000 sites', () => {
    const path = Array.from({ length: 1000 }, (_, site) => [site, site + 1]);
    const others = [
      { rule: 'imitation' },
      { game: { kind: 'snowdrift' } },
      onNetwork(path),
      onNetwork(path.slice(0, 9).toSpliced(4, 1)),
    ];
    for (const other of others) expect(theoryFor({ ...other, values })).toEqual({});
  });

  it('keeps the conjecture to the ring, and the limit μ → 0 to connected lattices', () => {
    const power = { kind: 'power' };
    expect(theoryFor({ ...lattice('torus', power, power), values })).not.toHaveProperty('conjecture');
    const split = theoryFor({ ...lattice('ring', power, { kind: 'table', weights: [0, 1] }), values });
    expect(Object.keys(split)).toEqual(['weakSelection', 'slope']);
  });
});
