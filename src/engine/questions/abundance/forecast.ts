import type { Values } from '../../experiment/parameters';
import { modelOf, type Task } from '../../experiment/task';
import { exp, square } from '../../math/portable';
import { sum } from '../../math/statistics';
import { basicOf } from '../../model/basic';
import { sizeOf, type Model } from '../../model/model';
import { LongRuns } from '../../sampling/long-runs';
import { firstRoundTrials, OVERSHOOT, scheduleFor } from '../../sampling/schedule';
import { shapeOf, STRONG_SPREAD } from '../../simulators/choice';
import { inSlices, shrunk, type Outlook } from '../../tasks/sketch';
import { theoryOf } from '../../theory/theory';

/**
 * Log odds of abundance by unit of cost. At N = 128 and ω = 5 they reach 120, but there the threshold is up to 0.03 from
 * its formula, so the guess is blurred, and lowered to keep its area.
 */
const STEEPEST = 30;
const LOWEST_PEAK = 0.25;

/** Standard error² × trials: that of a plain average, times the part that the control variates leave. */
function varianceByTrial(model: Model): number {
  const { size, spread, competitors } = shapeOf(model);
  const domains = Math.max(1, size * (competitors <= 4 ? Math.sqrt(model.mu) : 4 * model.mu));
  const left = basicOf(model) ? Math.min(0.4, (competitors <= 4 ? 0.06 : 0.015) * square(spread) + 1e-6) : 1;
  return (0.18 * left * size) / (domains * model.mu);
}

/** 4x(1 − x) for a guess at the abundance x: far from the threshold one kind is rare, and little varies. */
function contested(model: Model): number {
  const { weakSelection, slope } =
    sizeOf(model.population) <= 4096 && model.population.kind === 'lattice' ? theoryOf(model) : {};
  if (weakSelection === undefined || slope === undefined || 'kind' in model.payoffs) return 1;
  const cost = model.payoffs[3] - model.payoffs[1];
  const steepness = 4 * model.omega * slope;
  const logOdds = Math.min(steepness, STEEPEST) * Math.abs(weakSelection - cost);
  const peak = Math.min(1, Math.max(LOWEST_PEAK, STEEPEST / steepness));
  return Math.max(1e-4, (4 * peak) / (2 + exp(logOdds) + exp(-logOdds)));
}

export function longRunCycles(model: Model, error: number, maxTrials: number, measurements: number): number {
  const schedule = scheduleFor(model, maxTrials);
  const least = measurements * firstRoundTrials(schedule);
  const share = measurements > 1 ? 1 : contested(model);
  const trials = Math.min(maxTrials, Math.max(least, (OVERSHOOT * share * varianceByTrial(model)) / square(error)));
  // The loops skip most trials while one kind is rare.
  return trials * schedule.cyclesPerTrial * Math.min(1, 0.15 + 2 * share);
}

/** What an early look shows of a model's long runs. */
export interface Look {
  mean: number;
  /** The trials that it takes at least, and for each unit of 1/(standard error)². */
  leastTrials: number;
  varianceByTrial: number;
  /** The work of the look, in trials of the whole population. */
  spent: number;
  /** The effort limit leaves no room for a first round. */
  cutShort: boolean;
}

/** A trial slows by its own time again at this size, as the population outgrows the processor's caches. */
const CACHED_SITES = 1e6;
/** One short round is mostly overhead, and made the forecast of the paper's figure 8 twice too long. */
const SHORT_ROUNDS = 5;

export function* lookAt(task: Task, changes: Values, seedName: string, maxTrials: number): Generator<undefined, Look> {
  const [whole, small] = [task, shrunk(task)].map((source) => modelOf(source, changes));
  // Controls cannot be fitted to a short round of a small population, but at strong selection they count for little.
  const looksEarly = shapeOf(small).spread > STRONG_SPREAD;
  const error = (): number => (looksEarly && runs.learnt().rounds < SHORT_ROUNDS ? 0 : Infinity);
  const runs: LongRuns = new LongRuns(small, seedName, { error, maxTrials: Infinity, looksEarly });
  const { mean, trials } = yield* inSlices(runs);
  const { varianceByTrial, relaxation } = runs.learnt();
  const size = sizeOf(whole.population);
  const schedule = scheduleFor(whole, maxTrials);
  const slower = (schedule.cyclesPerTrial * (1 + size / CACHED_SITES)) / scheduleFor(small, Infinity).cyclesPerTrial;
  const leastTrials = firstRoundTrials(schedule, relaxation && (relaxation * size) / sizeOf(small.population));
  return { mean, leastTrials, varianceByTrial, spent: trials / slower, cutShort: schedule.cutShort };
}

export function trialsFor({ leastTrials, varianceByTrial }: Look, error: number): number {
  return Math.max(leastTrials, (OVERSHOOT * varianceByTrial) / square(error));
}

export function outlookFrom(looks: Look[], trials: number, maxTrials: number): Outlook {
  return {
    times: Math.min(trials, maxTrials) / sum(looks.map(({ spent }) => spent)),
    limited: trials > maxTrials || looks.some(({ cutShort }) => cutShort),
  };
}
