import { square } from '../math/portable';
import { studentFactor } from '../math/statistics';
import type { RoundEstimate } from './round';

/** Rounds combined with weights fixed before they ran, so that a lucky round cannot gain weight. */
export interface Pool {
  rounds: number;
  weight: number;
  mean: number;
  variance: number;
  /** Σ (a round's part of the variance)² / its degrees of freedom. */
  doubt: number;
  /** Of the latest round. */
  mixed: boolean;
  controlled: boolean;
}

/** With exact controls, as without selection, only rounding is left; no error bar claims less. */
const ROUNDING_ERROR = 1e-12;

export function emptyPool(): Pool {
  return { rounds: 0, weight: 0, mean: 0, variance: 0, doubt: 0, mixed: true, controlled: false };
}

export function withRound(pool: Pool, round: RoundEstimate, weight: number): Pool {
  const share = weight / (pool.weight + weight);
  const kept = square(1 - share);
  const added = square(share) * round.variance;
  return {
    rounds: pool.rounds + 1,
    weight: pool.weight + weight,
    mean: pool.mean + share * (round.mean - pool.mean),
    variance: kept * pool.variance + added,
    doubt: square(kept) * pool.doubt + square(added) / round.freedom,
    mixed: round.mixed,
    controlled: pool.controlled || round.controlled,
  };
}

export function freedomOf({ variance, doubt, controlled }: Pool): number {
  if (variance > square(ROUNDING_ERROR)) return square(variance) / doubt;
  // Plain batches that never differed have seen nothing happen.
  return controlled ? Infinity : 2;
}

/** Widened by Student's factor, so that ± 1.96 of it is a 95% interval. */
export function standardErrorOf(pool: Pool, freedom = freedomOf(pool)): number {
  return Math.max(ROUNDING_ERROR, Math.sqrt(pool.variance) * studentFactor(freedom));
}
