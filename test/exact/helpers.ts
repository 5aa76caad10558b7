import { readFileSync } from 'node:fs';
import { startTask } from '../../src/engine/tasks/start';
import { runToEnd } from '../../src/engine/tasks/job';

export function reference(name) {
  const text = readFileSync(new URL(`../fixtures/reference/${name}.json`, import.meta.url), 'utf8');
  return JSON.parse(text, (_key, value) => (value === 'inf' ? Infinity : value));
}

export const RING = { kind: 'ring', interaction: { kind: 'power' }, competition: { kind: 'power' } };

export function networkOf(edges) {
  const size = Math.max(...edges.flatMap(([from, to]) => [from, to])) + 1;
  const [from, to, weight] = [0, 1, 2].map((column) => edges.map((edge) => edge[column] ?? 1));
  return { name: 'test', labels: Array.from({ length: size }, (_, site) => `${site}`), from, to, weight };
}

/** The part of a task that puts it on one network, or on one for each role. */
export function onNetwork(edges, competitionEdges = edges) {
  return {
    structure: { kind: 'network', interaction: 'a', competition: 'g' },
    networks: { a: networkOf(edges), g: networkOf(competitionEdges) },
  };
}

export function withPayoffs([reward, sucker, temptation, punishment], values) {
  return { game: { kind: 'matrix' }, values: { ...values, reward, sucker, temptation, punishment } };
}

export function exactTask(changes) {
  return {
    key: 'test',
    structure: RING,
    game: { kind: 'donation' },
    rule: 'death-birth',
    networks: {},
    question: { kind: 'abundance', reference: 'half' },
    method: { kind: 'exact' },
    seed: 1,
    ...changes,
  };
}

export const exact = (changes) => runToEnd(startTask(exactTask(changes)));

export const exactThreshold = (definition, changes) =>
  exact({ question: { kind: 'threshold', definition, width: 0.01 }, ...changes });

export const exactFixation = (changes) => exact({ question: { kind: 'fixation' }, ...changes });
