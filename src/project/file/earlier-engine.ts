import { distinctPointsOf } from '../../engine/experiment/plan';
import { taskFor, type Networks } from '../../engine/experiment/task';
import { inherited, isDoubtful, withDoubt } from '../../engine/tasks/inherited';
import type { Experiment } from '../project';

/** Takes over, in place, an experiment that engine version 1 saved. No number changes. */
export function inheritWork({ design, results, checkpoints }: Experiment, networks: Networks): void {
  // The other methods compute just what they did.
  if (design.method.kind !== 'precision') return;
  for (const key of Object.keys(checkpoints)) checkpoints[key] = inherited(checkpoints[key]);
  for (const point of distinctPointsOf(design)) {
    const result = results[point.key];
    if (result && isDoubtful(taskFor(design, point, networks), result)) results[point.key] = withDoubt(result);
  }
}
