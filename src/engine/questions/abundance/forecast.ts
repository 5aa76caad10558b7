import { exp, square } from '../../math/portable';
import { sizeOf, type Model } from '../../model/model';
import { firstRoundTrials, scheduleFor } from '../../sampling/schedule';
import { shapeOf } from '../../simulators/choice';
import { theoryOf } from '../../theory/theory';

/** Log odds of abundance by unit of cost, as seen at N = 128 and ω = 5. */
const STEEPEST = 120;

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
  if (weakSelection === undefined || slope === undefined || 'kind' in model.payoffs) return 1;
  const cost = model.payoffs[3] - model.payoffs[1];
  const logOdds = Math.min(4 * model.omega * slope, STEEPEST) * Math.abs(weakSelection - cost);
  return Math.max(1e-4, 4 / (2 + exp(logOdds) + exp(-logOdds)));
}

export function longRunCycles(model: Model, error: number, maxTrials: number, measurements: number): number {
  const schedule = scheduleFor(model, maxTrials);
  const least = measurements * firstRoundTrials(schedule);
  const share = measurements > 1 ? 1 : contested(model);
  const trials = Math.min(maxTrials, Math.max(least, (1.2 * share * varianceByTrial(model)) / square(error)));
  // The loops skip most trials while one kind is rare.
  return trials * schedule.cyclesPerTrial * Math.min(1, 0.15 + 2 * share);
}
