// How a design's players earn and update, beside its game and rules. The paper's choices are never stored.
import { z } from 'zod';
import { ACCOUNTINGS, FITNESSES, TIMINGS, type Dynamics } from '../model/model';

export type Play = Pick<Dynamics, 'accounting' | 'selfPlay' | 'fitness' | 'timing'>;

export const PAPER_PLAY: Required<Play> = {
  accounting: 'average',
  selfPlay: false,
  fitness: 'exponential',
  timing: 'asynchronous',
};
const FIELDS = Object.keys(PAPER_PLAY) as (keyof Play)[];

interface Choice<Value extends string> {
  label: string;
  options: Record<Value, { label: string; description: string }>;
}

/** For the form and the command line's help. */
export const PLAY_CHOICES: { [Field in Exclude<keyof Play, 'selfPlay'>]: Choice<Required<Play>[Field]> } = {
  accounting: {
    label: 'Payoffs',
    options: {
      average: { label: 'Averaged', description: 'The mean over a player’s partners, or over its groups.' },
      sum: { label: 'Summed', description: 'The total, so a player with more partners has more at stake.' },
    },
  },
  fitness: {
    label: 'Fitness',
    options: {
      exponential: { label: 'Exponential', description: 'exp(ω × payoff).' },
      linear: { label: 'Linear', description: '1 + ω × payoff. For 1 − w + w × payoff, ω = w/(1 − w).' },
    },
  },
  timing: {
    label: 'Timing',
    options: {
      asynchronous: { label: 'Asynchronous', description: 'One random site at a time.' },
      synchronous: { label: 'Synchronous', description: 'Every site at once, against the last step.' },
    },
  },
};

export const SELF_PLAY = { label: 'Self-play', description: 'Each player also meets itself, with weight 1.' };

/** Takes the default too, and reads it as absent. */
export function unlessDefault<Value>(
  schema: z.ZodType<Value>,
  initial: Value,
): z.ZodOptional<z.ZodType<Value | undefined>> {
  return schema.transform((value) => (value === initial ? undefined : value)).optional();
}

export const playShape = {
  accounting: unlessDefault(z.enum(ACCOUNTINGS), PAPER_PLAY.accounting),
  selfPlay: unlessDefault(z.boolean(), PAPER_PLAY.selfPlay),
  fitness: unlessDefault(z.enum(FITNESSES), PAPER_PLAY.fitness),
  timing: unlessDefault(z.enum(TIMINGS), PAPER_PLAY.timing),
};

/** The settings that differ from the paper's. */
export function departuresOf(source: Play): Play {
  const play: Record<string, unknown> = {};
  for (const field of FIELDS)
    if ((source[field] ?? PAPER_PLAY[field]) !== PAPER_PLAY[field]) play[field] = source[field];
  return play;
}

/** All four settings, with the paper's where none is given. */
export function playIn(source: Play): Required<Play> {
  return { ...PAPER_PLAY, ...departuresOf(source) };
}
