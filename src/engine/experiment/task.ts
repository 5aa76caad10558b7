import { InputError } from '../errors';
import { donationPayoffs, type Kernel, type Model, type Network, type Payoffs, type Population } from '../model/model';
import { kernelParameter, type Role } from './design';
import { PARAMETERS, type ParameterId, type Values } from './parameters';
import type { Point } from './plan';
import type { Design, Game, KernelShape, Structure } from './schema';

/** The networks of a project, by id. */
export type Networks = Record<string, Network>;

/** What a model is made from. */
export interface ModelSource extends Pick<Design, 'structure' | 'game'>, Pick<Point, 'rule' | 'values'> {
  networks: Networks;
}

/** All that a worker needs for one result. It holds Infinity, so send it by structured clone, not as plain JSON. */
export interface Task extends ModelSource, Pick<Design, 'question' | 'method' | 'seed'> {
  key: string;
}

/** The ids of the imported networks that a design runs on. */
export function networksOf({ structure }: Pick<Design, 'structure'>): string[] {
  return structure.kind === 'network' ? [structure.interaction, structure.competition] : [];
}

function networkNamed(networks: Networks, id: string): Network {
  if (!Object.hasOwn(networks, id))
    throw new InputError('The experiment needs a network that the project does not hold.');
  return networks[id];
}

export function taskFor(design: Design, { key, rule, values }: Omit<Point, 'role'>, all: Networks = {}): Task {
  const { structure, game, question, method, seed } = design;
  const networks = Object.fromEntries(networksOf(design).map((id) => [id, networkNamed(all, id)]));
  return { key, structure, game, rule, values, networks, question, method, seed };
}

function required(values: Values, id: ParameterId): number {
  const value = values[id];
  if (value === undefined) throw new InputError(`${PARAMETERS[id].label} needs a value.`);
  return value;
}

function kernelOf(role: Role, shape: KernelShape, values: Values): Kernel {
  if (shape.kind === 'table') return shape;
  const value = required(values, kernelParameter(role, shape) as ParameterId);
  if (shape.kind === 'power') return { kind: 'power', exponent: value };
  return shape.kind === 'nearest' ? { kind: 'nearest', count: value } : { kind: shape.kind, range: value };
}

export function populationOf(structure: Structure, values: Values, networks: Networks = {}): Population {
  if (structure.kind === 'network') {
    return {
      kind: 'network',
      interaction: networkNamed(networks, structure.interaction),
      competition: networkNamed(networks, structure.competition),
    };
  }
  if (structure.kind === 'generated') {
    return { ...structure, size: required(values, 'n'), degree: values.degree ?? 0, rewiring: values.rewiring ?? 0 };
  }
  const columns = required(values, structure.kind === 'ring' ? 'n' : 'side');
  return {
    kind: 'lattice',
    rows: structure.kind === 'ring' ? 1 : columns,
    columns,
    interaction: kernelOf('interaction', structure.interaction, values),
    competition: kernelOf('competition', structure.competition, values),
  };
}

export function payoffsOf(game: Game, values: Values): Payoffs {
  const value = (id: ParameterId): number => required(values, id);
  switch (game.kind) {
    case 'donation':
      return donationPayoffs(value('cost'));
    case 'snowdrift':
      return [1 - value('cost') / 2, 1 - value('cost'), 1, 0];
    case 'stag-hunt':
      return [1 - value('cost'), -value('cost'), 0, 0];
    case 'matrix':
      return [value('reward'), value('sucker'), value('temptation'), value('punishment')];
  }
}

/** A threshold task has no cost of its own: pass the one to try in `changes`. */
export function modelOf(source: ModelSource, changes: Values = {}): Model {
  const values = { ...source.values, ...changes };
  return {
    population: populationOf(source.structure, values, source.networks),
    payoffs: payoffsOf(source.game, values),
    rule: source.rule,
    omega: required(values, 'omega'),
    mu: values.mu ?? 0,
  };
}
