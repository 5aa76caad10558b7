import { loopChoices, observationCycles, shapeOf, STRONG_SPREAD, type LoopName } from '../simulators/choice';
import { grainOf } from '../simulators/simulation';
import { sizeOf, type Model } from '../model/model';
import { strategyCount } from '../model/strategies';

/** Chain number c starts with every site at strategy c mod q. */
export const CHAINS_A_START = 2;
/** With two strategies. */
export const CHAINS = 2 * CHAINS_A_START;
export const BATCHES_A_CHAIN = 32;

/** In relaxation times. */
const BURN_IN = 10;
const BATCH = 4;
/** In measured relaxation times. The burn-in leaves e^−6 of the gap between the starts; the round is a chain's. */
export const MEASURED_BURN_IN = 6;
const SHORT_ROUND = 7;
/** A smaller population fluctuates too much for the meeting of its chains to time anything, and is quick anyway. */
const LEAST_SELF_AVERAGING = 256;
/** A round adds this part to the total. */
const ROUND_GROWTH = 0.4;
/** The trials that a point takes over those that its goal needs, on average. */
export const OVERSHOOT = 1 + ROUND_GROWTH / 2;
const LEAST_BATCH_TRIALS = 8000;
const LEAST_OBSERVATIONS = 12;
/** Above this many sites an observation is a long transform, and one in a relaxation time is enough. */
const LARGE = 16_384;
const SLICE_CYCLES = 4e7;

/** How the long runs of a model are laid out. Lengths are in trials. */
export interface Schedule {
  chains: number;
  /** The burn-in and every interval are multiples of it. */
  grain: number;
  /** The relaxation time without selection. */
  neutral: number;
  burnIn: number;
  /** Between observations. */
  interval: number;
  /** Observations in a batch of the first round. */
  firstBatch: number;
  useControls: boolean;
  /** With the observations' part. */
  cyclesPerTrial: number;
  /** The effort limit forced runs shorter than the mutation rate calls for. */
  cutShort: boolean;
  /** The burn-in and the first round take their lengths from the chains, and those above are only the longest. */
  measuresRelaxation: boolean;
}

/** The trials in one slice of a job. Loading a chain costs O(N), so slices grow with a large population. */
export function sliceTrials(size: number, cyclesPerTrial: number): number {
  return Math.ceil(Math.max(SLICE_CYCLES, Math.min(2000 * size, 10 * SLICE_CYCLES)) / cyclesPerTrial);
}

/**
 * The time spent on trials for each unit spent observing. What the controls leave of the variance falls with the
 * interval, which counts most for domain walls at moderate selection, and least at strong selection.
 */
function workBetweenObservations(model: Model, loop: LoopName): number {
  const { spread } = shapeOf(model);
  if (spread > STRONG_SPREAD) return 24;
  return loop === 'walls' && spread > 0.5 ? 3 : 8;
}

/** How fast, a step, the shares forget their start without selection: 2μ for two strategies. */
export function neutralRate(model: Model): number {
  const strategies = strategyCount(model);
  return (strategies * model.mu) / (strategies - 1);
}

const roundedUp = (trials: number, grain: number): number => grain * Math.ceil(trials / grain);

export function scheduleFor(model: Model, maxTrials: number): Schedule {
  const size = sizeOf(model.population);
  const [chains, grain] = [CHAINS_A_START * strategyCount(model), grainOf(model)];
  const wanted = size / neutralRate(model);
  const affordable = maxTrials / (chains * (BURN_IN + 1.25 * BATCH * BATCHES_A_CHAIN));
  const relaxation = Math.min(wanted, affordable);
  const { loop, cyclesPerTrial } = loopChoices(model)[0];
  const controlCycles = observationCycles(model);
  const cycles = controlCycles ?? 2000 + (loop === 'general' ? 0 : size);
  const batch = Math.max(BATCH * relaxation, Math.min(LEAST_BATCH_TRIALS, BATCH * affordable));
  // With few mutants (small Nμ) most observations find a uniform population, so a batch needs more of them.
  const leastObservations = (size > LARGE ? BATCH : LEAST_OBSERVATIONS) / Math.min(1, 8 * size * model.mu);
  const interval = roundedUp(
    Math.max(
      size,
      Math.min((workBetweenObservations(model, loop) * cycles) / cyclesPerTrial, batch / leastObservations),
    ),
    grain,
  );
  return {
    chains,
    grain,
    neutral: relaxation,
    burnIn: roundedUp(BURN_IN * relaxation, grain),
    interval,
    firstBatch: Math.ceil(batch / interval),
    useControls: controlCycles !== undefined,
    cyclesPerTrial: cyclesPerTrial + cycles / interval,
    cutShort: affordable < wanted,
    measuresRelaxation: size >= LEAST_SELF_AVERAGING && affordable >= wanted,
  };
}

/** The observations of a round. */
export interface Layout {
  /** Observations in a batch. */
  batchLength: number;
  /** Trials between them. */
  interval: number;
}

export function roundTrials({ chains }: Schedule, { batchLength, interval }: Layout): number {
  return chains * BATCHES_A_CHAIN * batchLength * interval;
}

/** Batches of about this many trials, observed no less often than the schedule says. */
function layoutFor({ interval, firstBatch, grain }: Schedule, batch: number): Layout {
  const batchLength = Math.ceil(batch / interval);
  return { batchLength, interval: batchLength > firstBatch ? interval : roundedUp(batch / batchLength, grain) };
}

/** `relaxation` is the measured time, where there is one. */
export function firstLayout(schedule: Schedule, relaxation?: number): Layout {
  if (relaxation === undefined) return { batchLength: schedule.firstBatch, interval: schedule.interval };
  return layoutFor(schedule, (SHORT_ROUND * relaxation) / BATCHES_A_CHAIN);
}

/** It does not depend on the goal, so a run to a tighter goal passes through the same rounds. */
export function nextLayout(schedule: Schedule, last: Layout, sofar: { weight: number; mixed: boolean }): Layout {
  const wanted = sofar.mixed ? ROUND_GROWTH * sofar.weight : 2 * roundTrials(schedule, last);
  return wanted > roundTrials(schedule, last)
    ? layoutFor(schedule, wanted / (schedule.chains * BATCHES_A_CHAIN))
    : last;
}

/** The least that a point takes, burn-in included. Until relaxation has been measured, it is taken to be neutral. */
export function firstRoundTrials(schedule: Schedule, relaxation = schedule.neutral): number {
  if (!schedule.measuresRelaxation)
    return schedule.chains * schedule.burnIn + roundTrials(schedule, firstLayout(schedule));
  return schedule.chains * (MEASURED_BURN_IN + SHORT_ROUND) * relaxation;
}
