// Games of cooperators and defectors that a design names by one word. Their arithmetic is part of seeded results.
import type { BuiltInId } from '../experiment/parameters';
import { donationPayoffs, type Payoffs } from '../model/model';
import { memberOf, namesOf } from '../registry';

export interface GameDefinition {
  label: string;
  /** R, S, T and P as people read them. */
  formulas: [string, string, string, string];
  /** For the form, in place of the formulas. */
  description?: string;
  /** Completes "They played …". */
  methodsText: string;
  parameters: BuiltInId[];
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
export type ClassicKind = keyof typeof GAMES;

/** The games with a formula of their own, which is all but the matrix that the user types. */
export const READY_GAME_KINDS = GAME_KINDS.filter((kind) => kind !== 'matrix');

export function gameOf({ kind }: { kind: ClassicKind }): GameDefinition {
  return memberOf<GameDefinition>(GAMES, kind, 'game');
}
