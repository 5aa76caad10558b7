// The tables of assembly/general/keys.ts.
import { exp } from '../../math/portable';
import { forEachMakeUp } from '../../model/groups';
import type { Model } from '../../model/model';
import { partnersOf } from '../../model/partners';
import { codeOf, playOf, strategyCount } from '../../model/strategies';
import type { Weights } from '../../model/weights';
import type { Machine } from '../machine';
import { MOST_KEYS, MOST_LOG_WORTH } from './plan';
import { wrapsRound } from './rows';

export interface Keys {
  count: number;
  /** By code. */
  strides: number[];
  /** By the number of partners. */
  firsts: Map<number, number>;
}

/** Undefined where partners differ in weight, or have too many make-ups. */
export function keysOf(model: Model, interaction: Weights): Keys | undefined {
  const { equalWeights, degrees } = partnersOf(model.population);
  const most = degrees[degrees.length - 1];
  if (!equalWeights || (interaction.kind === 'lattice' && wrapsRound(most))) return undefined;
  const strides = [0, 1];
  while (strides.length < strategyCount(model)) strides.push(strides[strides.length - 1] * (most + 2));
  const firsts = new Map<number, number>();
  let count = 0;
  for (const degree of degrees) {
    firsts.set(degree, count);
    count += (degree + 1) * strides[strides.length - 1] + 1;
  }
  return count <= MOST_KEYS ? { count, strides, firsts } : undefined;
}

/** What a strategy earns among a make-up that includes it: from its partners, or in that one group. */
export function earningsOf(model: Model): (own: number, counts: readonly number[], degree: number) => number {
  const game = playOf(model);
  if (game.kind === 'groups') return (own, counts) => game.payoff(own, counts);
  const { strengths, degrees } = partnersOf(model.population);
  const [weight, self] = [strengths[0] / degrees[0], model.selfPlay ? 1 : 0];
  return (own, counts, degree) => {
    const row = game.matrix[own];
    const fromPartners = row.reduce((sum, payoff, other) => sum + payoff * (counts[other] - Number(other === own)), 0);
    return (weight * fromPartners + self * row[own]) / (model.accounting === 'sum' ? 1 : weight * degree + self);
  };
}

/** Fitness, or in groups each group's factor of it. Undefined where it has no such factors, or could overflow. */
function fitnessTable(model: Model, payoffs: Float64Array): Float64Array | undefined {
  const { omega, fitness, accounting, population } = model;
  const inGroups = playOf(model).kind === 'groups';
  if (fitness === 'linear') return inGroups ? undefined : payoffs.map((payoff) => 1 + omega * payoff);
  const { degrees } = partnersOf(population);
  if (inGroups && accounting !== 'sum' && degrees.length > 1) return undefined;
  const factors = inGroups ? degrees[degrees.length - 1] + 1 : 1;
  const scale = accounting === 'sum' ? omega : omega / factors;
  if (payoffs.some((payoff) => factors * Math.abs(scale * payoff) > MOST_LOG_WORTH)) return undefined;
  return payoffs.map((payoff) => exp(scale * payoff));
}

export interface KeyUses {
  /** The rivals are the partners. */
  shelter: boolean;
  /** Rivals have equal weights and plain offsets. */
  duels: boolean;
}

export function setKeys(machine: Machine, model: Model, { count, strides, firsts }: Keys, uses: KeyUses): void {
  const [strategies, earnings] = [strides.length, earningsOf(model)];
  const [payoffs, alike] = [new Float64Array(strategies * count), new Uint8Array(count)];
  for (const [degree, first] of firsts) {
    forEachMakeUp(strategies, degree + 1, (counts) => {
      const key = counts.reduce((sum, players, strategy) => sum + players * strides[codeOf(strategy)], first);
      alike[key] = Number(counts.includes(degree + 1));
      counts.forEach((players, own) => {
        if (players > 0) payoffs[codeOf(own) * count + key] = earnings(own, counts, degree);
      });
    });
  }
  const worths = uses.duels && (model.rule === 'proportional' ? payoffs : fitnessTable(model, payoffs));
  machine.set({
    keys: machine.reserve(2 * machine.get('size')),
    keyCount: count,
    keyStrides: machine.copy(Int32Array, strides),
    keyedPayoffs: machine.copy(Float64Array, payoffs),
    alikeKeys: uses.shelter ? machine.copy(Uint8Array, alike) : 0,
    worths: worths ? machine.copy(Float64Array, worths) : 0,
    hasFourNeighbours: Number(uses.shelter && firsts.size === 1 && firsts.has(4)),
  });
}
