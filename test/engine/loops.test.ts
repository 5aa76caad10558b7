import { describe, expect, test } from 'vitest';
import { inspectSite } from '../../src/engine/rules/inspect';
import { updateRates } from '../../src/engine/exact/rates';
import { graphOf } from '../../src/engine/model/weights';
import { canRun, loopChoices } from '../../src/engine/simulators/choice';
import { RULE_NUMBERS, TUNED_LOOPS } from '../../src/engine/simulators/loops';
import { Simulation } from '../../src/engine/simulators/simulation';
import { seededRandom } from '../../src/engine/math/random';
import { donationPayoffs, powerLawRing } from '../../src/engine/model/model';
import { FITNESS_RULES, networkOf, reference } from './cases';
import { edgeMatrix, flipChances, payoffs, ringMatrix, torusMatrix, trial } from './naive';

const ring = (n, alpha, beta) => ({
  population: powerLawRing(n, alpha, beta),
  a: ringMatrix(n, alpha),
  g: ringMatrix(n, beta),
});
const torus = (side) => ({
  population: {
    kind: 'lattice',
    rows: side,
    columns: side,
    interaction: { kind: 'power', exponent: 3 },
    competition: { kind: 'exponential', range: 0.7 },
  },
  a: torusMatrix(side, (r) => r ** -3),
  g: torusMatrix(side, (r) => Math.exp(-r / 0.7)),
});
const twoNetworks = () => {
  const [a, g] = [2, 3].map((row) => reference('general')[row].edges);
  return {
    population: { kind: 'network', interaction: networkOf(a), competition: networkOf(g) },
    a: edgeMatrix(a),
    g: edgeMatrix(g),
  };
};
const donation = (omega, mu = 0.01) => ({ payoffs: donationPayoffs(0.2), rule: 'death-birth', omega, mu });
const blocks = (n) => Array.from({ length: n }, (_, i) => +(i % 11 < 4 || i % 17 === 6));
const few = (n, kind) => Array.from({ length: n }, (_, i) => ([0, 1, n - 3].includes(i) ? kind : 1 - kind));

const situations = [
  ['a long-range ring', { ...ring(41, 2, 1.5), ...donation(0.3) }, blocks],
  ['a ring of 64 at strong selection', { ...ring(64, 2, 2.5), ...donation(4) }, blocks],
  ['a few cooperators', { ...ring(70, 2, 2), ...donation(2) }, (n) => few(n, 1)],
  ['a few defectors', { ...ring(70, 1.5, 2), ...donation(2) }, (n) => few(n, 0)],
  ['nearest neighbours', { ...ring(30, Infinity, Infinity), ...donation(3) }, blocks],
  [
    'walls everywhere',
    { ...ring(12, Infinity, Infinity), ...donation(1) },
    (n) => blocks(n).map((s, i) => (i + s) % 2),
  ],
  ['long-range games between neighbours', { ...ring(37, 1, Infinity), ...donation(5) }, blocks],
  ['the smallest ring', { ...ring(3, 0, 0), ...donation(0.5) }, () => [1, 0, 0]],
  ...FITNESS_RULES.flatMap((rule) => {
    const game = { payoffs: [1.1, -0.4, 0.3, 0.6], rule, omega: 1.5, mu: 0.02 };
    return [
      [`${rule} on a torus`, { ...torus(6), ...game }, blocks],
      [`${rule} on two networks`, { ...twoNetworks(), ...game }, blocks],
    ];
  }),
];

test('the naive model gives the payoffs of the worked example', () => {
  // Sites −3 … 3. The last payoff is 76/98, where the paper misprints 49/98.
  const benefits = payoffs({ a: ringMatrix(7, 2), payoffs: donationPayoffs(0) }, [1, 0, 0, 1, 0, 1, 1]);
  [49, 58, 53, 17, 85, 54, 76].forEach((expected, site) => expect(98 * benefits[site]).toBeCloseTo(expected, 10));
});

/** The plain loop is slow, so it is tried only where each site has few neighbours. */
const loopsFor = (model) =>
  [...Object.keys(TUNED_LOOPS), ...(model.a.length <= 16 ? ['plain'] : [])].filter((loop) => canRun(loop, model));

test('each loop is tried with every rule that it says it supports', () => {
  const tried = situations.flatMap(([, model]) => loopsFor(model).map((loop) => `${loop} ${model.rule}`));
  const claimed = Object.entries(TUNED_LOOPS).flatMap(([loop, { rules }]) => rules.map((rule) => `${loop} ${rule}`));
  expect(tried).toEqual(expect.arrayContaining([...claimed, 'plain imitation', 'plain pairwise']));
});

test('a loop refuses a model that it does not support, and nothing runs an unknown rule', () => {
  const model = { ...ring(8, 2, 2), ...donation(0.1) };
  expect(() => new Simulation(model, 'seed', 'walls')).toThrow('cannot run');
  expect(() => new Simulation({ ...model, rule: 'pairwise' }, 'seed', 'cached')).toThrow('cannot run');
  expect(() => new Simulation({ ...model, rule: 'birth-death' }, 'seed', 'plain')).toThrow('cannot run');
  const unknown = { ...model, rule: 'voter' };
  expect(() => new Simulation(unknown, 'seed')).toThrow('no update rule "voter"');
  expect(() => new Simulation(unknown, 'seed', 'general')).toThrow('cannot run');
  expect(() => updateRates(unknown, graphOf(model.population).interaction, model.g)).toThrow('no update rule "voter"');
  expect(() => flipChances(unknown, blocks(8))).toThrow('"voter"');
});

test('without mutation the plain loop stops when one kind has taken over', () => {
  const simulation = new Simulation({ ...ring(5, 2, 2), ...donation(1, 0) }, 'takeover', 'plain');
  simulation.placeMutant(0);
  expect(simulation.run(1e5)).toBeLessThan(1e5);
  expect([0, 5]).toContain(simulation.cooperators());
});

describe.each(situations)('%s', (name, model, configure) => {
  const start = configure(model.a.length);
  const chances = flipChances(model, start);
  const evenChances = flipChances({ ...model, mu: 0.5 }, start);

  test('the rule’s definition gives the chances of the naive model', () => {
    const [n, graph, sites] = [start.length, graphOf(model.population), Uint8Array.from(start)];
    const rates = updateRates(model, graph.interaction, model.g)(sites);
    chances.forEach((chance, site) => {
      expect(rates[2 * site + 1 - start[site]] / n).toBeCloseTo(chance, 13);
      const { competitors } = inspectSite(model, graph, sites, site);
      const flipped = competitors.reduce(
        (sum, rival) => sum + rival.chance * (start[rival.site] === start[site] ? model.mu : 1 - model.mu),
        0,
      );
      // When μ is ½, half of a site's updates flip it.
      expect(2 * evenChances[site] * flipped).toBeCloseTo(chance, 13);
    });
  });

  test.each(loopsFor(model))('%s flips each site as often as it should', (loop) => {
    const simulation = new Simulation(model, name, loop);
    const draws = 30_000;
    const flips = Array(start.length + 1).fill(0);
    const sites = Uint8Array.from(start);
    for (let draw = 0; draw < draws; draw++) {
      simulation.setSites(sites);
      simulation.run(1);
      flips[1 + simulation.sites().findIndex((kind, site) => kind !== start[site])]++;
    }
    const expected = [1 - chances.reduce((a, b) => a + b), ...chances].map((chance) => chance * draws);
    const chiSquare = expected.reduce((sum, count, index) => sum + (flips[index] - count) ** 2 / count, 0);
    // Wilson and Hilferty's normal score; 4.2 is one in 75,000.
    const variance = 2 / (9 * start.length);
    expect((Math.cbrt(chiSquare / start.length) - 1 + variance) / Math.sqrt(variance)).toBeLessThan(4.2);
  });

  test.runIf(model.rule in RULE_NUMBERS)('the controls are the expected changes of their functions', () => {
    const n = start.length;
    const simulation = new Simulation(model, name);
    simulation.setSites(Uint8Array.from(start));
    const drift = (value) =>
      chances.reduce((sum, chance, k) => sum + n * chance * (value(start.with(k, 1 - start[k])) - value(start)), 0);
    const x = (s) => s.reduce((a, b) => a + b) / n;
    const walls = (s) => s.filter((kind, i) => kind !== s[(i + 1) % n]).length / (2 * n);
    const unlike = (s) => x(payoffs({ a: model.a, payoffs: [0, 1, 0, 0] }, s));
    const expected = { 1: drift(x), 6: drift(walls) };
    if (model.population.kind === 'lattice') {
      const X = (s) => x(s) - 0.5;
      const functions = [
        X,
        x,
        (s) => X(s) ** 2,
        (s) => X(s) ** 3,
        unlike,
        (s) => X(s) * unlike(s),
        walls,
        (s) => X(s) * walls(s),
      ];
      Object.assign(expected, functions.map(drift));
    }
    // On a long-range lattice the pairwise rule samples part of its sum, so only the average is exact.
    const isSampled = model.rule === 'pairwise' && model.population.kind === 'lattice';
    const readings = Array.from({ length: isSampled ? 4000 : 1 }, () => simulation.controls().slice());
    for (const [index, value] of Object.entries(expected)) {
      expect(readings.reduce((sum, reading) => sum + reading[index], 0) / readings.length).toBeCloseTo(
        value,
        isSampled ? 3 : 11,
      );
    }
  });
});

/** The mean of independent values, with its squared standard error. */
function summary(values) {
  const mean = values.reduce((a, b) => a + b) / values.length;
  return [mean, values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length / (values.length - 1)];
}

describe.each(
  reference('abundance').filter(({ mu, omega }, row) => mu >= 0.01 && (omega >= 5 || row % 3 === 0 || row === 10)),
)('the stationary state of N = $n, α = $alpha, β = $beta, ω = $omega', ({ n, alpha, beta, cost, omega, mu, mean }) => {
  const model = {
    population: powerLawRing(n, alpha, beta),
    payoffs: donationPayoffs(cost),
    rule: 'death-birth',
    omega,
    mu,
  };
  test.each(loopChoices(model).filter(({ cyclesPerTrial }) => cyclesPerTrial < 2000))(
    'is reached by $loop',
    ({ loop }) => {
      const simulation = new Simulation(model, 'stationary', loop);
      const [estimate, variance] = summary(
        Array.from(
          { length: 3000 },
          () => simulation.run(Math.round((3 * n) / mu / 10)) && simulation.cooperators() / n,
        ).reduce(
          (batches, value, index) => batches.with(Math.floor(index / 50), batches[Math.floor(index / 50)] + value / 50),
          Array(60).fill(0),
        ),
      );
      expect(Math.abs(estimate - mean)).toBeLessThan(4.5 * Math.sqrt(variance));
    },
  );
});

test.each([
  ['long range', { ...ring(36, 2, 2), ...donation(0.4) }],
  ['strong selection', { ...ring(36, 2, 3), ...donation(5) }],
  ['nearest competition', { ...ring(36, 1.5, Infinity), ...donation(3) }],
])('over many trials every loop moves as the naive simulator does: %s', (name, model) => {
  const [start, trials] = [blocks(36), 100];
  const changed = (s) => s.reduce((sum, kind, site) => sum + (kind === start[site] ? 0 : 1 + kind), 0);
  const random = seededRandom(name);
  const [naive, naiveVariance] = summary(
    Array.from({ length: 200 }, () => {
      const s = [...start];
      for (let done = 0; done < trials; done++) trial(model, s, random);
      return changed(s);
    }),
  );
  const [direct, ...others] = ['direct', ...loopChoices(model).map(({ loop }) => loop)].map((loop, index) => {
    const simulation = new Simulation(model, `${name} ${index}`, loop);
    return summary(
      Array.from({ length: loop === 'thinning' ? 1500 : 4000 }, () => {
        simulation.setSites(Uint8Array.from(start));
        simulation.run(trials);
        return changed(simulation.sites());
      }),
    );
  });
  expect(Math.abs(direct[0] - naive)).toBeLessThan(4 * Math.sqrt(direct[1] + naiveVariance));
  for (const [mean, variance] of others)
    expect(Math.abs(mean - direct[0])).toBeLessThan(4 * Math.sqrt(variance + direct[1]));
});
