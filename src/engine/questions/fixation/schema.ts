import { z } from 'zod';
import { provenance } from '../../experiment/provenance';
import { MAX_STRATEGIES } from '../../model/model';

const strategy = z
  .int()
  .min(0)
  .max(MAX_STRATEGIES - 1);

export const schema = z.strictObject({
  kind: z.literal('fixation'),
  /** Places in the game's order of strategies, from 0. Read them with `pairOf`. */
  mutant: strategy.optional(),
  resident: strategy.optional(),
});

/** A result's `cooperator` is this mutant among these residents, and its `defector` the reverse. */
export function pairOf({ mutant = 0, resident = 1 }: FixationQuestion): [mutant: number, resident: number] {
  return [mutant, resident];
}

const fixationSideSchema = z.object({
  probability: z.number(),
  standardError: z.number(),
  /** The 95% interval. */
  low: z.number(),
  high: z.number(),
  /** Absent where it is exact, and from results of engine version 1, which always counted. */
  estimator: z.enum(['counting', 'drift']).optional(),
  attempts: z.number(),
  /** Steps until the mutant has taken over, given that it does; null when that happened too seldom to say. */
  meanTime: z.number().nullable(),
  meanTimeError: z.number().nullable(),
});

export const resultSchema = z.object({
  kind: z.literal('fixation'),
  cooperator: fixationSideSchema,
  defector: fixationSideSchema,
  /** 1/N, on which a relative error bar rests. */
  neutral: z.number().optional(),
  /** Of an ensemble: the standard error of the one probability less the other. */
  differenceError: z.number().min(0).optional(),
  ...provenance,
});

export type FixationQuestion = z.output<typeof schema>;
export type FixationResult = z.output<typeof resultSchema>;
export type FixationSide = z.output<typeof fixationSideSchema>;
