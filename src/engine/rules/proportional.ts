import type { Rule } from './rule';

/** A smaller chance than this is the rounding of two equal payoffs. */
export const LEAST_COPYING = 1e-12;

export const proportional: Rule = {
  label: 'Proportional imitation',
  description: 'A player may copy a richer neighbour, in proportion to the gap.',
  help: 'A player $k$ looks at one competitor $i$, and if that earns more copies it with probability ${(\\Pi_i - \\Pi_k) / D}$. $D$ is the range of the payoff matrix, for summed payoffs times the greater of the two players’ total weights.',
  methodsText:
    'a player k copied a model i, drawn by competition weight, with probability (Π_i − Π_k)/D if that was positive, where D is the range of the payoff matrix, for summed payoffs times the greater of the two players’ total interaction weights',
  occasion: 'If it is updated now',
  usesOmega: false,
  supports: { synchronous: true, groups: false },
  picks: 'site',
  draw: ({ weights }, player) => weights[player],
  odds(contest, player) {
    const span = contest.payoffSpan(player);
    const chance = span > 0 ? Math.min(1, (contest.payoffs[player] - contest.payoffs[contest.site]) / span) : 0;
    return chance > LEAST_COPYING ? chance / (1 - chance) : 0;
  },
};
