import { modelOf, type ModelSource, type Task } from '../experiment/task';
import type { Model } from '../model/model';
import { middleOf } from '../questions/threshold/range';

/** Forecasts are counted in processor cycles, and this turns them into time on one core of a modest processor. */
export const CYCLES_A_SECOND = 1.4e9;

/** The model that stands for a task in a forecast. A search has no value of its own for what it seeks. */
export function typicalModel(task: ModelSource & Pick<Task, 'question'>): Model {
  return modelOf(task, { cost: task.values.cost ?? 0.2, ...middleOf(task.question) });
}
