import { exp } from '../math/portable';
import { payoffOf, type Model } from '../model/model';
import { forEachNeighbour, rowWeights, type Graph, type Weights } from '../model/weights';
import { ruleOf } from '.';
import type { Contest } from './rule';

export interface Player {
  site: number;
  cooperates: boolean;
  /** The weight of the cooperators among its partners. */
  share: number;
  payoff: number;
}

export interface Competitor extends Player {
  /** That the inspected site takes this player's strategy, given that it is the one updated, before any mutation. */
  chance: number;
}

export interface Inspection {
  player: Player;
  /** Likeliest first. Where a rule lets the site keep its strategy, it is among its own competitors. */
  competitors: Competitor[];
}

function shareOf(interaction: Weights, sites: Uint8Array, site: number): number {
  let share = 0;
  if (interaction.kind === 'sparse') {
    forEachNeighbour(interaction, site, (other, weight) => (share += weight * sites[other]));
    return share;
  }
  // With long-range kernels this runs N² times, so it avoids a call and a division for each pair.
  const { rows, columns, byOffset } = interaction;
  const column = site % columns;
  for (let down = 0; down < rows; down++) {
    const offsets = down * columns;
    const row = (site - column + offsets) % sites.length;
    for (let other = 0; other < column; other++)
      share += byOffset[offsets + columns - column + other] * sites[row + other];
    for (let other = column; other < columns; other++) share += byOffset[offsets - column + other] * sites[row + other];
  }
  return share;
}

/** Between `players`, the last of whom holds the site. */
function contestAmong(players: Player[], weights: Float64Array, omega: number): Contest {
  const site = players.length - 1;
  const payoffs = Float64Array.from(players, ({ payoff }) => payoff);
  const best = payoffs.reduce((most, payoff, index) => (weights[index] > 0 ? Math.max(most, payoff) : most), -Infinity);
  return {
    site,
    weights,
    payoffs,
    fitness: payoffs.map((payoff, index) => (weights[index] > 0 ? exp(omega * (payoff - best)) : 0)),
    fitnessRatio: (index) => exp(omega * (payoffs[index] - payoffs[site])),
  };
}

/** One site's payoff, and who would take it if it were updated now. */
export function inspectSite(model: Model, graph: Graph, sites: Uint8Array, site: number): Inspection {
  const { picks, ownWeight, draw, odds } = ruleOf(model.rule);
  const playerAt = (at: number): Player => {
    const share = shareOf(graph.interaction, sites, at);
    return { site: at, cooperates: sites[at] === 1, share, payoff: payoffOf(model.payoffs, sites[at], share) };
  };
  const { competition } = graph;
  const players: Player[] = [];
  const weights: number[] = [];
  // A parent picks the site by its own row: g_ik = g_ki · strength_k / strength_i.
  const reversed = picks === 'parent' && competition.kind === 'sparse';
  forEachNeighbour(competition, site, (other, weight) => {
    players.push(playerAt(other));
    weights.push(reversed ? (weight * competition.strength[site]) / competition.strength[other] : weight);
  });
  const player = playerAt(site);
  players.push(player);
  weights.push(ownWeight?.(rowWeights(competition, site)) ?? 0);
  const contest = contestAmong(players, Float64Array.from(weights), model.omega);

  const draws = weights.map((weight, index) => (weight > 0 ? draw(contest, index) : 0));
  const total = draws.reduce((sum, drawn) => sum + drawn);
  const competitors = players.map((one, index): Competitor => ({ ...one, chance: draws[index] / total }));
  const own = competitors[contest.site];
  for (let index = 0; odds && index < contest.site; index++) {
    const copying = odds(contest, index);
    own.chance += competitors[index].chance / (1 + copying);
    competitors[index].chance /= 1 + 1 / copying;
  }
  if (!ownWeight && !odds) competitors.pop();
  return { player, competitors: competitors.sort((a, b) => b.chance - a.chance || a.site - b.site) };
}
