import { exactCycles } from '../../exact/job';
import { bandPoint } from '../../experiment/band';
import { Z95 } from '../../math/statistics';
import type { Model } from '../../model/model';
import { isNeutral } from '../../rules';
import { COARSE_ERROR, FIRST_STEP, logOdds, STEP_GROWTH } from '../../sampling/root-search';
import { shapeOf } from '../../simulators/choice';
import { CYCLES_A_SECOND, typicalModel } from '../../tasks/cycles';
import type { Sketch } from '../../tasks/sketch';
import { longRunCycles, lookAt, outlookFrom, trialsFor, type Look } from '../abundance/forecast';
import { fixationCycles } from '../fixation/forecast';
import type { TaskOf } from '../question';
import { SCANNED } from './range';
import type { ThresholdQuestion } from './schema';

/** Measurements that a threshold search needs to find its wings and centre. */
const SEARCH_MEASUREMENTS = 6;
/** Costs that the exact search tries. */
const SEARCH_SOLUTIONS = 9;
/** After its scan, a search of a range takes this many more at least, and pays for its wings with a smaller error. */
const RANGE = { measurements: SCANNED.simulated + 5, error: 0.5 };
/** Without selection there is no threshold, and a search says so at once. */
const WITHOUT_SELECTION = 0.01 * CYCLES_A_SECOND;

export function searchCycles(model: Model, width: number, maxTrials: number, isRange = false): number {
  if (isNeutral(model)) return WITHOUT_SELECTION;
  const { size, competitors } = shapeOf(model);
  const cycles = model.mu > 0 ? longRunCycles : fixationCycles;
  // How fast abundance falls with cost, at the crossing.
  const slope =
    (model.omega || 1) *
    Math.min(size / 5, model.mu > 0 ? (competitors <= 4 ? 0.25 / Math.sqrt(model.mu) : 0.12 / model.mu) : Infinity);
  const error = ((isRange ? RANGE.error : 1) * Math.min(slope, 15) * width) / 4;
  return cycles(
    model,
    model.mu > 0 ? error : (3 * error) / size,
    maxTrials,
    isRange ? RANGE.measurements : SEARCH_MEASUREMENTS,
  );
}

export function exactSearchCycles(model: Model, isRange: boolean): number {
  return isNeutral(model) ? WITHOUT_SELECTION : (SEARCH_SOLUTIONS + (isRange ? SCANNED.exact : 0)) * exactCycles(model);
}

const MOST_LOOKS = 6;
/** In log odds: a curve is nearly straight this close to its level. */
const NEAR = 1;

/** Early looks that enclose the threshold give the slope and the noise there, and so the trials for a width. */
function* sketchLongRuns(task: TaskOf<ThresholdQuestion, 'precision'>, seedName: string, guess: number): Sketch {
  const { definition, width } = task.question;
  const { maxTrials } = task.method;
  const band =
    definition === 'calibrated' ? yield* lookAt(task, bandPoint(task.values).values, seedName, maxTrials) : undefined;
  const odds = (mean: number): number => logOdds(Math.min(1 - 1e-6, Math.max(1e-6, mean)));
  const level = band?.mean ?? 0.5;
  const looks: (Look & { cost: number; gap: number })[] = [];
  let [left, right]: ((typeof looks)[number] | undefined)[] = [];
  for (let cost = guess - FIRST_STEP / 2, step = FIRST_STEP; looks.length < MOST_LOOKS; step *= STEP_GROWTH) {
    const look = yield* lookAt(task, { cost }, `${seedName} ${cost}`, maxTrials);
    const latest = { ...look, cost, gap: odds(look.mean) - odds(level) };
    looks.push(latest);
    if (latest.gap > 0) left = latest;
    else right = latest;
    if (left && right && Math.min(left.gap, -right.gap) < NEAR) break;
    if (left && right) cost = (left.cost + right.cost) / 2;
    else if (cost <= 0 || cost >= 1) break;
    else cost += left ? step : -step;
  }
  const nearest = looks.reduce((best, look) => (Math.abs(look.gap) < Math.abs(best.gap) ? look : best));
  const spread = level * (1 - level);
  const locating = (looks.length + (band ? 2 : 1)) * trialsFor(nearest, COARSE_ERROR * spread);
  const slope = left && right ? (spread * (left.gap - right.gap)) / (right.cost - left.cost) : Infinity;
  const refining = (band ? 2 : 1) * trialsFor(nearest, (slope * width) / (2 * Z95));
  return outlookFrom(band ? [band, ...looks] : looks, locating + refining, maxTrials);
}

export function sketchSearch(
  task: TaskOf<ThresholdQuestion, 'precision'>,
  seedName: string,
  guess: number,
): Sketch | undefined {
  const { omega, mu } = typicalModel(task);
  return omega > 0 && mu > 0 ? sketchLongRuns(task, seedName, guess) : undefined;
}
