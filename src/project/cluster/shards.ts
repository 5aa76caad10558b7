import { distinctPointsOf } from '../../engine/experiment/plan';
import { taskFor } from '../../engine/experiment/task';
import { partsAtOnce } from '../../engine/tasks/start';
import type { Project } from '../project';
import { estimatorFor } from '../runner/estimate';
import { missingPoints, laterEngineOf } from '../status';

export const MAX_SHARDS = 1000;

export interface Shard {
  /** From 0. */
  index: number;
  count: number;
}

/** Dividing `all` points gives the same shards whatever has been merged since; `missing` balances what is left. */
export type Division = 'all' | 'missing';

export interface CostedTask {
  id: string;
  key: string;
  seconds: number;
  /** How many cores it can use, judged by the first point of its experiment. One unless told. */
  width?: number;
}

export function costedTasks({ experiments, networks }: Project, division: Division): CostedTask[] {
  return experiments.flatMap((experiment) => {
    const { id, design } = experiment;
    const points = division === 'all' ? [...distinctPointsOf(design)] : missingPoints(experiment);
    const estimate = estimatorFor(design, networks);
    const width = points.length > 0 ? partsAtOnce(taskFor(design, points[0], networks)) : 1;
    // Rounded, so that computers whose estimates differ in the last digit still agree on the shards.
    return points.map((point) => ({ id, key: point.key, seconds: +estimate(point).toPrecision(4), width }));
  });
}

/** Longest task first, each to the shard with least work: within 4/3 of the best balance (Graham's rule). */
export function divide(tasks: CostedTask[], count: number): CostedTask[][] {
  const shards = Array.from({ length: count }, (): CostedTask[] => []);
  const loads = new Float64Array(count);
  for (const task of tasks.toSorted((a, b) => b.seconds - a.seconds)) {
    let lightest = 0;
    for (let index = 1; index < count; index++) if (loads[index] < loads[lightest]) lightest = index;
    loads[lightest] += task.seconds;
    shards[lightest].push(task);
  }
  return shards;
}

/** The keys that a shard runs, by experiment id. */
export function keysOfShard(project: Project, { index, count }: Shard, division: Division): Map<string, Set<string>> {
  const keys = new Map(project.experiments.map(({ id }) => [id, new Set<string>()]));
  for (const { id, key } of divide(costedTasks(project, division), count)[index]) keys.get(id)?.add(key);
  return keys;
}

/** A shard's file is itself a project: the same experiments, with only its own results and checkpoints. */
export function shardProject({ experiments, networks }: Project, keys: Map<string, Set<string>>): Project {
  const own = <Value>(id: string, table: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(table).filter(([key]) => keys.get(id)?.has(key)));
  return {
    networks,
    experiments: experiments
      .filter((experiment) => laterEngineOf(experiment) === undefined)
      .map(({ id, results, checkpoints, ...rest }) => ({
        ...rest,
        id,
        results: own(id, results),
        checkpoints: own(id, checkpoints),
        failures: {},
      })),
  };
}

export function shardFileName({ index, count }: { index: number | string; count: number }): string {
  return `shard-${index}-of-${count}.ringside`;
}

export function isShardFileName(name: string): boolean {
  return /^(?!\.).*shard-\d+-of-\d+.*\.ringside$/.test(name);
}
