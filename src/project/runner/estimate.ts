import { curveKeyOf } from '../../engine/experiment/key';
import type { Point } from '../../engine/experiment/plan';
import type { Design } from '../../engine/experiment/schema';
import { taskFor, type Networks } from '../../engine/experiment/task';
import { estimateSeconds } from '../../engine/tasks/effort';

/** Sending a task and its result takes about this long, however small the task. */
const LEAST_SECONDS = 0.001;
/** The estimate changes slowly with the cost, so this many neighbours on a curve share one. */
const SHARED_BY = 10;

/** The estimated time of one point on one core. */
export function secondsOf(design: Design, point: Point, networks: Networks): number {
  const seconds = estimateSeconds(taskFor(design, point, networks));
  return Math.min(Math.max(seconds || 0, LEAST_SECONDS), Number.MAX_SAFE_INTEGER);
}

/** `secondsOf` for points that come in the order of a plan, quick enough for 100,000 of them. */
export function estimatorFor(design: Design, networks: Networks): (point: Point) => number {
  let last = { curve: '', seconds: 0, uses: 0 };
  return (point) => {
    const curve = curveKeyOf(point.key);
    if (curve !== last.curve || last.uses === SHARED_BY)
      last = { curve, seconds: secondsOf(design, point, networks), uses: 0 };
    last.uses++;
    return last.seconds;
  };
}
