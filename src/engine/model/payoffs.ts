// Payoffs and fitness straight from their definitions, for the exact solvers and for Live view.
import { log } from '../math/portable';
import type { Dynamics, GroupGame, PairGame } from './model';
import { payoffRange, playOf, strategyCount, strategyOf } from './strategies';
import { forEachNeighbour, type Weights } from './weights';

export function strengthAt(weights: Weights, site: number): number {
  return weights.kind === 'lattice' ? weights.strength : weights.strength[site];
}

export function logFitnessOf({ omega, fitness }: Dynamics, payoff: number): number {
  return fitness === 'linear' ? log(1 + omega * payoff) : omega * payoff;
}

/** Adds the weight of each of a site's partners to the entry of its code. */
function addPartners(interaction: Weights, sites: Uint8Array, site: number, byCode: Float64Array): void {
  if (interaction.kind === 'sparse') {
    forEachNeighbour(interaction, site, (other, weight) => (byCode[sites[other]] += weight));
    return;
  }
  // With long-range kernels this runs N² times, so it avoids a call and a division for each pair.
  const { rows, columns, byOffset } = interaction;
  const column = site % columns;
  for (let down = 0; down < rows; down++) {
    const offsets = down * columns;
    const row = (site - column + offsets) % sites.length;
    for (let other = 0; other < column; other++)
      byCode[sites[row + other]] += byOffset[offsets + columns - column + other];
    for (let other = column; other < columns; other++) byCode[sites[row + other]] += byOffset[offsets - column + other];
  }
}

/** The payoffs in one configuration. Each group is counted once, so the sites must not change meanwhile. */
export class Earnings {
  private readonly game: PairGame | GroupGame;
  private readonly groups = new Map<number, number[]>();
  private readonly byCode: Float64Array;

  constructor(
    private readonly dynamics: Dynamics,
    private readonly interaction: Weights,
    private readonly sites: Uint8Array,
  ) {
    this.game = playOf(dynamics);
    this.byCode = new Float64Array(strategyCount(dynamics));
  }

  /** The weight of each code among a site's partners, of sum 1. The array is reused. */
  partners(site: number): Float64Array {
    addPartners(this.interaction, this.sites, site, this.byCode.fill(0));
    return this.byCode;
  }

  /** `partners` saves finding them again. */
  payoff(site: number, partners?: Float64Array): number {
    const { game } = this;
    return game.kind === 'pairs'
      ? this.inPairs(game, site, partners ?? this.partners(site))
      : this.inGroups(game, site);
  }

  private inPairs({ matrix }: PairGame, site: number, partners: Float64Array): number {
    const { accounting, selfPlay } = this.dynamics;
    const own = strategyOf(this.sites[site]);
    const row = matrix[own];
    // The weights sum to 1, so a population of one strategy earns exactly the same everywhere.
    let mean = row[strategyOf(0)];
    for (let code = 1; code < row.length; code++) mean += (row[strategyOf(code)] - row[strategyOf(0)]) * partners[code];
    if (accounting !== 'sum' && !selfPlay) return mean;
    const strength = strengthAt(this.interaction, site);
    const total = strength * mean + (selfPlay ? row[own] : 0);
    return accounting === 'sum' ? total : total / (strength + 1);
  }

  private inGroups(game: GroupGame, site: number): number {
    const own = strategyOf(this.sites[site]);
    let [total, groups] = [game.payoff(own, this.groupAt(site)), 1];
    forEachNeighbour(this.interaction, site, (host) => {
      total += game.payoff(own, this.groupAt(host));
      groups++;
    });
    return this.dynamics.accounting === 'sum' ? total : total / groups;
  }

  private groupAt(host: number): number[] {
    const known = this.groups.get(host);
    if (known) return known;
    const counts = Array.from(this.byCode, () => 0);
    counts[strategyOf(this.sites[host])]++;
    forEachNeighbour(this.interaction, host, (member) => counts[strategyOf(this.sites[member])]++);
    this.groups.set(host, counts);
    return counts;
  }
}

/** For each site, the range of the matrix times the weight that its payoff sums. 0 for a game in groups. */
export function payoffSpans(dynamics: Dynamics, interaction: Weights): (site: number) => number {
  const game = playOf(dynamics);
  const range = game.kind === 'pairs' ? payoffRange(game) : 0;
  const self = dynamics.selfPlay ? 1 : 0;
  return (site) => (dynamics.accounting === 'sum' ? range * (strengthAt(interaction, site) + self) : range);
}
