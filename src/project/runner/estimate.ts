import { curveKeyOf } from '../../engine/experiment/key';
import type { Point } from '../../engine/experiment/plan';
import type { Design } from '../../engine/experiment/schema';
import { taskFor, type Networks } from '../../engine/experiment/task';
import { countPoints } from '../../engine/experiment/validate';
import { estimateSeconds } from '../../engine/tasks/effort';

/** Sending a task and its result takes about this long, however small the task. */
const LEAST_SECONDS = 0.001;
/** The estimate changes slowly with the cost, so this many neighbours on a curve share one. */
const SHARED_BY = 10;
/** A sweep of many points is forecast from about this many of them. */
const SAMPLED = 2000;

/** The estimated time of one point on one core. */
export function secondsOf(design: Design, point: Point, networks: Networks): number {
  const seconds = estimateSeconds(taskFor(design, point, networks));
  return Math.min(Math.max(seconds || 0, LEAST_SECONDS), Number.MAX_SAFE_INTEGER);
}

/** `secondsOf` for points that come in the order of a plan, quick enough for 100,000 of them. */
export function estimatorFor(design: Design, networks: Networks): (point: Point) => number {
  const stride = Math.ceil(countPoints(design) / SAMPLED);
  let last = { curve: '', seconds: 0, uses: 0 };
  return (point) => {
    const curve = curveKeyOf(point.key);
    if (last.uses % stride === 0 && (curve !== last.curve || last.uses >= SHARED_BY))
      last = { curve, seconds: secondsOf(design, point, networks), uses: 0 };
    last.uses++;
    return last.seconds;
  };
}
