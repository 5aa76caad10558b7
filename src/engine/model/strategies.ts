import { InputError } from '../errors';
import type { Dynamics, GroupGame, PairGame } from './model';

type Playing = Pick<Dynamics, 'payoffs'>;

export function playOf({ payoffs }: Playing): PairGame | GroupGame {
  return 'kind' in payoffs ? payoffs : { kind: 'pairs', matrix: [payoffs.slice(0, 2), payoffs.slice(2)] };
}

export function strategyCount(playing: Playing): number {
  const game = playOf(playing);
  return game.kind === 'pairs' ? game.matrix.length : game.strategies;
}

/**
 * Games and results number the strategies in their order, from 0. A site holds a code: 1 for the first strategy, which
 * is the cooperator, 0 for the second, and its number for any later one.
 */
export function codeOf(strategy: number): number {
  return strategy < 2 ? 1 - strategy : strategy;
}

export function strategyOf(code: number): number {
  return codeOf(code);
}

export function payoffRange({ matrix, range }: PairGame): number {
  return range ?? Math.max(...matrix.flat()) - Math.min(...matrix.flat());
}

/** The same model among two of its strategies, which become the first and the second. */
export function amongTwo<Some extends Playing>(model: Some, first: number, second: number): Some {
  const count = strategyCount(model);
  if (first === second || Math.max(first, second) >= count) {
    throw new InputError('The mutant and the resident must be two different strategies of the game.');
  }
  if (count === 2 && first === 0) return model;
  const game = playOf(model);
  const pair = [first, second];
  if (game.kind === 'pairs') {
    const matrix = pair.map((row) => pair.map((column) => game.matrix[row][column]));
    return { ...model, payoffs: { kind: 'pairs', matrix, range: payoffRange(game) } };
  }
  const all = new Array<number>(count).fill(0);
  const payoff: GroupGame['payoff'] = (strategy, counts) => {
    [all[first], all[second]] = counts;
    return game.payoff(pair[strategy], all);
  };
  return { ...model, payoffs: { kind: 'groups', strategies: 2, payoff } };
}
