import { z } from 'zod';
import { MAX_STRATEGIES } from '../model/model';
import { GAME_KINDS } from './classic';

export const MAX_GAME_PARAMETERS = 64;
export const MAX_GAME_LABEL_LENGTH = 60;

// Only the shape is checked here, so that a draft with a mistake in it can be kept. `gameProblems` does the rest.
const label = z
  .string()
  .max(MAX_GAME_LABEL_LENGTH, `A label can have ${MAX_GAME_LABEL_LENGTH} characters at most.`)
  .optional();
const colour = z.string().regex(/^#[0-9a-f]{6}$/i, 'A colour is written like #1f5f94.');

const named = {
  /** Formulas and columns use the name. No number depends on a label or colour. */
  strategies: z
    .array(z.strictObject({ name: z.string(), label, colour: colour.optional() }))
    .min(2, 'A game needs at least 2 strategies.')
    .max(MAX_STRATEGIES, `A game can have ${MAX_STRATEGIES} strategies at most.`),
  /** The values of b are the design's `values['game.b']`. */
  parameters: z
    .array(z.strictObject({ name: z.string(), label }))
    .max(MAX_GAME_PARAMETERS, `A game can have ${MAX_GAME_PARAMETERS} parameters at most.`),
};

export const gameSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(GAME_KINDS) }),
  /** The row is the player who earns. Formulas are kept as they were typed. */
  z.strictObject({ kind: z.literal('pairs'), ...named, matrix: z.array(z.array(z.string())) }),
  z.strictObject({ kind: z.literal('groups'), ...named, payoffs: z.array(z.string()) }),
]);

export type Game = z.output<typeof gameSchema>;
/** A game that is written out in formulas. */
export type WrittenGame = Extract<Game, { kind: 'pairs' | 'groups' }>;
export type Strategy = WrittenGame['strategies'][number];

export function isWritten(game: Game): game is WrittenGame {
  return game.kind === 'pairs' || game.kind === 'groups';
}
