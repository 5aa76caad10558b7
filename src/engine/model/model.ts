import type { RuleKind } from '../rules';
import type { GeneratorName } from '../structures';

export { RULE_KINDS, type RuleKind } from '../rules';

/** One fully specified population: what the loops simulate and the solvers solve. */
export interface Model extends Dynamics {
  population: Population;
}

/** How the players of any population earn, and pass their strategies on. */
export interface Dynamics {
  payoffs: Payoffs | PairGame | GroupGame;
  rule: RuleKind;
  /** Selection strength ω. Rules that do not use it take any value. */
  omega: number;
  /** The chance that the site updated in a trial then takes one of the other strategies. Zero for fixation. */
  mu: number;
  /** For each of these three, the first of its list when absent. */
  accounting?: Accounting;
  fitness?: Fitness;
  timing?: Timing;
  /** Each player also meets itself, with raw weight 1. */
  selfPlay?: boolean;
}

/** Whether a player's payoffs are divided by their total weight, or by the number of its groups. */
export const ACCOUNTINGS = ['average', 'sum'] as const;
/** exp(ω · payoff), or 1 + ω · payoff. */
export const FITNESSES = ['exponential', 'linear'] as const;
/** In a synchronous step, every site has its trial against the configuration before the step. */
export const TIMINGS = ['asynchronous', 'synchronous'] as const;
export type Accounting = (typeof ACCOUNTINGS)[number];
export type Fitness = (typeof FITNESSES)[number];
export type Timing = (typeof TIMINGS)[number];

export const MAX_STRATEGIES = 8;

export interface PairGame {
  kind: 'pairs';
  /** By the strategy of the player who earns, then by its partner's. */
  matrix: readonly (readonly number[])[];
  /** The greatest payoff less the least, in a larger game of which this is a part. */
  range?: number;
}

/** Each site hosts one group: itself and its partners. */
export interface GroupGame {
  kind: 'groups';
  strategies: number;
  /** `counts` is by strategy, includes the earner, and sums to the group's size. The array is reused. */
  payoff(strategy: number, counts: readonly number[]): number;
}

/** Two strategies, averaged payoffs, exponential fitness and one trial at a time: see basic.ts. */
export interface BasicModel extends Pick<Model, 'population' | 'rule' | 'omega' | 'mu'> {
  payoffs: Payoffs;
}

/** R, S, T, P: a cooperator meeting a cooperator and a defector, then a defector meeting the same two. */
export type Payoffs = readonly [number, number, number, number];

/** How a weight falls with distance on a ring or torus. */
export type Kernel =
  | { kind: 'power'; exponent: number }
  | { kind: 'exponential'; range: number }
  | { kind: 'gaussian'; range: number }
  | { kind: 'nearest'; count: number }
  | { kind: 'table'; weights: readonly number[] };

/** An undirected network. Edge e joins sites from[e] and to[e], which index `labels`, and is listed once. */
export interface Network {
  name: string;
  labels: string[];
  from: number[];
  to: number[];
  weight: number[];
}

/** A ring is a lattice of one row. */
export interface Lattice {
  kind: 'lattice';
  rows: number;
  columns: number;
  interaction: Kernel;
  competition: Kernel;
}

/** A square lattice with fixed edges. Its sites are not all alike, so it is computed with as a weighted network. */
export interface BoundedLattice {
  kind: 'bounded';
  side: number;
  interaction: Kernel;
  competition: Kernel;
}

export interface GeneratedNetwork {
  kind: 'generated';
  generator: GeneratorName;
  size: number;
  /** Of a lattice. */
  side: number;
  /** Of a lattice, which is otherwise periodic. */
  edges?: 'fixed';
  degree: number;
  rewiring: number;
  seed: number;
}

/** Both networks have the same labels in the same order. */
export interface GivenNetworks {
  kind: 'network';
  interaction: Network;
  competition: Network;
}

export type Population = Lattice | BoundedLattice | GeneratedNetwork | GivenNetworks;

/** The rows and columns of a ring or a square lattice. */
export function gridOf(population: Population): Pick<Lattice, 'rows' | 'columns'> | undefined {
  if (population.kind === 'bounded') return { rows: population.side, columns: population.side };
  return population.kind === 'lattice' ? population : undefined;
}

export function sizeOf(population: Population): number {
  if (population.kind === 'lattice') return population.rows * population.columns;
  if (population.kind === 'bounded') return population.side * population.side;
  return population.kind === 'generated' ? population.size : population.interaction.labels.length;
}

/** The payoff of a player (1 cooperates, 0 defects) whose partners cooperate with total weight `share`. */
export function payoffOf([reward, sucker, temptation, punishment]: Payoffs, strategy: number, share: number): number {
  return strategy ? sucker + (reward - sucker) * share : punishment + (temptation - punishment) * share;
}

export function donationPayoffs(cost: number): Payoffs {
  return [1 - cost, -cost, 1, 0];
}

export function powerLawRing(size: number, alpha: number, beta: number): Lattice {
  return {
    kind: 'lattice',
    rows: 1,
    columns: size,
    interaction: { kind: 'power', exponent: alpha },
    competition: { kind: 'power', exponent: beta },
  };
}
