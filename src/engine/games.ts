import { z } from 'zod';
import { requiredValue, type ParameterId, type Values } from './experiment/parameters';
import { donationPayoffs, type Payoffs } from './model/model';
import { memberOf, namesOf } from './registry';

export interface GameDefinition {
  label: string;
  description: string;
  /** Completes "They played …". */
  methodsText: string;
  parameters: ParameterId[];
  /** From the values of `parameters`, in their order. */
  payoffs(...values: number[]): Payoffs;
}

export const GAMES = {
  donation: {
    label: 'Donation game',
    description: 'R = 1 − c, S = −c, T = 1, P = 0',
    methodsText: 'the donation game, in which a cooperator pays a cost c to give a benefit b = 1',
    parameters: ['cost'],
    payoffs: donationPayoffs,
  },
  snowdrift: {
    label: 'Snowdrift',
    description: 'R = 1 − c/2, S = 1 − c, T = 1, P = 0',
    methodsText: 'the snowdrift game (R = 1 − c/2, S = 1 − c, T = 1, P = 0)',
    parameters: ['cost'],
    payoffs: (c) => [1 - c / 2, 1 - c, 1, 0],
  },
  'stag-hunt': {
    label: 'Stag hunt',
    description: 'R = 1 − c, S = −c, T = 0, P = 0',
    methodsText: 'the stag hunt (R = 1 − c, S = −c, T = P = 0)',
    parameters: ['cost'],
    payoffs: (c) => [1 - c, -c, 0, 0],
  },
  matrix: {
    label: 'Any 2×2 game',
    description: 'You give R, S, T and P.',
    methodsText: 'a two-strategy game with payoffs R, S, T and P',
    parameters: ['reward', 'sucker', 'temptation', 'punishment'],
    payoffs: (reward, sucker, temptation, punishment) => [reward, sucker, temptation, punishment],
  },
} satisfies Record<string, GameDefinition>;

export const GAME_KINDS = namesOf(GAMES);
export const gameSchema = z.strictObject({ kind: z.enum(GAME_KINDS) });
export type Game = z.output<typeof gameSchema>;

export function gameOf({ kind }: Game): GameDefinition {
  return memberOf<GameDefinition>(GAMES, kind, 'game');
}

export function gameParameters(game: Game): ParameterId[] {
  return gameOf(game).parameters;
}

export function payoffsOf(game: Game, values: Values): Payoffs {
  const { parameters, payoffs } = gameOf(game);
  return payoffs(...parameters.map((id) => requiredValue(values, id)));
}
