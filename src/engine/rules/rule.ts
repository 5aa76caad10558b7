/** The players who may pass their strategy to one site. All arrays are indexed by player. */
export interface Contest {
  /** The player whose site it is. */
  site: number;
  /** Each player's competition weight for the site. Only those above 0 take part. */
  weights: Float64Array;
  payoffs: Float64Array;
  /** On some scale at which none overflows, and those who take part do not all underflow. */
  fitness: Float64Array;
  /** A player's fitness over that of the site's own, right even where both underflow. */
  fitnessRatio(player: number): number;
  /** The greatest payoff of those who take part. */
  top: number;
  /** The most by which a player's payoff and that of the site's own are taken to differ, in a game of pairs. */
  payoffSpan(player: number): number;
}

/** Logarithms of fitness over that of the invader, at a site between an invader and one other neighbour. */
export interface BlockEdge {
  own: number;
  other: number;
  /** The other neighbour is an invader too. */
  alone: boolean;
  /** The invader's own, on the scale of the whole population. */
  invader: number;
}

/**
 * The one definition of an update rule: a trial draws a player, whose strategy the site may take. Exact solvers, Live
 * view and the plain loop compute from it. The tuned loops keep copies for speed, and are tested against it.
 */
export interface Rule {
  label: string;
  /** One line, for the form. */
  description: string;
  /** For the help screen, with TeX between dollar signs. */
  help: string;
  /** Completes "In one trial of … updating, …". */
  methodsText: string;
  /** Heads the chances that Live view lists for a site. */
  occasion: string;
  /** It goes by fitness. A rule that compares payoffs themselves uses neither ω nor the form of fitness. */
  usesOmega: boolean;
  /** Its chances stay the same as payoffs change, until their order does. */
  jumps?: true;
  supports: { synchronous: boolean; groups: boolean };
  /**
   * `site`: a trial picks the site k uniformly, and player i has weight g_ki. `parent`: it picks a parent from the whole
   * population by fitness, so i has weight g_ik, and a site is updated as often as its draws sum to over mean fitness.
   */
  picks: 'site' | 'parent';
  /** The weight of the site's own player, from those that it gives the others. 0 when absent. */
  ownWeight?(weights: Float64Array): number;
  /** The chance that a player is the one drawn, up to a factor that all share. */
  draw(contest: Contest, player: number): number;
  /** The odds that the site copies the player drawn. It always does when absent. */
  odds?(contest: Contest, player: number): number;
  /**
   * A closed form for rings with two competitors a site, which lets exact fixation reach any size: the log of how often
   * in a step a block's two edges advance. Under `picks: 'parent'`, times the mean fitness.
   */
  logBlockRate?(edge: BlockEdge): number;
}

export function byFitness({ weights, fitness }: Contest, player: number): number {
  return weights[player] * fitness[player];
}
