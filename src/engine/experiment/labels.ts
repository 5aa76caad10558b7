import { isWritten } from '../games';
import { structureParameters } from '../structures/stored';
import { gameParameterName, PARAMETERS, parameterOf, type Parameter, type ParameterId } from './parameters';
import type { Design } from './schema';

/**
 * A parameter as one design shows it. One of the game's has the label that the user gave it, and "β_game" for a symbol
 * if the design has a β already.
 */
export function parameterIn({ game, structure }: Pick<Design, 'game' | 'structure'>, id: ParameterId): Parameter {
  const [parameter, name] = [parameterOf(id), gameParameterName(id)];
  if (name === undefined || !isWritten(game)) return parameter;
  const { omega, noise, mu, n } = PARAMETERS;
  const isTaken = [omega, noise, mu, n, ...structureParameters(structure).map(parameterOf)].some(
    ({ symbol }) => symbol === name,
  );
  const label = game.parameters.find((named) => named.name === name)?.label?.trim() || parameter.label;
  return { ...parameter, label, symbol: isTaken ? `${name}_game` : name };
}
