import type { Flag } from '../experiment/result';
import { freedomOf, seenError, standardErrorOf, unseenError, type RunningEstimate } from './running-estimate';
import type { Schedule } from './schedule';

export interface Goal {
  /** The standard error wanted at this abundance. */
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

/** The measurement, if it is time to stop. `nextRound` is the most trials that going on would take. */
export function measurementIfOver(
  estimate: RunningEstimate,
  goal: Goal,
  schedule: Schedule,
  { trials, nextRound }: { trials: number; nextRound: number },
): Measurement | undefined {
  const mean = Math.min(1, Math.max(0, estimate.mean));
  const standardError = standardErrorOf(estimate);
  const isDecided = goal.isDecided?.(mean, standardError) ?? false;
  const isPrecise = isDecided || standardError <= goal.error(mean);
  const restsOnFewEvents = freedomOf(estimate) < LEAST_FREEDOM && seenError(estimate) > unseenError(estimate);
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
  return { mean, standardError, trials, flags, limited: flags.length > 0 };
}
