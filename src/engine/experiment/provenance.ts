import { z } from 'zod';

/** Reasons not to take a number at face value, each with what to change. */
export const FLAGS = {
  'chains-disagree':
    'Not converged: runs started with everyone at one strategy, and at another, do not agree. Raise the effort limit or the mutation rate, or lower the selection strength.',
  'short-burn-in':
    'Not converged: the runs are too short for so small a mutation rate. Run longer, raise the mutation rate, or ask for fixation probabilities.',
  'rare-events':
    'Not converged: the error bar rests on a few rare events and may be too small. Raise the effort limit or the mutation rate.',
  'no-fixation':
    'Not converged: the two kinds coexist for so long that a run did not end. Lower the selection strength or the population size, or ask for abundance.',
  'doubtful-error':
    'Error bar in doubt: engine version 1 made no allowance for rare events, and here one could outweigh the error that it gave. Redo the point.',
  'effort-limit': 'Stopped at the effort limit before reaching the precision asked for. Raise the limit to go on.',
  'few-runs':
    'Not converged: the runs ended so much alike that a single other one could outweigh their scatter, so the error bar may be too small. Ask for more runs, or for an error bar.',
  drifting:
    'Still drifting: the shares changed during the measured steps, so they belong to that time and not to the long run. Take more steps.',
  'few-networks':
    'More networks are needed: the scatter between them keeps the error above the goal, however long each runs. The error bar includes it.',
  'networks-alike':
    'All the networks gave the same value, so the error bar holds no scatter. Unless all of their kind must agree, use more networks.',
  'networks-differ':
    'No mean threshold: some networks have none in the range, or cross the other way. Widen the range, or sweep the parameter and read the mean curve.',
} as const;
export type Flag = keyof typeof FLAGS;

/** The fields that every result has. */
export const provenance = {
  /** `exact` results have no sampling error and no trials; the others are simulated. */
  method: z.enum(['precision', 'paper', 'runs', 'exact']),
  engine: z.int(),
  /** An earlier engine version, whose checkpoint was continued. */
  begunWith: z.int().optional(),
  seed: z.number(),
  trials: z.number(),
  flags: z.array(z.enum(Object.keys(FLAGS) as Flag[])),
  /** The effort limit that held, if the task ran into it. */
  limit: z.number().optional(),
  /** Of a mean over networks that were each given the whole question. */
  ensemble: z
    .object({
      networks: z.int(),
      /** The standard deviation of the main number between them, without what sampling adds. */
      scatter: z.number().nullable(),
      /** The goals of precision that it ran to; null for one that was not set. */
      goals: z.array(z.number().nullable()).optional(),
    })
    .optional(),
  /** Lets the engine go on to a smaller error bar without repeating work. Opaque; may be dropped. */
  continuation: z.string().optional(),
};

export type Provenance = z.output<z.ZodObject<typeof provenance>>;

/** `sampled`: exact on each of some networks, and so with an error as a mean over all. */
export type Origin = 'simulated' | 'exact' | 'sampled';

export function originOf({ method, ensemble }: Pick<Provenance, 'method' | 'ensemble'>): Origin {
  return method !== 'exact' ? 'simulated' : ensemble ? 'sampled' : 'exact';
}

/** The flags that leave a number and its error sound, each in two words. */
export const MILD_FLAGS: Partial<Record<Flag, string>> = {
  'effort-limit': 'effort limit',
  drifting: 'still drifting',
  'few-networks': 'few networks',
  'networks-alike': 'networks alike',
  'networks-differ': 'networks differ',
};

export function isConverged(result: Pick<Provenance, 'flags'>): boolean {
  return result.flags.every((flag) => flag in MILD_FLAGS);
}
