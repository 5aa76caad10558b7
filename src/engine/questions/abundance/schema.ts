import { z } from 'zod';
import { provenance } from '../../experiment/provenance';

export const schema = z.strictObject({
  kind: z.literal('abundance'),
  /** Brackets are read against the paper's reference band, or against ½. */
  reference: z.enum(['band', 'half']),
});

export const resultSchema = z.object({
  kind: z.literal('abundance'),
  mean: z.number(),
  standardError: z.number().min(0),
  /** The part of it, added in quadrature, that allows for events too rare to be seen. Absent if none were probed for. */
  unseenError: z.number().min(0).optional(),
  /** Independent runs under the paper's protocol; otherwise batches of the long runs. */
  samples: z.number(),
  estimator: z.enum(['plain', 'control-variates', 'exact']),
  ...provenance,
});

export type AbundanceQuestion = z.output<typeof schema>;
export type AbundanceResult = z.output<typeof resultSchema>;
