import type { Flag } from '../experiment/result';
import { freedomOf, seenError, standardErrorOf, unseenError, type RunningEstimate } from './running-estimate';
import type { Schedule } from './schedule';

export interface Goal {
  /** The standard error wanted of a share of this size. */
  error(mean: number): number;
  maxTrials: number;
  /** For a sketch: the first look comes early even in a small population, whose error is then only rough. */
  looksEarly?: boolean;
  /** For a caller that only needs to know which side of a level the abundance is on. */
  isDecided?(mean: number, standardError: number): boolean;
}

export interface Measurement {
  mean: number;
  standardError: number;
  /** Of three or more strategies. The two above are then the first's. */
  shares?: number[];
  shareErrors?: number[];
  trials: number;
  flags: Flag[];
  /** It stopped for want of effort, not because it was done. */
  limited: boolean;
  /** Control variates, or the drift, entered it. */
  controlled?: boolean;
}

/** With fewer, Student's tails are too long for "a few standard errors" to mean anything. */
const LEAST_FREEDOM = 6;
/** The part of the effort limit spent waiting for a doubt to clear; less where a trial takes over `USUAL_CYCLES`. */
const PATIENCE = 1e-3;
const USUAL_CYCLES = 100;
/** About a second's work. */
const LEAST_PATIENCE = 2e7;

export function patienceOf(maxTrials: number, { cyclesPerTrial }: Schedule): number {
  return Math.max(LEAST_PATIENCE, PATIENCE * maxTrials * Math.min(1, USUAL_CYCLES / cyclesPerTrial));
}

/** From the means and errors of the shares that are followed. */
export function withShares(
  shares: number[],
  shareErrors: number[],
): Pick<Measurement, 'mean' | 'standardError' | 'shares' | 'shareErrors'> {
  return { mean: shares[0], standardError: shareErrors[0], ...(shares.length > 1 && { shares, shareErrors }) };
}

/** The measurement, if it is time to stop. `nextRound` is the most trials that going on would take. */
export function measurementIfOver(
  estimates: RunningEstimate[],
  goal: Goal,
  schedule: Schedule,
  { trials, nextRound }: { trials: number; nextRound: number },
): Measurement | undefined {
  // Whether a round has mixed, was probed, or lost a probe is the same for all shares.
  const [estimate] = estimates;
  const means = estimates.map(({ mean }) => Math.min(1, Math.max(0, mean)));
  const errors = estimates.map(standardErrorOf);
  const isDecided = goal.isDecided?.(means[0], errors[0]) ?? false;
  const isPrecise = isDecided || errors.every((error, share) => error <= goal.error(means[share]));
  const restsOnFewEvents = estimates.some((one) => freedomOf(one) < LEAST_FREEDOM && seenError(one) > unseenError(one));
  const hasRareEvents = !isDecided && (restsOnFewEvents || estimate.trapped === true);
  // A checkpoint of engine version 1 has rounds that were never probed.
  const wasProbed = estimate.impact !== undefined;

  const isDone = isPrecise && estimate.mixed && !hasRareEvents && wasProbed;
  // One round can fail to mix by chance; the next has batches twice as long.
  const isStuck = estimate.mixed ? estimate.trapped || (isPrecise && hasRareEvents) : estimate.staysUnmixed;
  const givesUp = isStuck && trials >= patienceOf(goal.maxTrials, schedule);
  const isExhausted = trials + nextRound > goal.maxTrials;
  if (!isDone && !givesUp && !isExhausted) return undefined;

  const flags: Flag[] = [];
  if (schedule.cutShort) flags.push('short-burn-in');
  if (!estimate.mixed) flags.push('chains-disagree');
  else if (hasRareEvents || !wasProbed) flags.push('rare-events');
  if (isExhausted && !isPrecise) flags.push('effort-limit');
  return { ...withShares(means, errors), trials, flags, limited: flags.length > 0 };
}
