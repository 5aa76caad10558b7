// Pins say nothing about being right: they notice a change. The members are spelled out, not read from the registries,
// so that dropping or renaming one fails too.
import { createHash } from 'node:crypto';
import { expect } from 'vitest';
import { networkOf, reference, ringTask } from '../engine/cases';

export const RULES = ['death-birth', 'birth-death', 'imitation', 'pairwise'];
export const GAMES = ['donation', 'snowdrift', 'stag-hunt', 'matrix'];
export const GENERATORS = ['random-regular', 'small-world', 'scale-free', 'star', 'complete'];

const lattice = (kind, interaction, competition = interaction) => ({
  kind,
  interaction: { kind: interaction },
  competition: typeof competition === 'string' ? { kind: competition } : competition,
});

/** Each with the values that it does not take from the defaults. */
export const STRUCTURES = {
  ring: [lattice('ring', 'power'), { alpha: 2.5, beta: 1.5 }],
  'ring with nearest competition': [lattice('ring', 'power'), { beta: Infinity }],
  'ring of neighbours': [lattice('ring', 'nearest'), { interactionNeighbours: 2, competitionNeighbours: 2 }],
  'ring with a table': [lattice('ring', 'gaussian', { kind: 'table', weights: [3, 0, 1] }), {}],
  torus: [lattice('torus', 'power', 'exponential'), {}],
  'torus of neighbours': [lattice('torus', 'nearest'), {}],
  ...Object.fromEntries(GENERATORS.map((family) => [family, [{ kind: 'generated', family, seed: 3 }, {}]])),
  network: [{ kind: 'network', interaction: 'a', competition: 'g' }, {}],
};

export const NETWORKS = { a: networkOf(reference('general')[2].edges), g: networkOf(reference('general')[3].edges) };

export function pinnedTask(structureName, rule, values, changes = {}) {
  const [structure, own] = STRUCTURES[structureName];
  const lists = Object.fromEntries(Object.entries({ ...own, ...values }).map(([id, value]) => [id, [value]]));
  return ringTask({}, { structure, rules: [{ kind: rule }], values: lists, ...changes }, NETWORKS);
}

export const everyModel = Object.keys(STRUCTURES).flatMap((structure) => RULES.map((rule) => [structure, rule]));

export const digest = (value) => createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);

export const matchPins = (name, lines) =>
  expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(`../fixtures/pins/${name}.txt`);
