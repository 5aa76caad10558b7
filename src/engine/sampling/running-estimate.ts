import { square } from '../math/portable';
import { studentFactor } from '../math/statistics';
import type { RoundEstimate } from './round';

/** Rounds combined with weights fixed before they ran, so that a lucky round cannot gain weight. */
export interface RunningEstimate {
  rounds: number;
  /** The trials averaged. */
  weight: number;
  mean: number;
  variance: number;
  /** Σ (a round's part of the variance)² / its degrees of freedom. */
  doubt: number;
  /** Of the latest round. */
  mixed: boolean;
  controlled: boolean;
  /** The round before the latest had not mixed either. */
  staysUnmixed?: boolean;
  /** What one unseen event could add to the sum of abundance over trials. Absent if no round was probed. */
  impact?: number;
  /** A probe of the latest round never came back. */
  trapped?: boolean;
}

/** Where the controls are exact, as without selection, only the rounding of the fit is left; no error bar claims less. */
export const ROUNDING_ERROR = 1e-10;
/**
 * The unseen events allowed for. An event expected m times is missed with probability e^−m, and then leaves the mean
 * m/√UNSEEN_EVENTS standard errors off: six of them about once in 5,000 times.
 */
const UNSEEN_EVENTS = 2;

export function emptyEstimate(): RunningEstimate {
  return { rounds: 0, weight: 0, mean: 0, variance: 0, doubt: 0, mixed: true, controlled: false };
}

export function withRound(
  earlier: RunningEstimate,
  round: RoundEstimate,
  weight: number,
  { impact, trapped }: { impact: number; trapped: boolean },
): RunningEstimate {
  const share = weight / (earlier.weight + weight);
  const kept = square(1 - share);
  const added = square(share) * round.variance;
  return {
    rounds: earlier.rounds + 1,
    weight: earlier.weight + weight,
    mean: earlier.mean + share * (round.mean - earlier.mean),
    variance: kept * earlier.variance + added,
    doubt: square(kept) * earlier.doubt + square(added) / round.freedom,
    mixed: round.mixed,
    controlled: earlier.controlled || round.fit !== undefined,
    staysUnmixed: !round.mixed && !earlier.mixed,
    impact: Math.max(earlier.impact ?? 0, impact),
    trapped,
  };
}

export function freedomOf({ variance, doubt, controlled }: RunningEstimate): number {
  if (variance > square(ROUNDING_ERROR)) return square(variance) / doubt;
  // Plain batches that never differed have seen nothing happen.
  return controlled ? Infinity : 2;
}

/** From the scatter of the batches, widened by Student's factor. */
export function seenError(estimate: RunningEstimate): number {
  return Math.sqrt(estimate.variance) * studentFactor(freedomOf(estimate));
}

/** For events too rare to have happened. It falls as 1/trials, so in a long run it fades beside the other. */
export function unseenError({ impact = 0, weight }: RunningEstimate): number {
  return (Math.sqrt(UNSEEN_EVENTS) * impact) / weight;
}

/** ± 1.96 of it is a 95% interval. */
export function standardErrorOf(estimate: RunningEstimate): number {
  return Math.max(ROUNDING_ERROR, Math.sqrt(square(seenError(estimate)) + square(unseenError(estimate))));
}
