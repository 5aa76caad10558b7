import { isWritten, type Game, type Strategy } from './schema';

/** The first three are dark, light and between, so that domains show in greyscale. The rest are Okabe and Ito's, and Tol's. */
export const DEFAULT_COLOURS = ['#1f6fa8', '#e3a04f', '#4aa17f', '#cc79a7', '#d55e00', '#56b4e9', '#332288', '#555555'];

export const COOPERATORS: Strategy = { name: 'C', label: 'Cooperators' };
export const DEFECTORS: Strategy = { name: 'D', label: 'Defectors' };

/** Any game's strategies in their order, each with a colour and with its name as a label if it has no other. */
export function strategiesOf(game: Game): Required<Strategy>[] {
  return (isWritten(game) ? game.strategies : [COOPERATORS, DEFECTORS]).map(({ name, label, colour }, index) => ({
    name,
    label: label?.trim() || name,
    colour: colour ?? DEFAULT_COLOURS[index],
  }));
}

export function strategyNames(game: Game): string[] {
  return strategiesOf(game).map(({ name }) => name);
}
