// Skipping trials must leave the chain as it is, so whole runs are held to its exact distribution.
import { describe, expect, test } from 'vitest';
import { codeOf, strategyOf } from '../../src/engine/model/strategies';
import { fastestLoop, loopChoices } from '../../src/engine/simulators/choice';
import { fitsGrid } from '../../src/engine/simulators/general/plan';
import { Simulation } from '../../src/engine/simulators/simulation';
import { misfit } from './misfit';
import { outcomesIn } from './naive-wider';
import { duelSettings, gridSituation, onEdges, randomSituation, weightsOf } from './wider-cases';

const CASES = Number(process.env.SITUATIONS ?? 36);
const edgesWhere = (size, isJoined) =>
  Array.from({ length: size }, (_, j) => Array.from({ length: j }, (_, i) => [i, j, 1]))
    .flat()
    .filter(([i, j]) => isJoined(i, j));

/** By size. The rivals of all sites number four, or two; or differ a little, or so much that duels come and go. */
const SHAPES = [
  [5, () => true],
  [6, (i, j) => j - i !== 3],
  [5, (i, j) => j - i === 1 || j - i === 4],
  [5, (i, j) => j - i < 4],
  [5, (i, j) => j - i === 1],
  [5, (i, j) => i === 0 || j === 2],
];

function smallSituation(index) {
  const [size, isJoined] = SHAPES[index % SHAPES.length];
  const population = (random, oneOf, inGroups) => {
    const rivals = edgesWhere(size, isJoined);
    const weighted = rivals.map(([i, j]) => [i, j, inGroups ? 1 : 1 + random()]);
    const partners = oneOf([rivals, rivals, rivals, weighted, edgesWhere(size, (i, j) => j - i < 3)]);
    return {
      ...onBoth(partners, rivals),
      edges: [partners, rivals],
      w: weightsOf(size, partners),
      rivals: weightsOf(size, rivals),
    };
  };
  const { model, strategies } = randomSituation(`small ${index}`, {
    counts: [2, 3],
    population,
    settings: duelSettings,
  });
  return { model, strategies, index };
}

function onBoth(partners, rivals) {
  const population = onEdges(partners);
  return {
    population: {
      ...population,
      competition: partners === rivals ? population.interaction : onEdges(rivals).competition,
    },
  };
}

/** The chance of each configuration, written as digits, after each trial. A trial falls on these sites with chance `share`. */
function exactCourse(model, strategies, trials, share = 1) {
  const moves = new Map();
  const movesFrom = (state) =>
    outcomesIn(model, Array.from(state, Number)).flatMap((rates, site) =>
      rates.map((rate, kind) => [state.slice(0, site) + kind + state.slice(site + 1), rate / state.length]),
    );
  let chances = new Map([[strategies.join(''), 1]]);
  return Array.from({ length: trials }, () => {
    const next = new Map();
    const add = (state, chance) => chance > 0 && next.set(state, chance + (next.get(state) ?? 0));
    for (const [state, chance] of chances) {
      if (!moves.has(state)) moves.set(state, movesFrom(state));
      add(state, (1 - share) * chance);
      for (const [target, rate] of moves.get(state)) add(target, share * chance * rate);
    }
    return (chances = next);
  });
}

function expectDistribution(seen, chances) {
  const counts = new Map();
  for (const outcome of seen) counts.set(outcome, 1 + (counts.get(outcome) ?? 0));
  const cells = [...new Set([...counts.keys(), ...chances.keys()])].map((outcome) => {
    const mean = seen.length * (chances.get(outcome) ?? 0);
    return { count: counts.get(outcome) ?? 0, mean, variance: mean * (1 - mean / seen.length) };
  });
  const { worst, z } = misfit(cells);
  expect(worst).toBeLessThan(16);
  expect(z).toBeLessThan(4.5);
}

const total = (values) => values.reduce((a, b) => a + b, 0);
const meanOf = (chances, value) => total([...chances].map(([state, chance]) => chance * value(state)));

function expectMean(values, mean) {
  const found = total(values) / values.length;
  const error = Math.sqrt(total(values.map((value) => (value - found) ** 2))) / values.length;
  // One event that is too rare to have been seen can move the mean by about this much.
  const unseen = Math.max(...values, 1) / values.length;
  expect(Math.abs(found - mean)).toBeLessThan(4.5 * (error + unseen));
}

describe.each(Array.from({ length: CASES }, (_, index) => smallSituation(index)))(
  '$index: $model.rule, μ = $model.mu',
  ({ model, strategies, index }) => {
    const size = strategies.length;
    const statesIn = (simulation) => Array.from(simulation.strategies, strategyOf).join('');
    const firstsIn = (state) => state.replace(/[^0]/g, '').length;

    test('configurations, summed counts and early ends have their exact distributions', () => {
      const [first, second] = [1 + (index % 7), 9];
      const course = exactCourse(model, strategies, first + second);
      const simulation = new Simulation(model, `course ${index}`, 'general');
      const [start, states, ends, sums] = [Uint8Array.from(strategies, codeOf), [], [], []];
      for (let repeat = 0; repeat < 6000; repeat++) {
        simulation.setSites(start);
        ends.push(simulation.run(first) + simulation.run(second));
        states.push(statesIn(simulation));
        sums.push(simulation.takeCountSums()[0]);
      }
      simulation.release();
      expectDistribution(states, course.at(-1));
      expectMean(sums, total(course.map((chances) => meanOf(chances, firstsIn))));
      const isOver = (state) => Number(model.mu === 0 && new Set(state).size === 1);
      const over = [isOver(strategies), ...course.slice(0, -1).map((chances) => meanOf(chances, isOver)), 1];
      expectDistribution(
        ends,
        new Map(over.map((chance, trial) => [trial, Math.max(0, chance - (over[trial - 1] ?? 0))])),
      );
    });

    test('so has each of many separate copies, whose duels are drawn in long batches', () => {
      const [copies, trials] = [24, 100];
      const copied = (edges) =>
        Array.from({ length: copies }, (_, copy) =>
          edges.map(([i, j, w]) => [i + copy * size, j + copy * size, w]),
        ).flat();
      const [partners, rivals] = model.edges;
      const allRivals = copied(rivals);
      const whole = { ...model, ...onBoth(partners === rivals ? allRivals : copied(partners), allRivals) };
      const simulation = new Simulation(whole, `copies ${index}`, 'general');
      const start = Uint8Array.from({ length: copies * size }, (_, site) => codeOf(strategies[site % size]));
      const [states, sums] = [[], []];
      for (let repeat = 0; repeat < 400; repeat++) {
        simulation.setSites(start);
        simulation.run(trials);
        const all = statesIn(simulation);
        if (simulation.counts()[0] !== firstsIn(all)) throw new Error('The count is not that of the sites.');
        states.push(...all.match(new RegExp(`.{${size}}`, 'g')));
        sums.push(simulation.takeCountSums()[0] / copies);
      }
      simulation.release();
      const course = exactCourse(model, strategies, trials, 1 / copies);
      expectDistribution(states, course.at(-1));
      expectMean(sums, total(course.map((chances) => meanOf(chances, firstsIn))));
    });
  },
);

test('a grid of cells gives the very run that tables by key give', () => {
  const situations = Array.from({ length: CASES }, (_, index) => gridSituation(index));
  // Linear fitness is no product over groups, so keys leave those duels to the slower way.
  const hasTwin = ({ model: { population, fitness, payoffs } }) =>
    population.interaction.count === 4 && (fitness !== 'linear' || payoffs.kind === 'pairs');
  for (const { model } of situations.filter(hasTwin)) {
    const [rows, columns] = [model.population.rows + 20, model.population.columns + 10];
    const table = { kind: 'table', weights: [1] };
    // A trial that mutates draws fewer random numbers where there are keys.
    const onGrid = { ...model, mu: 0, population: { ...model.population, rows, columns } };
    const byKeys = { ...onGrid, population: { ...onGrid.population, interaction: table, competition: table } };
    expect([onGrid, byKeys].map(fitsGrid)).toEqual([true, false]);
    const [ours, theirs] = [onGrid, byKeys].map((same) => {
      const simulation = new Simulation(same, 'twins', 'general');
      simulation.randomise();
      const done = [1, 777, 20_000].map((trials) => simulation.run(trials));
      const ending = [done, simulation.sites().join(''), simulation.takeCountSums(), simulation.isFrozen()];
      simulation.release();
      return ending;
    });
    expect(ours).toEqual(theirs);
  }
});

const nearest = { kind: 'nearest', count: 4 };
const dilemma = (side) => ({
  population: { kind: 'lattice', rows: side, columns: side, interaction: nearest, competition: nearest },
  payoffs: [1, 0, 1.5, 0],
  rule: 'pairwise',
  omega: 10,
  mu: 0,
});

test('a lone player among 90,000 waits a geometric number of trials for its first duel', () => {
  // It earns nothing and its four rivals 1.5 each, so it is gone as soon as it is picked.
  const simulation = new Simulation({ ...dilemma(300), omega: 100 }, 'lone', 'general');
  const waits = Array.from({ length: 600 }, () => (simulation.placeMutant(1), simulation.run(1e8)));
  simulation.release();
  const tenths = waits.map((wait) => Math.floor(10 * (1 - 1 / 90_000) ** wait));
  expectDistribution(tenths, new Map(Array.from({ length: 10 }, (_, tenth) => [tenth, 0.1])));
});

test.each([
  ['a grid', dilemma(20)],
  [
    'fixed edges',
    { ...dilemma(20), population: { kind: 'bounded', side: 20, interaction: nearest, competition: nearest } },
  ],
])('on %s, the sites and the stream are all the state after setSites', (_, settings) => {
  const model = { ...settings, payoffs: [1, 0.6, 1.4, 0], mu: 0.001 };
  const [running, resumed] = ['one', 'other'].map((seed) => new Simulation(model, seed, 'general'));
  running.randomise();
  running.run(5000);
  for (const simulation of [running, resumed]) simulation.setSites(running.sites());
  resumed.stream = running.stream;
  for (const simulation of [running, resumed]) simulation.run(5000);
  expect(resumed.sites()).toEqual(running.sites());
});

test('a lattice dilemma skips trials where no control variates are needed', () => {
  expect([loopChoices(dilemma(100))[0].loop, fastestLoop(dilemma(100)).loop]).toEqual(['direct', 'general']);
});
