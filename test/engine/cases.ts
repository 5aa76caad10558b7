import { readFileSync } from 'node:fs';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { pointsOf } from '../../src/engine/experiment/plan';
import { taskFor } from '../../src/engine/experiment/task';
import { runToEnd } from '../../src/engine/tasks/job';
import { startTask } from '../../src/engine/tasks/start';

export function reference(name) {
  const text = readFileSync(new URL(`../fixtures/reference/${name}.json`, import.meta.url), 'utf8');
  return JSON.parse(text, (_, value) => (value === 'inf' ? Infinity : value));
}

/** The task of a single point of the ring; `values` may hold other fields too. */
export function ringTask(values, changes = {}, networks = {}) {
  const ids = ['n', 'alpha', 'beta', 'cost', 'omega', 'mu', 'reward', 'sucker', 'temptation', 'punishment'];
  const lists = Object.fromEntries(ids.filter((id) => id in values).map((id) => [id, [values[id]]]));
  const design = createDesign({ values: lists, ...changes });
  return taskFor(design, [...pointsOf(design)][0], networks);
}

/** The task of the first point of any design. */
export function designTask(changes) {
  const design = createDesign(changes);
  return taskFor(design, [...pointsOf(design)][0]);
}

/** A square lattice with four neighbours. */
export function torusTask(game, rule, values, changes = {}) {
  const nearest = { kind: 'nearest' };
  return designTask({
    structure: { kind: 'torus', interaction: nearest, competition: nearest },
    game: { kind: game },
    rules: [{ kind: rule }],
    values: Object.fromEntries(
      Object.entries({ interactionNeighbours: 4, competitionNeighbours: 4, ...values }).map(([id, value]) => [
        id,
        [value],
      ]),
    ),
    ...changes,
  });
}

export function networkOf(edges) {
  const [from, to, weight] = [0, 1, 2].map((column) => edges.map((edge) => edge[column]));
  return {
    name: 'test',
    labels: Array.from({ length: 1 + Math.max(...from, ...to) }, (_, i) => `${i}`),
    from,
    to,
    weight,
  };
}

/** The task of a row of general.json. */
export function networkTask(
  { edges, rule, payoffs: [reward, sucker, temptation, punishment], omega, mu },
  changes = {},
) {
  const structure = { kind: 'network', interaction: 'a', competition: 'a' };
  return ringTask(
    { reward, sucker, temptation, punishment, omega, mu },
    { structure, game: { kind: 'matrix' }, rules: [{ kind: rule }], ...changes },
    { a: networkOf(edges) },
  );
}

export const toError = (standardError) => ({ method: precisionMethod(standardError) });
export const toWidth = (width, definition = 'crossing') => ({ question: { kind: 'threshold', definition, width } });
export const solve = (task, resumption?) => runToEnd(startTask(task, resumption));
export const fixation = { question: { kind: 'fixation' } };
export const withLimit = (maxTrials, standardError = 0.01) => ({
  method: { kind: 'precision', standardError, maxTrials },
});

export const FITNESS_RULES = ['death-birth', 'birth-death', 'imitation', 'pairwise'];
