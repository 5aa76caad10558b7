import { z } from 'zod';
import { requiredValue, type ParameterId, type Values } from './experiment/parameters';
import { donationPayoffs, type Payoffs } from './model/model';
import { memberOf, namesOf } from './registry';

export interface GameDefinition {
  label: string;
  /** R, S, T and P as people read them. */
  formulas: [string, string, string, string];
  /** For the form, in place of the formulas. */
  description?: string;
  /** Completes "They played …". */
  methodsText: string;
  parameters: ParameterId[];
  /** From the values of `parameters`, in their order. */
  payoffs(...values: number[]): Payoffs;
}

export const GAMES = {
  donation: {
    label: 'Donation game',
    formulas: ['1 − c', '−c', '1', '0'],
    methodsText: 'the donation game, in which a cooperator pays a cost c to give a benefit b = 1',
    parameters: ['cost'],
    payoffs: donationPayoffs,
  },
  snowdrift: {
    label: 'Snowdrift',
    formulas: ['1 − c/2', '1 − c', '1', '0'],
    methodsText: 'the snowdrift game (R = 1 − c/2, S = 1 − c, T = 1, P = 0)',
    parameters: ['cost'],
    payoffs: (c) => [1 - c / 2, 1 - c, 1, 0],
  },
  'stag-hunt': {
    label: 'Stag hunt',
    formulas: ['1 − c', '−c', '0', '0'],
    methodsText: 'the stag hunt (R = 1 − c, S = −c, T = P = 0)',
    parameters: ['cost'],
    payoffs: (c) => [1 - c, -c, 0, 0],
  },
  matrix: {
    label: 'Any 2×2 game',
    formulas: ['R', 'S', 'T', 'P'],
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

export function gameDescription(game: Game): string {
  const { description, formulas } = gameOf(game);
  return description ?? formulas.map((formula, cell) => `${'RSTP'[cell]} = ${formula}`).join(', ');
}

/** The games with a formula of their own, which is all but the matrix that the user types. */
export const READY_GAME_KINDS = GAME_KINDS.filter((kind) => kind !== 'matrix');

export function gameParameters(game: Game): ParameterId[] {
  return gameOf(game).parameters;
}

export function payoffsOf(game: Game, values: Values): Payoffs {
  const { parameters, payoffs } = gameOf(game);
  return payoffs(...parameters.map((id) => requiredValue(values, id)));
}
