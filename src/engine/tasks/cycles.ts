import { modelOf, type ModelSource } from '../experiment/task';
import type { Model } from '../model/model';

/** Forecasts are counted in processor cycles, and this turns them into time on one core of a modest processor. */
export const CYCLES_A_SECOND = 1.4e9;

/** The model that stands for a task in a forecast. A search has no cost of its own. */
export function typicalModel(task: ModelSource): Model {
  return modelOf(task, { cost: task.values.cost ?? 0.2 });
}
