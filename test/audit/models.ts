import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { pointsOf } from '../../src/engine/experiment/plan';
import { designProblems } from '../../src/engine/experiment/validate';
import { taskFor } from '../../src/engine/experiment/task';
import { seededRandom } from '../../src/engine/math/random';
import { FITNESS_RULES, networkOf } from '../engine/cases';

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

/** The task of random model number `index`, small enough for the exact solver. */
export function randomTask(kind, index) {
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
