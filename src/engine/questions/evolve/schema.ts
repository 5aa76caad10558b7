import { z } from 'zod';
import { damagedDetail, detailShape } from '../../course/detail';
import { COURSE, MOST_SNAPSHOTS } from '../../course/settings';
import { startSchema } from '../../course/start';
import { numberFor } from '../../experiment/number-schema';
import { provenance } from '../../experiment/provenance';

export const schema = z.strictObject({
  kind: z.literal('evolve'),
  start: startSchema,
  steps: numberFor(COURSE.steps),
  measured: numberFor(COURSE.measured),
  /** The steps to picture; four that suit the length of a run when absent. No number depends on them. */
  snapshots: z
    .array(numberFor(COURSE.snapshot))
    .max(MOST_SNAPSHOTS, `Choose at most ${MOST_SNAPSHOTS} steps for snapshots.`)
    .optional(),
});

/** Each list is by strategy. */
const resultShape = z.object({
  kind: z.literal('evolve'),
  shares: z.array(z.number()),
  shareErrors: z.array(z.number().min(0)),
  /** The part of the runs after whose last step the strategy was absent. */
  extinct: z.array(z.number()),
  /** The share in the second half of the measured steps, less that in the first. */
  drifts: z.array(z.number()),
  /** Runs; 0 for an exact result. */
  samples: z.number(),
  /** Those that ended early, as nothing could change any more. */
  frozen: z.number(),
  /** Chance plays no part, so there was one run and there is no error. */
  deterministic: z.boolean(),
  ...detailShape,
  ...provenance,
});

export const resultSchema = resultShape.superRefine((result, context) => {
  const uneven = (['shareErrors', 'extinct', 'drifts'] as const).find(
    (list) => result[list].length !== result.shares.length,
  );
  const field = uneven ?? damagedDetail(result);
  const message = uneven
    ? 'It needs one number for each share.'
    : 'Its packed parts do not fit each other. Delete this field, and the other results stay.';
  if (field) context.addIssue({ code: 'custom', path: [field], message });
});

export type EvolveQuestion = z.output<typeof schema>;
export type EvolveResult = z.output<typeof resultSchema>;
