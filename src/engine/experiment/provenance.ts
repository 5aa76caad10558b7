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
    'Not converged: all runs ended alike, or one of them makes most of the scatter, so the error bar may be too small. Ask for more runs, or for an error bar.',
  drifting:
    'Still drifting: the shares changed during the measured steps, so they belong to that time and not to the long run. Take more steps.',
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
  /** Lets the engine go on to a smaller error bar without repeating work. Opaque; may be dropped. */
  continuation: z.string().optional(),
};

export type Provenance = z.output<z.ZodObject<typeof provenance>>;

export function originOf(result: Pick<Provenance, 'method'>): 'simulated' | 'exact' {
  return result.method === 'exact' ? 'exact' : 'simulated';
}

export function isConverged(result: Pick<Provenance, 'flags'>): boolean {
  return result.flags.every((flag) => flag === 'effort-limit' || flag === 'drifting');
}
