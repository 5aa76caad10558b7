import { exp, log } from '../math/portable';
import { payoffOf, type Model } from '../model/model';
import { forEachNeighbour, type Graph, type Weights } from '../model/weights';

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
  /** Likeliest first. Under imitation and pairwise comparison the site is among its own competitors. */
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

/** One site's payoff, and who would take it if it were updated now. */
export function inspectSite(
  { payoffs, omega, rule }: Model,
  graph: Graph,
  sites: Uint8Array,
  site: number,
): Inspection {
  const playerAt = (at: number): Player => {
    const share = shareOf(graph.interaction, sites, at);
    return { site: at, cooperates: sites[at] === 1, share, payoff: payoffOf(payoffs, sites[at], share) };
  };
  const player = playerAt(site);
  const { competition } = graph;
  const competitors: Competitor[] = [];
  forEachNeighbour(competition, site, (other, weight) => {
    // Under birth-death the parent picks the site, so its own row counts: g_ik = g_ki · strength_k / strength_i.
    const reversed = rule === 'birth-death' && competition.kind === 'sparse';
    const chance = reversed ? (weight * competition.strength[site]) / competition.strength[other] : weight;
    competitors.push({ ...playerAt(other), chance });
  });
  const sum = (term: (chance: number) => number): number =>
    competitors.reduce((total, { chance }) => total + term(chance), 0);

  if (rule === 'pairwise') {
    for (const rival of competitors) rival.chance /= 1 + exp(omega * (player.payoff - rival.payoff));
    competitors.push({ ...player, chance: Math.max(0, 1 - sum((chance) => chance)) });
  } else {
    if (rule === 'imitation') competitors.push({ ...player, chance: sum((weight) => weight * weight) });
    // In logarithms, since fitness itself overflows at strong selection.
    const scores = competitors.map(({ chance, payoff }) => log(chance) + omega * payoff);
    const best = scores.reduce((most, score) => Math.max(most, score));
    competitors.forEach((rival, index) => (rival.chance = exp(scores[index] - best)));
    const total = sum((chance) => chance);
    for (const rival of competitors) rival.chance /= total;
  }
  return { player, competitors: competitors.sort((a, b) => b.chance - a.chance || a.site - b.site) };
}
