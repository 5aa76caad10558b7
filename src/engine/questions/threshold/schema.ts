import { z } from 'zod';
import { COURSE } from '../../course/settings';
import { startSchema } from '../../course/start';
import { numberFor } from '../../experiment/number-schema';
import { isGameParameter, PARAMETERS, type ParameterId } from '../../experiment/parameters';
import { provenance } from '../../experiment/provenance';
import { SETTINGS } from '../../experiment/settings';

/** The strategy is given by its place in the game. */
const survival = z.strictObject({ strategy: z.int().min(0), steps: numberFor(COURSE.steps), start: startSchema });

export const schema = z.strictObject({
  kind: z.literal('threshold'),
  /**
   * Where abundance is ½, abundance meets the band, the two fixation probabilities are equal, or a strategy is extinct in
   * half of the runs.
   */
  definition: z.enum(['crossing', 'calibrated', 'fixation', 'survival']),
  /** In the unit of the parameter. */
  width: numberFor(SETTINGS.width),
  /** The parameter to search over, and its range. All three are absent for the cost between 0 and 1. */
  vary: z
    .custom<ParameterId>(
      (id) => typeof id === 'string' && (Object.hasOwn(PARAMETERS, id) || isGameParameter(id)),
      'A search must be over a parameter, such as alpha, or game.b for the b of a written game.',
    )
    .optional(),
  from: z.number().optional(),
  to: z.number().optional(),
  /** For the survival threshold alone, which always has a range. */
  survival: survival.optional(),
});

export const resultSchema = z.object({
  kind: z.literal('threshold'),
  /**
   * `below`: cooperators lose at every cost in (0, 1). `above`: they win at every one. `flat`: cost has no effect
   * that could be measured, as at ω = 0. `unresolved`: the search ended, for the reason in `flags`, before it had a cost
   * on each side. The three numbers are null unless it is `found`.
   */
  outcome: z.enum(['found', 'below', 'above', 'flat', 'unresolved']),
  estimate: z.number().nullable(),
  /** The 95% interval. */
  low: z.number().nullable(),
  high: z.number().nullable(),
  /** In a search of a range: each change of side that it saw, between two values tried. The estimate is of the first. */
  crossings: z
    .array(z.object({ low: z.number(), high: z.number(), direction: z.enum(['rising', 'falling']) }))
    .optional(),
  /** And the values of its scan, apart from those, whose side could not be told. */
  undecided: z.array(z.number()).optional(),
  /** The abundance sought, for a calibrated threshold. */
  band: z.object({ mean: z.number(), standardError: z.number() }).optional(),
  /** Whether any measurement used control variates, or the drift. Absent from results of engine version 1. */
  controlled: z.boolean().optional(),
  /** The runs that a survival search made. To it, a strategy that mostly survives is the one that wins. */
  samples: z.number().optional(),
  /** Chance played no part in them, so the interval encloses a step for certain. */
  deterministic: z.boolean().optional(),
  ...provenance,
});

export type ThresholdQuestion = z.output<typeof schema>;
export type ThresholdResult = z.output<typeof resultSchema>;
export type Survival = z.output<typeof survival>;
export type Definition = ThresholdQuestion['definition'];
