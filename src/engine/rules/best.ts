import type { Rule } from './rule';

/** Payoffs this close are equal. */
export const PAYOFF_TIE = 1e-9;

export const best: Rule = {
  label: 'Copy the best',
  description: 'A player copies its top-earning neighbour, if that earns more.',
  help: 'A player keeps its strategy unless a competitor earns more. It then copies one of the top earners, chosen uniformly, whatever their weights.',
  methodsText:
    'a player kept its strategy unless a competitor earned more, and otherwise copied one of the top earners, chosen uniformly',
  occasion: 'If it is updated now',
  usesOmega: false,
  jumps: true,
  supports: { synchronous: true, groups: true },
  picks: 'site',
  ownWeight: () => 1,
  draw({ site, payoffs, top }, player) {
    const isTop = (one: number): boolean => payoffs[one] >= top - PAYOFF_TIE;
    return Number(isTop(site) ? player === site : isTop(player));
  },
};
