// A group game as tables. The make-ups of a group are numbered by the combinatorial number system: with p_k players
// holding the codes 0 to k, the number is Σ C(p_k + k, k + 1) over all codes but the last. No number goes unused.
import type { GroupGame } from './model';
import { codeOf, strategyOf } from './strategies';

/** 32 MB. */
export const MAX_GROUP_PAYOFFS = 4_000_000;

export function binomial(whole: number, part: number): number {
  let ways = 1;
  for (let taken = 1; taken <= part; taken++) ways = (ways * (whole - part + taken)) / taken;
  return whole < part ? 0 : ways;
}

/** The entries in the table for groups of one size. */
export function groupPayoffCount(strategies: number, size: number): number {
  return strategies * binomial(size + strategies - 1, strategies - 1);
}

/** Visits the make-ups in the order of their numbers. `counts` is by strategy, and is reused. */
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

/** By make-up, then by the earner's code. A strategy that is absent from a group is not asked for its payoff. */
export function groupTable(game: GroupGame, size: number): Float64Array {
  const { strategies } = game;
  const table = new Float64Array(groupPayoffCount(strategies, size));
  let row = 0;
  forEachMakeUp(strategies, size, (counts) => {
    for (let strategy = 0; strategy < strategies; strategy++)
      if (counts[strategy] > 0) table[row + codeOf(strategy)] = game.payoff(strategy, counts);
    row += strategies;
  });
  return table;
}
