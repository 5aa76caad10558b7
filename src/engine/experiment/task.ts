import { InputError } from '../errors';
import { payoffsOf } from '../games';
import type { Dynamics, Kernel, Model, Network, Population } from '../model/model';
import { kernelParameter, type Role } from '../structures/kernels';
import { requiredValue, type ParameterId, type Values } from './parameters';
import { foundationOf, type Foundation } from './foundation';
import type { Point } from './plan';
import type { Design, KernelShape, Structure } from './schema';

export { payoffsOf };

/** The networks of a project, by id. */
export type Networks = Record<string, Network>;

/** What a model is made from. */
export interface ModelSource extends Pick<Design, 'structure' | 'game'>, Pick<Point, 'rule' | 'values'> {
  networks: Networks;
}

/** All that a worker needs for one result. It holds Infinity, so send it by structured clone, not as plain JSON. */
export interface Task extends ModelSource, Foundation {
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
  const networks = Object.fromEntries(networksOf(design).map((id) => [id, networkNamed(all, id)]));
  return { ...foundationOf(design), key, rule, values, networks };
}

function kernelOf(role: Role, shape: KernelShape, values: Values): Kernel {
  if (shape.kind === 'table') return shape;
  const value = requiredValue(values, kernelParameter(role, shape) as ParameterId);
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
    return {
      ...structure,
      size: requiredValue(values, 'n'),
      degree: values.degree ?? 0,
      rewiring: values.rewiring ?? 0,
    };
  }
  const columns = requiredValue(values, structure.kind === 'ring' ? 'n' : 'side');
  return {
    kind: 'lattice',
    rows: structure.kind === 'ring' ? 1 : columns,
    columns,
    interaction: kernelOf('interaction', structure.interaction, values),
    competition: kernelOf('competition', structure.competition, values),
  };
}

/** What a model holds beside its population. */
export function dynamicsOf({ game }: Pick<Design, 'game'>, rule: Dynamics['rule'], values: Values): Dynamics {
  return { payoffs: payoffsOf(game, values), rule, omega: requiredValue(values, 'omega'), mu: values.mu ?? 0 };
}

/** A threshold task has no cost of its own: pass the one to try in `changes`. */
export function modelOf(source: ModelSource, changes: Values = {}): Model {
  const values = { ...source.values, ...changes };
  return {
    population: populationOf(source.structure, values, source.networks),
    ...dynamicsOf(source, source.rule, values),
  };
}
