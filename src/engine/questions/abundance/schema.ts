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
  /** Of three or more strategies, in the game's order; `mean` is the first. Read them with `sharesOf`. */
  shares: z.array(z.number()).optional(),
  shareErrors: z.array(z.number().min(0)).optional(),
  /** The part of `standardError`, added in quadrature, that allows for events too rare to be seen. Absent if none were probed for. */
  unseenError: z.number().min(0).optional(),
  /** Independent runs under the paper's protocol; otherwise batches of the long runs. */
  samples: z.number(),
  estimator: z.enum(['plain', 'control-variates', 'exact']),
  ...provenance,
});

export type AbundanceQuestion = z.output<typeof schema>;
export type AbundanceResult = z.output<typeof resultSchema>;

/** Every strategy's share and its standard error. Two strategies store only the first's. */
export function sharesOf({
  mean,
  standardError,
  shares = [mean, 1 - mean],
  shareErrors = [standardError, standardError],
}: Pick<AbundanceResult, 'mean' | 'standardError' | 'shares' | 'shareErrors'>): Record<
  'shares' | 'shareErrors',
  number[]
> {
  return { shares, shareErrors };
}
