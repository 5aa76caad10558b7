import { describe, expect, test } from 'vitest';
import { updateRates } from '../../src/engine/exact/rates';
import { matrixOf } from '../../src/engine/exact/space';
import { basicOf } from '../../src/engine/model/basic';
import { payoffBounds } from '../../src/engine/model/earnings';
import { powerLawRing } from '../../src/engine/model/model';
import { codeOf, strategyOf } from '../../src/engine/model/strategies';
import { graphOf } from '../../src/engine/model/weights';
import { inspectSite } from '../../src/engine/rules/inspect';
import { loopChoices, observationCycles } from '../../src/engine/simulators/choice';
import { fitsGrid, hasDuels, planFor } from '../../src/engine/simulators/general/plan';
import { Simulation } from '../../src/engine/simulators/simulation';
import { misfit } from './misfit';
import { outcomesIn, payoffsIn } from './naive-wider';
import { gridSituation, onEdges, randomSituation } from './wider-cases';

const SITUATIONS = Array.from({ length: Number(process.env.SITUATIONS ?? 120) }, (_, index) => randomSituation(index));
const ON_GRIDS = Array.from({ length: SITUATIONS.length / 12 }, (_, index) => gridSituation(index));
const codesOf = (strategies) => Uint8Array.from(strategies, codeOf);

function addExpected(cells, model, strategies, times, cellOf) {
  const share = model.timing === 'synchronous' ? 1 : 1 / strategies.length;
  outcomesIn(model, strategies).forEach((rates, site) =>
    rates.forEach((rate, kind) => {
      if (kind === strategies[site]) return;
      const cell = cells[cellOf(site, kind)];
      cell.mean += times * share * rate;
      cell.variance += times * share * rate * (1 - share * rate);
    }),
  );
}

const noCells = (length) => Array.from({ length }, () => ({ count: 0, mean: 0, variance: 0 }));

test('the random models reach every rule, timing and way of finding payoffs', () => {
  const kinds = (of) => new Set(SITUATIONS.map(({ model }) => of(model))).size;
  expect(kinds(({ rule, timing }) => rule + timing)).toBe(11);
  expect(kinds((model) => planFor(model).following)).toBe(3);
  expect(kinds((model) => model.timing + planFor(model).payoffMode)).toBe(5);
  expect(SITUATIONS.some(({ model }) => planFor(model).hasFields)).toBe(true);
  expect(ON_GRIDS.every(({ model }) => fitsGrid(model))).toBe(true);
});

describe.each([...SITUATIONS, ...ON_GRIDS].map((situation, index) => ({ ...situation, index })))(
  '$index: $model.timing $model.rule',
  ({ model, strategies, index }) => {
    const size = strategies.length;
    const expected = outcomesIn(model, strategies);
    const q = expected[0].length;

    test('the definitions give the payoffs and chances of the naive model', () => {
      const [graph, sites] = [graphOf(model.population), codesOf(strategies)];
      const rates = updateRates(model, graph.interaction, matrixOf(graph.competition, size))(sites);
      const found = expected.map((row, site) => row.map((_, kind) => rates[site * q + codeOf(kind)]));
      expect(Math.max(...found.flat().map((rate, at) => Math.abs(rate - expected.flat()[at])))).toBeLessThan(1e-10);

      const earned = payoffsIn(model, strategies);
      const [least, most] = payoffBounds(model);
      expect(earned.every((payoff) => payoff > least - 1e-9 && payoff < most + 1e-9)).toBe(true);
      const { player, competitors } = inspectSite(model, graph, sites, 1);
      expect(player.payoff).toBeCloseTo(earned[1], 10);
      const unmutated = outcomesIn({ ...model, mu: 0 }, strategies)[1];
      const first = competitors.reduce((sum, { strategy, chance }) => sum + (strategy === 0 ? chance : 0), 0);
      expect(first).toBeCloseTo(unmutated[0] / unmutated.reduce((a, b) => a + b), 10);
    });

    test('the general loop changes each site as often as the naive model', () => {
      const simulation = new Simulation(model, `first ${index}`, 'general');
      const [start, cells] = [codesOf(strategies), noCells(size * q)];
      const repeats = model.timing === 'synchronous' ? 1500 : Math.max(8000, 220 * size);
      addExpected(cells, model, strategies, repeats, (site, kind) => site * q + kind);
      for (let repeat = 0; repeat < repeats; repeat++) {
        simulation.setSites(start);
        simulation.run(1);
        for (let site = 0; site < size; site++)
          if (simulation.strategies[site] !== start[site])
            cells[site * q + strategyOf(simulation.strategies[site])].count++;
      }
      simulation.release();
      const { worst, z } = misfit(cells);
      expect(worst).toBeLessThan(16);
      expect(z).toBeLessThan(4.5);
    });

    test('its caches and counts stay true as it runs', () => {
      const [running, fresh] = [0, 1].map(() => new Simulation(model, `path ${index}`, 'general'));
      running.setSites(codesOf(strategies));
      const sums = Array(q).fill(0);
      // A tracked ceiling and the order of a roster change which random numbers are used: see the next test, and duels.test.ts.
      const isRepeatable = planFor(model).following !== 'ceiling' && !hasDuels(model);
      let differences = 0;
      for (let turn = 0; turn < (model.timing === 'synchronous' ? 20 : 300); turn++) {
        fresh.setSites(running.sites());
        fresh.stream = running.stream;
        fresh.run(1);
        running.run(1);
        if (isRepeatable && running.strategies.some((code, site) => code !== fresh.strategies[site])) differences++;
        for (const code of running.strategies) sums[strategyOf(code)] += running.grain;
      }
      expect(differences).toBe(0);
      expect(running.takeCountSums()).toEqual(sums);
      const now = Array.from(running.strategies, strategyOf);
      expect(running.counts()).toEqual(sums.map((_, kind) => now.filter((held) => held === kind).length));
      if (['best', 'proportional'].includes(model.rule)) {
        const canChange = outcomesIn({ ...model, mu: 0 }, now).some((rates, site) => rates[now[site]] < 1 - 1e-11);
        expect(running.isFrozen()).toBe(!canChange);
      }
    });
  },
);

test('birth-death against a tracked ceiling changes strategies as often as the naive model', () => {
  // Selection so strong that fitness has no common scale, while the naive model's still fits in a number.
  const tracked = SITUATIONS.filter(({ model }) => model.w.length <= 16).map(({ model, strategies }) => {
    const [least, most] = payoffBounds(model);
    const changes = { rule: 'birth-death', timing: 'asynchronous', fitness: 'exponential', mu: 0.1 };
    return { model: { ...model, ...changes, omega: 650 / (most - least) }, strategies };
  });
  for (const { model, strategies } of tracked.slice(0, 6)) {
    expect(planFor(model).following).toBe('ceiling');
    const simulation = new Simulation(model, 'ceiling', 'general');
    simulation.setSites(codesOf(strategies));
    const cells = noCells(64);
    for (let trial = 0; trial < 1500; trial++) {
      const before = Array.from(simulation.strategies, strategyOf);
      const cellOf = (site, kind) => 8 * before[site] + kind;
      addExpected(cells, model, before, 1, cellOf);
      simulation.run(1);
      simulation.strategies.forEach((code, site) => {
        if (strategyOf(code) !== before[site]) cells[cellOf(site, strategyOf(code))].count++;
      });
    }
    expect(misfit(cells).worst).toBeLessThan(12);
  }
});

test('sums and self-play on a regular graph run in a tuned loop, with the same payoffs', () => {
  const foldable = SITUATIONS.map(({ model, strategies }) => ({
    model: { ...model, rule: 'pairwise', timing: 'asynchronous', fitness: 'exponential' },
    strategies,
  })).filter(({ model }) => model.payoffs.matrix?.length === 2 && model.population.kind === 'lattice');
  expect(foldable.filter(({ model }) => model.selfPlay || model.accounting === 'sum').length).toBeGreaterThan(3);
  for (const { model, strategies } of foldable) {
    expect(loopChoices(model)[0].loop).not.toBe('general');
    const [r, s, t, p] = basicOf(model).payoffs;
    const folded = payoffsIn(
      {
        w: model.w,
        payoffs: {
          matrix: [
            [r, s],
            [t, p],
          ],
        },
      },
      strategies,
    );
    payoffsIn(model, strategies).forEach((payoff, site) => expect(folded[site]).toBeCloseTo(payoff, 10));
  }
  const summed = {
    population: powerLawRing(20, 2, 2),
    payoffs: [1, 0, 1.2, 0],
    accounting: 'sum',
    omega: 0.1,
    mu: 0.01,
  };
  expect(observationCycles({ ...summed, rule: 'imitation' })).toBeGreaterThan(0);
  expect(observationCycles({ ...summed, rule: 'imitation', fitness: 'linear' })).toBeUndefined();
});

test('a long-range ring of 200,000 sites runs, where a table of pairs would take 320 GB', () => {
  const matrix = [
    [0, -1, 1],
    [1, 0, -1],
    [-1, 1, 0],
  ];
  const model = { population: powerLawRing(200_000, 2, 2), payoffs: { kind: 'pairs', matrix }, omega: 5, mu: 0.01 };
  const simulation = new Simulation({ ...model, rule: 'pairwise' }, 'large');
  simulation.randomise();
  const before = simulation.sites();
  simulation.run(100);
  expect(simulation.sites()).not.toEqual(before);
  simulation.release();
});

test.each([
  [1, 9792],
  [30, 7364],
  [100, 3152],
  [221, 3080],
])('one defector’s kaleidoscope has the known count after %i steps', (steps, cooperators) => {
  const moore = { kind: 'nearest', count: 8 };
  const population = { kind: 'lattice', rows: 99, columns: 99, interaction: moore, competition: moore };
  const settings = { rule: 'best', accounting: 'sum', selfPlay: true, timing: 'synchronous', omega: 0, mu: 0 };
  const simulation = new Simulation({ population, payoffs: [1, 0, 1.9, 0], ...settings }, 'any');
  simulation.setSites(new Uint8Array(99 * 99).fill(1).with(49 * 99 + 49, 0));
  simulation.run(steps * 99 * 99);
  expect(simulation.cooperators()).toBe(cooperators);
});

test.each([
  // Site 1 earns nothing. Its two neighbours both earn 1 from it.
  ['different strategies', [0, 2, 1], true],
  ['one strategy', [0, 2, 0], false],
])('a tie among top earners of %s', (_, strategies, expected) => {
  const matrix = [1, 1, 0].map((payoff) => [payoff, payoff, payoff]);
  const population = onEdges([
    [0, 1, 1],
    [1, 2, 1],
  ]);
  const settings = { rule: 'best', timing: 'synchronous', omega: 0, mu: 0 };
  const simulation = new Simulation({ population, payoffs: { kind: 'pairs', matrix }, ...settings }, 'tie');
  simulation.setSites(codesOf(strategies));
  expect([simulation.isFrozen(), simulation.brokeTie()]).toEqual([false, false]);
  simulation.run(1);
  expect([simulation.brokeTie(), simulation.brokeTie()]).toEqual([expected, false]);
});
