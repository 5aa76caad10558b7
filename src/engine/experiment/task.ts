import { payoffsOf } from '../games';
import type { Dynamics, Model } from '../model/model';
import { networkNamed, populationOf, type Networks } from '../structures/stored';
import { ruleOf } from '../rules';
import { requiredValue, type Values } from './parameters';
import { foundationOf, type Foundation } from './foundation';
import type { Point } from './plan';
import { departuresOf, type Play } from './play';
import type { Design } from './schema';

export { payoffsOf, populationOf, type Networks };

/** What a model is made from. */
export interface ModelSource extends Pick<Design, 'structure' | 'game' | keyof Play>, Pick<Point, 'rule' | 'values'> {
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

export function taskFor(design: Design, { key, rule, values }: Omit<Point, 'role'>, all: Networks = {}): Task {
  const networks = Object.fromEntries(networksOf(design).map((id) => [id, networkNamed(all, id)]));
  // Several times as fast as a spread, and a sweep may have 100,000 tasks.
  return Object.assign(foundationOf(design), { key, rule, values, networks });
}

function omegaOf(rule: Dynamics['rule'], values: Values): number {
  if (!ruleOf(rule).usesOmega) return 0;
  return values.omega === undefined && values.noise !== undefined ? 1 / values.noise : requiredValue(values, 'omega');
}

/** What a model holds beside its population. */
export function dynamicsOf(source: Pick<Design, 'game'> & Play, rule: Dynamics['rule'], values: Values): Dynamics {
  const payoffs = payoffsOf(source.game, values);
  return { payoffs, rule, omega: omegaOf(rule, values), mu: values.mu ?? 0, ...departuresOf(source) };
}

/** A threshold task has no cost of its own: pass the one to try in `changes`. */
export function modelOf(source: ModelSource, changes: Values = {}): Model {
  const values = { ...source.values, ...changes };
  return {
    population: populationOf(source.structure, values, source.networks),
    ...dynamicsOf(source, source.rule, values),
  };
}
