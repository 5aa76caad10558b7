import { exactCycles } from '../../exact/job';
import type { Model } from '../../model/model';
import { shapeOf } from '../../simulators/choice';
import { CYCLES_A_SECOND } from '../../tasks/cycles';
import { longRunCycles } from '../abundance/forecast';
import { fixationCycles } from '../fixation/forecast';

/** Measurements that a threshold search needs to find its wings and centre. */
const SEARCH_MEASUREMENTS = 6;
/** Costs that the exact search tries. */
const SEARCH_SOLUTIONS = 9;
/** Without selection there is no threshold, and a search says so at once. */
const WITHOUT_SELECTION = 0.01 * CYCLES_A_SECOND;

export function searchCycles(model: Model, width: number, maxTrials: number): number {
  if (model.omega === 0) return WITHOUT_SELECTION;
  const { size, competitors } = shapeOf(model);
  const cycles = model.mu > 0 ? longRunCycles : fixationCycles;
  // How fast abundance falls with cost, at the crossing.
  const slope =
    model.omega *
    Math.min(size / 5, model.mu > 0 ? (competitors <= 4 ? 0.25 / Math.sqrt(model.mu) : 0.12 / model.mu) : Infinity);
  const error = (Math.min(slope, 15) * width) / 4;
  return cycles(model, model.mu > 0 ? error : (3 * error) / size, maxTrials, SEARCH_MEASUREMENTS);
}

export function exactSearchCycles(model: Model): number {
  return model.omega === 0 ? WITHOUT_SELECTION : SEARCH_SOLUTIONS * exactCycles(model);
}
