import { pointsOf } from '../../src/engine/experiment/plan';
import { taskFor } from '../../src/engine/experiment/task';
import { parseDesign } from '../../src/engine/experiment/validate';
import { networkOf } from '../engine/cases';
import { writtenDesign } from '../games/helpers';

export const following = (steps, measured = 1, start = { kind: 'random' }) => ({
  kind: 'evolve',
  start,
  steps,
  measured,
});
export const runs = (count) => ({ kind: 'runs', runs: count });
export const CENTRE_DEFECTOR = { kind: 'mutant', strategy: 1, resident: 0, place: 'centre' };

export const firstTask = (design, networks = {}) =>
  taskFor(parseDesign(design, networks), [...pointsOf(design)][0], networks);

/** The game of a row of wider.json or lattice.json. */
export function designOf({ strategies = ['C', 'D'], matrix, group, set = {} }, { values, ...changes }) {
  const lists = Object.fromEntries(Object.entries(set).map(([name, value]) => [name, [value]]));
  const formulas = group ?? matrix.join(';');
  return writtenDesign(strategies.join(' '), formulas, lists, { ...changes, values: { mu: [0], ...values } });
}

/** A row of wider.json. */
export function courseTask(row, method) {
  const { rule, accounting, timing, selfPlay, fitness, omega = 0, course } = row;
  const design = designOf(row, {
    structure: { kind: 'network', interaction: 'a', competition: 'a' },
    rules: [{ kind: rule }],
    accounting,
    timing,
    selfPlay,
    fitness,
    values: { omega: [omega], mu: [course.mu] },
    question: following(course.steps, course.measured, { kind: 'random', shares: course.start }),
    method,
  });
  return firstTask(design, { a: networkOf(row.edges) });
}

/** Summed payoffs on a square lattice, with pairwise comparison unless it is changed. */
export function latticeDesign(row, { neighbours = 4, edges, values, ...changes }) {
  const nearest = { kind: 'nearest' };
  return designOf(row, {
    structure: { kind: 'torus', interaction: nearest, competition: nearest, ...(edges && { edges }) },
    rules: [{ kind: 'pairwise' }],
    accounting: 'sum',
    selfPlay: row.selfPlay,
    selection: 'noise',
    method: runs(4),
    ...changes,
    values: {
      side: [row.side],
      noise: [row.noise ?? 1],
      interactionNeighbours: [neighbours],
      competitionNeighbours: [neighbours],
      ...values,
    },
  });
}

export function nowakAndMay(side, question, changes = {}, temptation = '1.9') {
  const matrix = [
    ['1', '0'],
    [temptation, '0'],
  ];
  const play = { neighbours: 8, rules: [{ kind: 'best' }], timing: 'synchronous', question };
  return latticeDesign({ side, matrix, selfPlay: true }, { ...play, ...changes });
}

export const WEAK = {
  matrix: [
    ['1', '0'],
    ['b', '0'],
  ],
  selfPlay: true,
  noise: 0.1,
  set: { b: 1.5 },
};
