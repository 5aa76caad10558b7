import { expect, test } from 'vitest';
import { theoryAt } from '../../src/engine/analysis/predictions';
import { createDesign } from '../../src/engine/experiment/design';
import { pointsOf } from '../../src/engine/experiment/plan';
import { modelOf } from '../../src/engine/experiment/task';
import { loopChoices } from '../../src/engine/simulators/choice';
import { Simulation } from '../../src/engine/simulators/simulation';
import { generateEdges } from '../../src/engine/model/generators';
import { seedNameOf } from '../../src/engine/tasks/start';
import { fixation, solve, toWidth } from '../engine/cases';
import { digest, everyModel, GAMES, GENERATORS, matchPins, NETWORKS, pinnedTask, RULES, STRUCTURES } from './cases';

const SELECTION = [
  { omega: 0.1, mu: 0.01 },
  { omega: 3, mu: 0.002 },
  { omega: 0.5, mu: 0 },
];

function* selections(structure, rule) {
  for (const { omega, mu } of SELECTION) {
    const model = modelOf(pinnedTask(structure, rule, { n: 48, side: 7 }), { omega, mu });
    yield [`${structure}, ${rule}, ω = ${omega}, μ = ${mu}`, model];
  }
}

function trajectory(model, loop) {
  const simulation = new Simulation(model, 'pinned', loop);
  simulation.randomise();
  const stages = Array.from({ length: 8 }, () => [simulation.run(400), [...simulation.sites()]]);
  return digest([stages, String(simulation.stream)]);
}

test('every loop takes the recorded path for every rule and structure', async () => {
  const used = new Set();
  const lines = everyModel.flatMap(([structure, rule]) =>
    Array.from(selections(structure, rule), ([name, model]) => {
      const loops = loopChoices(model).map(({ loop }) => loop);
      for (const loop of loops) used.add(loop);
      return `${name}: ${loops.toSorted().map((loop) => `${loop} ${trajectory(model, loop)}`)}`;
    }),
  );
  expect([...used]).toEqual(expect.arrayContaining(['cached', 'direct', 'thinning', 'walls', 'weak-ring']));
  await matchPins('trajectories', lines);
});

test('the loops are ranked by the recorded cycles', async () => {
  const lines = everyModel.flatMap(([structure, rule]) =>
    Array.from(
      selections(structure, rule),
      ([name, model]) =>
        `${name}: ${loopChoices(model).map(({ loop, cyclesPerTrial }) => `${loop} ${cyclesPerTrial}`)}`,
    ),
  );
  await matchPins('cycles', lines);
});

test('a recipe gives the recorded edges', async () => {
  const recipes = [
    { size: 12, degree: 4, rewiring: 0.3, seed: 1 },
    { size: 200, degree: 6, rewiring: 0.1, seed: 77 },
    // Sparse enough that a small world comes out in pieces and is drawn again.
    { size: 60, degree: 2, rewiring: 1, seed: 2 },
  ];
  const lines = GENERATORS.flatMap((generator) =>
    recipes.map((recipe) => {
      const { from, to, weight } = generateEdges({ generator, ...recipe });
      return `${generator} ${JSON.stringify(recipe)}: ${from.length} edges, ${digest([from, to, weight])}`;
    }),
  );
  await matchPins('edges', lines);
});

test('the exact solvers give the recorded digits', async () => {
  const numbers = (structure, rule, values, changes) => {
    const task = pinnedTask(structure, rule, { n: 7, side: 3, ...values }, { method: { kind: 'exact' }, ...changes });
    const { mean, estimate, outcome, cooperator, defector } = solve(task);
    const sides = [cooperator, defector].flatMap((side) => (side ? [side.probability, side.meanTime] : []));
    return [mean, estimate, outcome, ...sides].filter((value) => value !== undefined).join(' ');
  };
  const lines = [
    ...everyModel.map(([structure, rule]) => {
      const answers = [{}, fixation].map((asked) => numbers(structure, rule, { omega: 1.5, mu: 0.01 }, asked));
      return `${structure}, ${rule}: ${answers.join('; ')}`;
    }),
    ...RULES.map((rule) => `fitness beyond range, ${rule}: ${numbers('ring', rule, { n: 5, omega: 500, mu: 0.1 })}`),
    ...GAMES.map((kind) => `${kind}: ${numbers('ring', 'death-birth', { omega: 2, cost: 0.3 }, { game: { kind } })}`),
    ...['crossing', 'calibrated', 'fixation'].map(
      (definition) =>
        `${definition}: ${numbers('ring', 'death-birth', { alpha: 4, beta: 4 }, toWidth(0.01, definition))}`,
    ),
  ];
  await matchPins('exact', lines);
});

test('theory gives the recorded digits, and only for the recorded models', async () => {
  const lines = everyModel.flatMap(([structure, rule]) =>
    GAMES.flatMap((kind) =>
      [{}, fixation].flatMap((asked) => {
        const task = pinnedTask(structure, rule, { n: 16, side: 4 }, { game: { kind }, ...asked });
        const theory = Object.entries(theoryAt(task, task, NETWORKS));
        return theory.length > 0 ? `${structure}, ${kind}, ${task.key}: ${theory.sort().join(' ')}` : [];
      }),
    ),
  );
  await matchPins('theory', lines);
});

test('points keep their keys, and their streams their names', async () => {
  const questions = [{}, fixation, ...['crossing', 'calibrated', 'fixation'].map((name) => toWidth(0.01, name))];
  const sweep = createDesign({
    families: [{ kind: 'ratio', ratio: 3 }, { kind: 'nearest-competition' }],
    values: { alpha: [0, 2], beta: [1.1], cost: [-0.1, 1e-7], mu: [1e-9] },
    question: { kind: 'abundance', reference: 'band' },
  });
  await matchPins('keys', [
    ...Object.keys(STRUCTURES).map((structure) => seedNameOf(pinnedTask(structure, 'pairwise', {}))),
    ...GAMES.map((kind) => seedNameOf(pinnedTask('ring', 'imitation', {}, { game: { kind }, seed: 9 }))),
    ...questions.map((asked) => seedNameOf(pinnedTask('ring', 'death-birth', {}, asked))),
    ...Array.from(pointsOf(sweep), ({ key }) => key),
  ]);
});
