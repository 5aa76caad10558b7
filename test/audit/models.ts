import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { pointsOf } from '../../src/engine/experiment/plan';
import { designProblems } from '../../src/engine/experiment/validate';
import { populationOf, taskFor } from '../../src/engine/experiment/task';
import { strategyNames } from '../../src/engine/games';
import { seededRandom } from '../../src/engine/math/random';
import { sizeOf } from '../../src/engine/model/model';
import { FITNESS_RULES, networkOf, solve } from '../engine/cases';

const GAMES = ['donation', 'snowdrift', 'stag-hunt', 'matrix'];
const EXPONENTS = [0, 0.7, 1.5, 2, 3, Infinity, Infinity];
const EDGE_WEIGHTS = [0.1, 1, 1, 5, 30];
/** Far below the default, or a few nearly bistable models would take most of the audit's time. */
const EFFORT_LIMITS = { abundance: 3e8, fixation: 3e7, threshold: 1e8 };

function diceFor(name) {
  const random = seededRandom(name);
  const between = (low, high) => low + (high - low) * random();
  return {
    between,
    whole: (low, high) => Math.floor(between(low, high + 1)),
    oneOf: (list) => list[Math.floor(list.length * random())],
    logarithmic: (low, high) => Number((low * (high / low) ** random()).toPrecision(2)),
  };
}

/** A random tree with up to as many edges again; its weights are equal, or span a factor of 300. */
function randomNetwork({ whole, oneOf }, size) {
  const weights = oneOf([[1], EDGE_WEIGHTS]);
  const edges = new Map();
  const join = (low, high) => edges.set(`${low} ${high}`, [low, high, oneOf(weights)]);
  for (let site = 1; site < size; site++) join(whole(0, site - 1), site);
  for (let extra = oneOf([0, whole(1, size)]); extra > 0; extra--) {
    const site = whole(1, size - 1);
    join(whole(0, site - 1), site);
  }
  return networkOf([...edges.values()]);
}

function randomStructure(dice) {
  const kernel = () => ({ kind: dice.oneOf(['power', 'power', 'power', 'power', 'exponential', 'gaussian']) });
  const kind = dice.oneOf(['ring', 'ring', 'ring', 'ring', 'ring', 'network', 'network', 'network', 'other', 'torus']);
  if (kind === 'network') return { kind, interaction: 'a', competition: 'a' };
  if (kind !== 'other') return { kind, interaction: kernel(), competition: kernel() };
  return { kind: 'generated', family: dice.oneOf(['star', 'complete', 'scale-free']), seed: dice.whole(1, 1000) };
}

function randomQuestion({ oneOf }, kind) {
  if (kind === 'abundance') return { kind, reference: 'half' };
  if (kind === 'fixation') return { kind };
  return { kind, definition: oneOf(['crossing', 'crossing', 'fixation']), width: oneOf([0.05, 0.02]) };
}

/** The most sites for each number of strategies, so that the exact solver takes a moment. */
const MOST_SITES = { 2: 10, 3: 6, 4: 5, 5: 4 };

function randomGame({ between, oneOf }, count) {
  const names = [...'ABCDE'].slice(0, count);
  // Whole payoffs make ties common.
  const digits = oneOf([0, 2, 2]);
  const number = () => between(-0.6, 1.6).toFixed(digits);
  const named = { strategies: names.map((name) => ({ name })), parameters: [] };
  if (oneOf([true, true, false])) return { kind: 'pairs', ...named, matrix: names.map(() => names.map(number)) };
  const formula = () => `${number()}*n${oneOf(names)}/G + if(n${oneOf(names)} > 1, ${number()}, ${number()})`;
  return { kind: 'groups', ...named, payoffs: names.map(formula) };
}

/** Any written game, rule, accounting, fitness and timing that make sense together. */
function widerTask(kind, index) {
  const dice = diceFor(`audit wider ${kind} ${index}`);
  const { whole, oneOf, logarithmic } = dice;
  const count = oneOf([2, 2, 3, 3, 3, 4, 5]);
  const game = randomGame(dice, count);
  for (;;) {
    const size = whole(4, MOST_SITES[kind === 'fixation' ? 2 : count]);
    const values = {
      n: size,
      side: 3,
      degree: 2,
      alpha: oneOf(EXPONENTS),
      beta: oneOf(EXPONENTS),
      interactionRange: 1,
      competitionRange: 1.5,
      omega: logarithmic(0.003, 30),
      mu: logarithmic(0.0003, 0.2),
    };
    const design = createDesign({
      structure: randomStructure(dice),
      game,
      rules: [{ kind: oneOf([...FITNESS_RULES, 'best', 'proportional']) }],
      accounting: oneOf(['average', 'sum']),
      selfPlay: oneOf([false, false, true]),
      fitness: oneOf(['exponential', 'exponential', 'linear']),
      timing: oneOf(['asynchronous', 'synchronous']),
      values: Object.fromEntries(Object.entries(values).map(([id, value]) => [id, [value]])),
      question: kind === 'fixation' ? { kind, mutant: count - 1, resident: 0 } : randomQuestion(dice, kind),
      method: { ...precisionMethod(oneOf([0.01, 0.003])), maxTrials: EFFORT_LIMITS[kind] },
      seed: index,
    });
    const networks = { a: randomNetwork(dice, size) };
    if (designProblems({ ...design, method: { kind: 'exact' } }, networks).length > 0) continue;
    // The one torus has nine sites.
    if (design.structure.kind === 'torus' && kind !== 'fixation' && count > 2) continue;
    return taskFor(design, [...pointsOf(design)][0], networks);
  }
}

const RANGES = {
  alpha: [0, 6],
  beta: [0, 6],
  interactionRange: [0.3, 5],
  competitionRange: [0.3, 5],
  omega: [0.1, 8],
  mu: [0.002, 0.3],
};

/**
 * A search of any parameter. A built-in one gets the cost that puts a crossing at a random place in its range; a
 * written game gets a parameter that helps or harms its first strategy, in a straight line or not.
 */
function rangeTask(index) {
  const { between, oneOf, logarithmic } = diceFor(`audit range ${index}`);
  const isWritten = oneOf([true, false]);
  // An exact search solves the chain some thirty times.
  const isSmall = (task) =>
    strategyNames(task.game).length ** sizeOf(populationOf(task.structure, task.values, task.networks)) <= 256;
  let base;
  for (let draw = 1000 * index; !base || !isSmall(base); draw++)
    base = { ...(isWritten ? widerTask('abundance', draw) : randomTask('threshold', draw)), seed: index };
  const definition = oneOf(['crossing', 'crossing', 'fixation']);
  const values = {
    ...base.values,
    ...('omega' in base.values && { omega: logarithmic(0.1, 5) }),
    mu: logarithmic(0.003, 0.2),
  };
  if (definition === 'fixation') delete values.mu;
  const method = { ...base.method, maxTrials: EFFORT_LIMITS[definition === 'fixation' ? definition : 'threshold'] };
  const asking = (vary, from, to) => ({
    kind: 'threshold',
    definition,
    width: (to - from) / oneOf([20, 50, 150]),
    vary,
    from,
    to,
  });
  if (isWritten) {
    const term = oneOf([' + x', ' - x', ' + x^3', ' - 2^x + 1', ' + max(x, x/5)']);
    const { matrix, payoffs } = base.game;
    const cells = matrix
      ? {
          matrix: matrix.with(
            0,
            matrix[0].map((cell) => cell + term),
          ),
        }
      : { payoffs: payoffs.with(0, payoffs[0] + term) };
    const game = { ...base.game, ...cells, parameters: [{ name: 'x' }] };
    return {
      ...base,
      fitness: undefined,
      game,
      values,
      method,
      question: asking('game.x', between(-2, -1), between(1, 2)),
    };
  }
  const vary = oneOf(Object.keys(RANGES).filter((id) => id in values));
  const [from, to] = RANGES[vary];
  const question = { kind: 'threshold', definition, width: 0.01 };
  const at = { ...values, [vary]: from + (to - from) * between(0.05, 0.7) };
  const cost = solve({ ...base, values: at, question, method: { kind: 'exact' } }).estimate ?? 0.1;
  delete values[vary];
  return { ...base, values: { ...values, cost }, method, question: asking(vary, from, to) };
}

/** Any model, mostly without mutation, from a mixture or one mutant: to an error bar, or for the form's number of runs. */
function courseTask(kind, index) {
  const { between, whole, oneOf, logarithmic } = diceFor(`audit course ${index}`);
  const base = oneOf([true, true, false]) ? widerTask('abundance', index) : randomTask('abundance', index);
  const names = strategyNames(base.game);
  const weights = names.map(() => between(0.1, 1));
  const total = weights.reduce((sum, weight) => sum + weight);
  const start = oneOf([
    { kind: 'random' },
    { kind: 'random', shares: weights.map((weight) => weight / total) },
    { kind: 'mutant', strategy: 0, resident: 1, place: 'random' },
  ]);
  const steps = Math.round(logarithmic(2, 100));
  return {
    ...base,
    values: { ...base.values, mu: oneOf([0, 0, base.values.mu]) },
    question: { kind: 'evolve', start, steps, measured: whole(1, steps) },
    method: kind === '200 runs' ? { kind: 'runs', runs: 200 } : precisionMethod(oneOf([0.03, 0.01])),
  };
}

/** The task of random model number `index`, small enough for the exact solver. */
export function randomTask(kind, index) {
  if (kind === 'range threshold') return rangeTask(index);
  if (kind.includes('runs')) return courseTask(kind, index);
  if (kind.startsWith('wider ')) return widerTask(kind.split(' ')[1], index);
  const dice = diceFor(`audit ${kind} ${index}`);
  const { between, whole, oneOf, logarithmic } = dice;
  const size = whole(4, 12);
  const rounded = (low, high) => Number(between(low, high).toFixed(3));
  const values = {
    n: size,
    side: 3,
    degree: 2,
    alpha: oneOf(EXPONENTS),
    beta: oneOf(EXPONENTS),
    interactionRange: rounded(0.5, 3),
    competitionRange: rounded(0.5, 3),
    omega: logarithmic(0.003, 30),
    mu: logarithmic(0.0003, 0.2),
    cost: rounded(0, 0.7),
    ...Object.fromEntries(['reward', 'sucker', 'temptation', 'punishment'].map((id) => [id, rounded(-0.5, 1.5)])),
  };
  const design = createDesign({
    structure: randomStructure(dice),
    game: { kind: oneOf(kind === 'threshold' ? GAMES.filter((game) => game !== 'matrix') : GAMES) },
    rules: [{ kind: oneOf(FITNESS_RULES) }],
    values: Object.fromEntries(Object.entries(values).map(([id, value]) => [id, [value]])),
    question: randomQuestion(dice, kind),
    method: { ...precisionMethod(oneOf([0.01, 0.003])), maxTrials: EFFORT_LIMITS[kind] },
    seed: index,
  });
  return taskFor(design, [...pointsOf(design)][0], { a: randomNetwork(dice, size) });
}
