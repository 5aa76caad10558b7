import { describe, expect, it } from 'vitest';
import { Simulation } from '../../src/engine/simulators/simulation';
import { inspectSite } from '../../src/engine/rules/inspect';
import { donationPayoffs, powerLawRing } from '../../src/engine/model/model';
import { graphOf } from '../../src/engine/model/weights';
import { FITNESS_RULES } from '../engine/cases';

const inspect = (model, sites, site) => inspectSite(model, graphOf(model.population), sites, site);

describe('the worked example of the paper', () => {
  const cost = 0.2;
  const model = {
    population: powerLawRing(7, 2, 2),
    payoffs: donationPayoffs(cost),
    rule: 'death-birth',
    omega: 1.5,
    mu: 0,
  };
  // Sites 4, 5 and 6 are the paper's −3, −2 and −1. It prints 49/98 for site 3, but the benefits must sum to 4.
  const sites = Uint8Array.of(1, 0, 1, 1, 1, 0, 0);
  const payoffs = [17, 85, 54, 76, 49, 58, 53].map((benefit, site) => benefit / 98 - cost * sites[site]);

  it('has its payoffs', () => {
    payoffs.forEach((payoff, site) => expect(inspect(model, sites, site).player.payoff).toBeCloseTo(payoff, 12));
  });

  it('gives site 0 to each competitor by fitness over squared distance', () => {
    const terms = [0, 1, 1 / 4, 1 / 9, 1 / 9, 1 / 4, 1].map((weight, site) => weight * Math.exp(1.5 * payoffs[site]));
    const total = terms.reduce((sum, term) => sum + term);
    const { competitors } = inspect(model, sites, 0);
    expect(competitors.map(({ site }) => site)).toEqual([1, 6, 5, 2, 3, 4]);
    for (const { site, chance } of competitors) expect(chance).toBeCloseTo(terms[site] / total, 12);
  });

  it.each(FITNESS_RULES)('stays finite at ω = 1000 under %s', (rule) => {
    const { competitors } = inspect({ ...model, rule, omega: 1000, payoffs: [3, 0, 5, 1] }, sites, 0);
    expect(competitors.reduce((sum, { chance }) => sum + chance, 0)).toBeCloseTo(1, 12);
  });
});

const network = {
  name: 'kite',
  labels: [...'abcde'],
  from: [0, 0, 0, 1, 2, 3],
  to: [1, 2, 3, 2, 3, 4],
  weight: [1, 3, 0.5, 2, 1, 4],
};
const torus = {
  kind: 'lattice',
  rows: 3,
  columns: 3,
  interaction: { kind: 'power', exponent: 3 },
  competition: { kind: 'gaussian', range: 1 },
};

describe.each([
  ['a weighted network', { kind: 'network', interaction: network, competition: network }, Uint8Array.of(0, 1, 0, 1, 0)],
  ['a torus', torus, Uint8Array.of(0, 1, 1, 0, 0, 1, 1, 0, 0)],
])('on %s', (_, population, sites) => {
  it.each(FITNESS_RULES)('predicts how often a trial of %s converts a site', (rule) => {
    const model = { population, payoffs: [1, -0.5, 1.5, 0], rule, omega: 1.2, mu: 0 };
    const { competitors } = inspect(model, sites, 0);
    const converts = competitors.reduce((sum, { cooperates, chance }) => sum + (cooperates ? chance : 0), 0);
    // The chance that site 0 is the one updated: under birth-death, Σ f_i g_i0 / Σ f_i.
    let updated = 1 / sites.length;
    if (rule === 'birth-death') {
      const neutral = { ...model, rule: 'death-birth', omega: 0 };
      const fitness = [...sites].map((_, site) => Math.exp(1.2 * inspect(model, sites, site).player.payoff));
      const reach = (site) => inspect(neutral, sites, site).competitors.find((rival) => rival.site === 0)?.chance ?? 0;
      updated =
        fitness.reduce((sum, value, site) => sum + value * reach(site), 0) /
        fitness.reduce((sum, value) => sum + value);
    }
    const simulation = new Simulation(model, 'inspection');
    const draws = 60_000;
    let converted = 0;
    for (let draw = 0; draw < draws; draw++) {
      simulation.setSites(sites);
      simulation.run(1);
      converted += simulation.sites()[0];
    }
    const expected = draws * updated * converts;
    expect(Math.abs(converted - expected)).toBeLessThanOrEqual(4 * Math.sqrt(expected));
  });
});
