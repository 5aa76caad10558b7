import { exp } from '../math/portable';
import type { Model } from '../model/model';
import { Earnings, logFitnessOf, payoffSpans } from '../model/payoffs';
import { codeOf, strategyOf } from '../model/strategies';
import { forEachNeighbour, rowWeights, type Graph, type Weights } from '../model/weights';
import { ruleOf } from '.';
import type { Contest } from './rule';

export interface Player {
  site: number;
  /** In the game's order, from 0. */
  strategy: number;
  /** It holds the first strategy. */
  cooperates: boolean;
  /** The weight of each strategy among its partners, and that of the first. */
  shares: number[];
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

/** Between `players`, the last of whom holds the site. */
function contestAmong(players: Player[], weights: Float64Array, model: Model, interaction: Weights): Contest {
  const site = players.length - 1;
  const payoffs = Float64Array.from(players, ({ payoff }) => payoff);
  const top = payoffs.reduce((most, payoff, index) => (weights[index] > 0 ? Math.max(most, payoff) : most), -Infinity);
  const ratio = (payoff: number, other: number): number =>
    exp(logFitnessOf(model, payoff) - logFitnessOf(model, other));
  const spanAt = payoffSpans(model, interaction);
  return {
    site,
    weights,
    payoffs,
    top,
    fitness: payoffs.map((payoff, index) => (weights[index] > 0 ? ratio(payoff, top) : 0)),
    fitnessRatio: (index) => ratio(payoffs[index], payoffs[site]),
    payoffSpan: (index) => Math.max(spanAt(players[index].site), spanAt(players[site].site)),
  };
}

/** One site's payoff, and who would take it if it were updated now. */
export function inspectSite(model: Model, graph: Graph, sites: Uint8Array, site: number): Inspection {
  const { picks, ownWeight, draw, odds } = ruleOf(model.rule);
  const earnings = new Earnings(model, graph.interaction, sites);
  const playerAt = (at: number): Player => {
    const partners = earnings.partners(at);
    const shares = Array.from(partners, (_, strategy) => partners[codeOf(strategy)]);
    const [strategy, payoff] = [strategyOf(sites[at]), earnings.payoff(at, partners)];
    return { site: at, strategy, cooperates: strategy === 0, shares, share: shares[0], payoff };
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
  const contest = contestAmong(players, Float64Array.from(weights), model, graph.interaction);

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
