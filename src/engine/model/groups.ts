// The make-ups of a group: how many of its players hold each strategy.
import { strategyOf } from './strategies';

/** The loop keeps 16 bytes for each. */
export const MAX_GROUP_PAYOFFS = 4_000_000;

function binomial(whole: number, part: number): number {
  let ways = 1;
  for (let taken = 1; taken <= part; taken++) ways = (ways * (whole - part + taken)) / taken;
  return whole < part ? 0 : ways;
}

/** The entries in the table for groups of one size. */
export function groupPayoffCount(strategies: number, size: number): number {
  return strategies * binomial(size + strategies - 1, strategies - 1);
}

/** `counts` is by strategy, and is reused. */
export function forEachMakeUp(strategies: number, size: number, visit: (counts: readonly number[]) => void): void {
  const counts = new Array<number>(strategies).fill(0);
  const share = (code: number, players: number): void => {
    for (let lower = 0; lower <= (code > 0 ? players : 0); lower++) {
      counts[strategyOf(code)] = players - lower;
      if (code > 0) share(code - 1, lower);
      else visit(counts);
    }
  };
  share(strategies - 1, size);
}

/**
 * By the combinatorial number system, so that no number goes unused: with p_k players holding the codes 0 to k, it is
 * Σ C(p_k + k, k + 1) over all codes but the last.
 */
export function makeUpNumber(counts: readonly number[]): number {
  let number = 0;
  for (let code = 0, players = 0; code < counts.length - 1; code++) {
    players += counts[strategyOf(code)];
    number += binomial(players + code, code + 1);
  }
  return number;
}
