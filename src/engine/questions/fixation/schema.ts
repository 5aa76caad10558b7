import { z } from 'zod';
import { provenance } from '../../experiment/provenance';

export const schema = z.strictObject({ kind: z.literal('fixation') });

const fixationSideSchema = z.object({
  probability: z.number(),
  standardError: z.number(),
  /** The 95% interval. */
  low: z.number(),
  high: z.number(),
  attempts: z.number(),
  /** Steps until the mutant has taken over, given that it does; null when that happened too seldom to say. */
  meanTime: z.number().nullable(),
  meanTimeError: z.number().nullable(),
});

export const resultSchema = z.object({
  kind: z.literal('fixation'),
  cooperator: fixationSideSchema,
  defector: fixationSideSchema,
  ...provenance,
});

export type FixationQuestion = z.output<typeof schema>;
export type FixationResult = z.output<typeof resultSchema>;
export type FixationSide = z.output<typeof fixationSideSchema>;
