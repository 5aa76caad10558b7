import { z } from 'zod';
import type { Design, MethodOf } from './schema';

/** Reasons not to take a number at face value, each with what to change. */
export const FLAGS = {
  'chains-disagree':
    'Not converged: runs started from all cooperators and from all defectors do not agree. Raise the effort limit or the mutation rate, or lower the selection strength.',
  'short-burn-in':
    'Not converged: the runs are too short for so small a mutation rate. Run longer, raise the mutation rate, or ask for fixation probabilities.',
  'rare-events':
    'Not converged: the error bar rests on a few rare events and may be too small. Raise the effort limit or the mutation rate.',
  'no-fixation':
    'Not converged: the two kinds coexist for so long that a run did not end. Lower the selection strength or the population size, or ask for abundance.',
  'effort-limit': 'Stopped at the effort limit before reaching the precision asked for. Raise the limit to go on.',
} as const;
export type Flag = keyof typeof FLAGS;

const provenance = {
  /** `exact` results have no sampling error and no trials; the other two are simulated. */
  method: z.enum(['precision', 'paper', 'exact']),
  engine: z.int(),
  seed: z.number(),
  trials: z.number(),
  flags: z.array(z.enum(Object.keys(FLAGS) as Flag[])),
  /** The effort limit that held, if the task ran into it. */
  limit: z.number().optional(),
  /** Lets the engine go on to a smaller error bar without repeating work. Opaque; may be dropped. */
  continuation: z.string().optional(),
};

const abundanceSchema = z.object({
  kind: z.literal('abundance'),
  mean: z.number(),
  standardError: z.number().min(0),
  /** Independent runs under the paper's protocol; otherwise batches of the long runs. */
  samples: z.number(),
  estimator: z.enum(['plain', 'control-variates', 'exact']),
  ...provenance,
});

const thresholdSchema = z.object({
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
  /** The abundance sought, for a calibrated threshold. */
  band: z.object({ mean: z.number(), standardError: z.number() }).optional(),
  ...provenance,
});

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

const fixationSchema = z.object({
  kind: z.literal('fixation'),
  cooperator: fixationSideSchema,
  defector: fixationSideSchema,
  ...provenance,
});

export const resultSchema = z.discriminatedUnion('kind', [abundanceSchema, thresholdSchema, fixationSchema]);

export type Result = z.output<typeof resultSchema>;
export type AbundanceResult = z.output<typeof abundanceSchema>;
export type ThresholdResult = z.output<typeof thresholdSchema>;
export type FixationResult = z.output<typeof fixationSchema>;
export type FixationSide = z.output<typeof fixationSideSchema>;
/** By the key of their point. */
export type Results = Record<string, Result>;

/** Several times as fast as `Object.values` on a large table. */
export function listResults(results: Results): Result[] {
  return Object.keys(results).map((key) => results[key]);
}

export function originOf(result: Result): 'simulated' | 'exact' {
  return result.method === 'exact' ? 'exact' : 'simulated';
}

export function isConverged(result: Result): boolean {
  return result.flags.every((flag) => flag === 'effort-limit');
}

const RARE_ABUNDANCE = 0.05;

/** The standard error that a method asks of a point with this abundance. */
export function errorGoal({ standardError, rareStandardError }: MethodOf<'precision'>, mean: number): number {
  return mean < RARE_ABUNDANCE ? Math.min(standardError, rareStandardError ?? Infinity) : standardError;
}

/** Whether a result of this design's model needs no more work at the precision that the design now asks for. */
export function satisfies({ question, method }: Pick<Design, 'question' | 'method'>, result: Result): boolean {
  if (method.kind !== 'precision') return true;
  if (result.limit !== undefined) {
    if (result.limit < method.maxTrials) return false;
    // Only a wait for rare events ends with effort to spare for a smaller error bar.
    if (result.flags.some((flag) => flag !== 'rare-events')) return true;
  }
  switch (result.kind) {
    case 'abundance':
      return result.standardError <= errorGoal(method, result.mean);
    case 'fixation':
      return Math.max(result.cooperator.standardError, result.defector.standardError) <= method.standardError;
    case 'threshold':
      return question.kind === 'threshold' && (result.high ?? 0) - (result.low ?? 0) <= question.width;
  }
}
