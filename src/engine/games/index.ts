// A design's game is either classic, and named by one word, or written out in formulas.
import { gameParameterId, requiredValue, type ParameterId, type Values } from '../experiment/parameters';
import type { Dynamics } from '../model/model';
import { cellsOf, usedParameters } from './cells';
import { gameOf } from './classic';
import { writtenPayoffs } from './payoffs';
import { READY_GAMES, READY_NAMES, type ReadyName } from './ready';
import { isWritten, type Game, type WrittenGame } from './schema';
import { strategyNames } from './strategies';

export { GAME_KINDS, gameOf, GAMES, READY_GAME_KINDS, type ClassicKind } from './classic';
export { gameSchema, isWritten, type Game, type Strategy, type WrittenGame } from './schema';
export { strategiesOf, strategyNames } from './strategies';

export function gameParameters(game: Game): ParameterId[] {
  return isWritten(game) ? usedParameters(game).map(gameParameterId) : gameOf(game).parameters;
}

export function payoffsOf(game: Game, values: Values): Dynamics['payoffs'] {
  if (isWritten(game)) return writtenPayoffs(game, values);
  const { parameters, payoffs } = gameOf(game);
  return payoffs(...parameters.map((id) => requiredValue(values, id)));
}

/** All of a game that a number depends on: not how its formulas are spelt, nor its strategies' names or colours. */
export function essenceOf(game: Game): unknown {
  return isWritten(game) ? cellsOf(game).map((row) => row.map(({ formula, text }) => formula ?? text)) : game;
}

const signatures = new WeakMap<WrittenGame, string>();

function signatureOf(game: WrittenGame): string {
  const signature = signatures.get(game) ?? JSON.stringify([strategyNames(game), essenceOf(game)]);
  signatures.set(game, signature);
  return signature;
}

/** The ready game that this still is, if any. An edit of a formula or name takes the title away. */
export function readyNameOf(game: WrittenGame): ReadyName | undefined {
  return READY_NAMES.find((name) => signatureOf(READY_GAMES[name].game) === signatureOf(game));
}

export function gameLabel(game: Game): string {
  if (!isWritten(game)) return gameOf(game).label;
  const ready = readyNameOf(game);
  return ready ? READY_GAMES[ready].label : `Own game in ${game.kind}`;
}

export function gameDescription(game: Game): string {
  if (isWritten(game)) {
    const ready = readyNameOf(game);
    return ready ? READY_GAMES[ready].description : `Strategies ${strategyNames(game).join(', ')}.`;
  }
  const { description, formulas } = gameOf(game);
  return description ?? formulas.map((formula, cell) => `${'RSTP'[cell]} = ${formula}`).join(', ');
}
