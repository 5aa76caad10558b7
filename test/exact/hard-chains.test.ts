import { describe, expect, it } from 'vitest';
import { blockFixation, blockRingOf } from '../../src/engine/exact/block-chain';
import { exitsOf } from '../../src/engine/exact/chain';
import { eliminate } from '../../src/engine/exact/elimination';
import { fullChainFixation, stateSpaceOf } from '../../src/engine/exact/full-chain';
import { iterate } from '../../src/engine/exact/iteration';
import { chainFor } from '../../src/engine/exact/transitions';
import { donationPayoffs, powerLawRing } from '../../src/engine/model/model';
import { RULES } from '../../src/engine/rules';
import { exact, exactFixation, exactThreshold, networkOf, onNetwork, withPayoffs } from './helpers';
import { abundanceByOracle, takeoverByOracle } from './oracle';
import { FITNESS_RULES } from '../engine/cases';

function finish(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

const edgesOf = (text) => text.split(', ').map((edge) => edge.split(' ').map(Number));
const HOUSE = edgesOf('0 1 1, 1 2 2, 2 3 1, 3 0 1.5, 0 4 1, 1 4 1, 2 4 0.5, 0 2 1');
const BARBELL = edgesOf('0 1 1, 1 2 2, 0 2 1, 2 3 1, 0 3 1, 3 4 1e-7, 4 5 1, 5 6 3, 4 6 1, 6 7 1, 7 8 2, 5 8 1');
const COORDINATION = [1, 0, 0, 0.99];
const GAMES = [donationPayoffs(0.1), COORDINATION, [0, 1, 0.9, 0]];

describe('against arithmetic of 4,000 bits', () => {
  it.each([
    [30, 1e-12],
    [1000, 1e-20],
  ])('keeps its digits between two deep traps (ω = %d, μ = %d)', (omega, mu) => {
    const expected = abundanceByOracle({ edges: HOUSE, payoffs: COORDINATION, omega, mu });
    expect(exact({ ...onNetwork(HOUSE), ...withPayoffs(COORDINATION, { omega, mu }) }).mean).toBeCloseTo(expected, 11);
  });

  it.each([0.5, 100])('gives a fixation probability and its mean time (ω = %d)', (omega) => {
    const expected = takeoverByOracle({ edges: HOUSE, payoffs: GAMES[0], omega });
    const { cooperator } = exactFixation({ ...onNetwork(HOUSE), values: { omega, cost: 0.1 } });
    expect(cooperator.probability / expected.probability).toBeCloseTo(1, 10);
    expect(cooperator.meanTime / expected.meanTime).toBeCloseTo(1, 10);
  });
});

describe.each(FITNESS_RULES)('under %s', (rule) => {
  it('iteration agrees with elimination in every state of a nearly decomposable chain', () => {
    const network = networkOf(BARBELL);
    const population = { kind: 'network', interaction: network, competition: network };
    const space = stateSpaceOf({ population, payoffs: GAMES[0], rule });
    for (const payoffs of GAMES) {
      for (const mu of [0.01, 1e-9, 0]) {
        const chain = finish(chainFor(space, { population, payoffs, rule, omega: 8, mu }));
        const ends = mu > 0 ? [0] : [0, chain.size - 1];
        const source = exitsOf(chain, mu > 0 ? 0 : 5);
        const [found, expected] = [iterate(chain, ends, 1e9), eliminate(chain, ends)].map((solver) =>
          finish(finish(solver)(source)),
        );
        const errors = found.map((time, state) =>
          time === expected[state] ? 0 : Math.abs(time / expected[state] - 1),
        );
        expect(Math.max(...errors)).toBeLessThan(1e-9);
      }
    }
  });

  it.runIf(RULES[rule].logBlockRate)('the chain of one block agrees with the full chain', () => {
    for (const size of [3, 4, 9]) {
      for (const payoffs of GAMES) {
        const model = { population: powerLawRing(size, 1.5, Infinity), payoffs, rule, omega: 3, mu: 0 };
        const block = finish(blockFixation(blockRingOf(model.population), model));
        const full = finish(fullChainFixation(stateSpaceOf(model), model, true));
        for (const side of ['cooperator', 'defector']) {
          expect(block[side].probability / full[side].probability).toBeCloseTo(1, 10);
          expect(block[side].meanTime / full[side].meanTime).toBeCloseTo(1, 10);
        }
      }
    }
  });
});

describe('a large ring with β = ∞', () => {
  const values = { n: 20_000, alpha: Infinity, beta: Infinity };

  it('drifts to fixation with probability 1/N in (N² − 1)/6 steps', () => {
    const { cooperator } = exactFixation({ values: { ...values, omega: 0, cost: 0.3 } });
    expect(cooperator.probability * values.n).toBeCloseTo(1, 8);
    expect(cooperator.meanTime / ((values.n ** 2 - 1) / 6)).toBeCloseTo(1, 8);
  });

  it('keeps the threshold of a domain wall, 1/(2ζ(α)), at ω = 1000', () => {
    const { estimate } = exactThreshold('fixation', { values: { ...values, n: 5000, alpha: 4, omega: 1000 } });
    expect(estimate).toBeCloseTo(45 / Math.PI ** 4, 3);
  });
});
