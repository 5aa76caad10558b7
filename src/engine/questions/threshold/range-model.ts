import { modelOf, type Task } from '../../experiment/task';
import type { Model } from '../../model/model';
import { amongTwo } from '../../model/strategies';
import { valueAt, type Range } from './range';
import type { Definition } from './schema';

/** The model at a position of a range. Fixation is of the first two strategies in each other. */
export function modelAlong(task: Task, definition: Definition, range: Range, position: number): Model {
  const model = modelOf(task, { [range.id]: valueAt(range, position) });
  return definition === 'fixation' ? amongTwo(model, 0, 1) : model;
}
