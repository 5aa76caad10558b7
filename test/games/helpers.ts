import { createDesign } from '../../src/engine/experiment/design';
import type { Design } from '../../src/engine/experiment/schema';
import type { WrittenGame } from '../../src/engine/games';

/** From "C D", and "1, 0; b, 0" or a list of a group's formulas. It is played on a ring of nearest neighbours. */
export function writtenDesign(
  names: string,
  formulas: string | string[],
  lists: Record<string, number[]> = {},
  changes: Partial<Design> = {},
): Design & { game: WrittenGame } {
  const named = {
    strategies: names.split(' ').map((name) => ({ name })),
    parameters: Object.keys(lists).map((name) => ({ name })),
  };
  const game: WrittenGame = Array.isArray(formulas)
    ? { kind: 'groups', ...named, payoffs: formulas }
    : { kind: 'pairs', ...named, matrix: formulas.split(';').map((row) => row.split(',')) };
  const own = Object.fromEntries(Object.entries(lists).map(([name, list]) => [`game.${name}`, list]));
  const values = { n: [6], alpha: [Infinity], beta: [Infinity], omega: [0.5], mu: [0.05], ...own, ...changes.values };
  return { ...createDesign({ ...changes, game, values }), game };
}
