import type { Design } from '../experiment/schema';
import type { Task } from '../experiment/task';
import { seedWords } from '../math/random';

/** How many networks a result is the mean over. Undefined for one population. */
export function ensembleSize({ structure }: Pick<Design, 'structure'>): number | undefined {
  return structure.kind === 'generated' ? structure.networks : undefined;
}

/** The task on one network of its ensemble. All points meet the same networks, and another seed draws others. */
export function memberOfEnsemble<Some extends Pick<Task, 'structure' | 'seed'>>(task: Some, member: number): Some {
  const { structure } = task;
  if (structure.kind !== 'generated' || structure.networks === undefined) return task;
  const seed = Number(seedWords(`network ${member} of ${structure.seed} ${task.seed}`)[0] >> 11n);
  return { ...task, structure: { kind: 'generated', family: structure.family, seed } };
}
