import { isWritten, strategiesOf, type Game, type Strategy } from '../../engine/games';
import { strategyOf } from '../../engine/model/strategies';
import { isDark, mix } from '../../figures/palette';

/** A strategy as Live view shows it. */
export type Kind = Required<Strategy>;

/** In the game's order. On a dark ground the colours are lightened, and the dark ones most. */
export function kindsOf(game: Game, ground = '#ffffff'): Kind[] {
  return strategiesOf(game).map((strategy) => {
    const { colour } = strategy;
    return isDark(ground) ? { ...strategy, colour: mix(colour, '#ffffff', isDark(colour) ? 0.25 : 0.15) } : strategy;
  });
}

/** The players of each strategy, in the game's order. */
export function countsOf(sites: Uint8Array, strategies: number): number[] {
  const counts = new Array<number>(strategies).fill(0);
  for (const code of sites) counts[strategyOf(code)]++;
  return counts;
}

/** Why a population without mutation has stopped. */
export function standstillText(game: Game, counts: number[]): string {
  const left = strategiesOf(game).filter((_, strategy) => counts[strategy] > 0);
  if (left.length !== 1) return 'No site can change, and without mutation they stay so.';
  const [{ name, label }] = left;
  return `All ${isWritten(game) ? `play ${name}` : `are ${label.toLowerCase()}`}, and without mutation they stay so.`;
}
