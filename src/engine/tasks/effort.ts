import { InputError } from '../errors';
import { MAX_EXACT_SITES } from '../experiment/parameters';
import { modelOf, type Task } from '../experiment/task';
import { loopChoices, shapeOf } from '../simulators/choice';
import { exp, log, pow, square } from '../math/portable';
import { sizeOf, type Model } from '../model/model';
import { firstAttempts } from '../sampling/fixation';
import { firstRoundTrials, scheduleFor } from '../sampling/schedule';
import { theoryOf } from '../theory/theory';

/** Rough forecasts, good to a factor of a few. They are shown before a run and balance shards; no result uses them. */

const CYCLES_A_SECOND = 1.4e9;
/** Log odds of abundance by unit of cost, as seen at N = 128 and ω = 5. */
const STEEPEST = 120;
const YEAR = 365 * 86400;
/** Measurements that a threshold search needs to find its wings and centre. */
const SEARCH_MEASUREMENTS = 6;

/** Standard error² × trials: that of a plain average, times the part that the control variates leave. */
function varianceByTrial(model: Model): number {
  const { size, spread, competitors } = shapeOf(model);
  const domains = Math.max(1, size * (competitors <= 4 ? Math.sqrt(model.mu) : 4 * model.mu));
  const left = Math.min(0.4, (competitors <= 4 ? 0.06 : 0.015) * square(spread) + 1e-6);
  return (0.18 * left * size) / (domains * model.mu);
}

/** 4x(1 − x) for a guess at the abundance x: far from the threshold one kind is rare, and little varies. */
function contested(model: Model): number {
  const { weakSelection, slope } =
    sizeOf(model.population) <= 4096 && model.population.kind === 'lattice' ? theoryOf(model) : {};
  if (weakSelection === undefined || slope === undefined) return 1;
  const cost = model.payoffs[3] - model.payoffs[1];
  const logOdds = Math.min(4 * model.omega * slope, STEEPEST) * Math.abs(weakSelection - cost);
  return Math.max(1e-4, 4 / (2 + exp(logOdds) + exp(-logOdds)));
}

function longRunCycles(model: Model, error: number, maxTrials: number, measurements: number): number {
  const schedule = scheduleFor(model, maxTrials);
  const least = measurements * firstRoundTrials(schedule);
  const share = measurements > 1 ? 1 : contested(model);
  const trials = Math.min(maxTrials, Math.max(least, (1.2 * share * varianceByTrial(model)) / square(error)));
  // The loops skip most trials while one kind is rare.
  return trials * schedule.cyclesPerTrial * Math.min(1, 0.15 + 2 * share);
}

function fixationCycles(model: Model, error: number, maxTrials: number, measurements: number): number {
  const { size, competitors, isRing } = shapeOf(model);
  const attempts = 2 * Math.max(measurements * firstAttempts(size), 1.2 / size / square(error));
  const trialsEach = isRing && competitors <= 4 ? square(size) / 2 : 2 * size * log(size);
  return (
    Math.min(maxTrials, attempts * trialsEach) * loopChoices(model)[0].cyclesPerTrial + attempts * (500 + 40 * size)
  );
}

function cyclesOf(task: Task): number {
  const { method, question } = task;
  const model = modelOf(task, { cost: task.values.cost ?? 0.2 });
  const { size, competitors } = shapeOf(model);
  if (method.kind === 'exact') {
    const solutions = (question.kind === 'threshold' ? 9 : 1) * (model.mu > 0 ? 1 : 2);
    // A lattice's symmetries merge most of its states.
    const seconds = model.population.kind === 'lattice' ? 1.2 * pow(2.5, size - 16) : 4 * pow(2.2, size - 16);
    return solutions * CYCLES_A_SECOND * (size > MAX_EXACT_SITES ? 1e-6 * size : seconds);
  }
  if (method.kind === 'paper') return method.samples * method.steps * size * loopChoices(model)[0].cyclesPerTrial;
  const cycles = model.mu > 0 ? longRunCycles : fixationCycles;
  if (question.kind !== 'threshold') return cycles(model, method.standardError, method.maxTrials, 1);
  // How fast abundance falls with cost, at the crossing.
  const slope =
    model.omega *
    Math.min(size / 5, model.mu > 0 ? (competitors <= 4 ? 0.25 / Math.sqrt(model.mu) : 0.12 / model.mu) : Infinity);
  const error = (Math.min(slope, 15) * question.width) / 4;
  return cycles(model, model.mu > 0 ? error : (3 * error) / size, method.maxTrials, SEARCH_MEASUREMENTS);
}

/** On one core of a modest processor. */
export function estimateSeconds(task: Task): number {
  return task.values.omega === 0 && task.question.kind === 'threshold' ? 0.01 : cyclesOf(task) / CYCLES_A_SECOND;
}

export function refuseIfEndless(task: Task): void {
  const years = estimateSeconds(task) / YEAR;
  if (years > 0.1) {
    throw new InputError(
      `This point would take about ${Math.round(12 * years).toLocaleString('en')} months: lower the population size, the selection strength or the number of trials.`,
    );
  }
}
