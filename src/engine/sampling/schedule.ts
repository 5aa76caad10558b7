import { loopChoices, observationCycles, shapeOf, STRONG_SPREAD, type LoopName } from '../simulators/choice';
import { sizeOf, type Model } from '../model/model';

export const CHAINS = 4;
export const BATCHES_A_CHAIN = 32;
export const BATCHES = CHAINS * BATCHES_A_CHAIN;

/** In relaxation times. */
const BURN_IN = 10;
const BATCH = 4;
const LEAST_BATCH_TRIALS = 8000;
const LEAST_OBSERVATIONS = 12;
/** Above this many sites an observation is a long transform, and one in a relaxation time is enough. */
const LARGE = 16_384;
const SLICE_CYCLES = 4e7;

/** How the long runs of a model are laid out. Lengths are in trials. */
export interface Schedule {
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

export function scheduleFor(model: Model, maxTrials: number): Schedule {
  const size = sizeOf(model.population);
  // Without selection, abundance forgets its start in 1/(2μ) steps.
  const wanted = size / (2 * model.mu);
  const affordable = maxTrials / (CHAINS * (BURN_IN + 1.25 * BATCH * BATCHES_A_CHAIN));
  const relaxation = Math.min(wanted, affordable);
  const { loop, cyclesPerTrial } = loopChoices(model)[0];
  const controlCycles = observationCycles(model);
  const cycles = controlCycles ?? 2000 + size;
  const batch = Math.max(BATCH * relaxation, Math.min(LEAST_BATCH_TRIALS, BATCH * affordable));
  // With few mutants (small Nμ) most observations find a uniform population, so a batch needs more of them.
  const leastObservations = (size > LARGE ? BATCH : LEAST_OBSERVATIONS) / Math.min(1, 8 * size * model.mu);
  const interval = Math.ceil(
    Math.max(
      size,
      Math.min((workBetweenObservations(model, loop) * cycles) / cyclesPerTrial, batch / leastObservations),
    ),
  );
  return {
    burnIn: Math.ceil(BURN_IN * relaxation),
    interval,
    firstBatch: Math.ceil(batch / interval),
    useControls: controlCycles !== undefined,
    cyclesPerTrial: cyclesPerTrial + cycles / interval,
    cutShort: affordable < wanted,
  };
}

export function firstRoundTrials({ burnIn, firstBatch, interval }: Schedule): number {
  return CHAINS * burnIn + BATCHES * firstBatch * interval;
}
