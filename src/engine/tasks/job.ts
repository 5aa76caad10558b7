import type { Result } from '../experiment/result';

/** A job's whole state as text. It is valid only for the same task and engine version. */
export type Checkpoint = string;

/** A task under way. Where it is paused, saved and resumed has no effect on its result. */
export interface Job<Outcome = Result> {
  /** Does a slice of work, usually a few hundredths of a second, and gives the result once there is one: the last call. */
  advance(): Outcome | undefined;
  checkpoint(): Checkpoint;
  /** An estimate of the part done, from 0 to 1. */
  progress(): number;
}

export interface Resumption {
  checkpoint?: Checkpoint;
  /** This task's result at a looser precision. The job goes on from it, to what a fresh run would give. */
  previous?: Result;
}

export function runToEnd<Outcome>(job: Job<Outcome>): Outcome {
  for (;;) {
    const outcome = job.advance();
    if (outcome !== undefined) return outcome;
  }
}

export function mapJob<From, To>(job: Job<From>, convert: (outcome: From) => To): Job<To> {
  return {
    advance: () => {
      const outcome = job.advance();
      return outcome === undefined ? undefined : convert(outcome);
    },
    checkpoint: () => job.checkpoint(),
    progress: () => job.progress(),
  };
}
