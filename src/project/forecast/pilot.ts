// Short runs that fit a forecast to a model and to this computer. They read a clock, so no result may depend on them.
import { createDesign } from '../../engine/experiment/design';
import { pointsOf } from '../../engine/experiment/plan';
import { taskFor, type Task } from '../../engine/experiment/task';
import { mean } from '../../engine/math/statistics';
import { solverOf } from '../../engine/questions';
import { estimateSeconds, seemsLimited } from '../../engine/tasks/effort';
import { runToEnd } from '../../engine/tasks/job';
import { inSlices, type Sketch } from '../../engine/tasks/sketch';
import { partsAtOnce, startTask } from '../../engine/tasks/start';
import type { Estimate } from './estimate';

/** In seconds. */
export type Clock = () => number;
const wallClock: Clock = () => performance.now() / 1000;

/** No sketch starts after the first, and none goes on past the second. */
const PILOT_SECONDS = 2;
const LONGEST_PILOT = 4;

/** A tenth of a second of the paper's protocol, at weak and at strong selection. */
function standardTasks(): Task[] {
  const design = createDesign({
    values: { omega: [0.02, 5], cost: [0.17] },
    method: { kind: 'paper', steps: 1000, measured: 1, samples: 12 },
  });
  return Array.from(pointsOf(design), (point) => taskFor(design, point));
}

/** The time that this computer takes, over what the formulas of the forecasts say. */
export function measureSlowness(clock = wallClock): number {
  const tasks = standardTasks();
  const nominal = tasks.reduce((sum, task) => sum + estimateSeconds(task), 0);
  // The first turn compiles the loops, and any can be disturbed.
  const turns = [1, 2, 3].map(() => {
    const started = clock();
    for (const task of tasks) runToEnd(startTask(task));
    return clock() - started;
  });
  return Math.min(...turns) / nominal;
}

interface Timed {
  seconds: number;
  limited: boolean;
}

/** A task that has no sketch, but is this quick by formula, is its own sketch. */
const QUICK_SECONDS = 1;

function* whole(task: Task): Sketch {
  const { flags } = yield* inSlices(startTask(task));
  return { times: 1, limited: flags.includes('effort-limit') };
}

/** Undefined if the task has no sketch, or its sketch would take too long. */
function sketched(task: Task, seedName: string, clock: Clock, deadline: number): Timed | undefined {
  const started = clock();
  const sketch = solverOf(task).sketch?.(task, seedName) ?? (estimateSeconds(task) < QUICK_SECONDS && whole(task));
  while (sketch && clock() < deadline) {
    const step = sketch.next();
    if (step.done) return { seconds: step.value.times * (clock() - started), limited: step.value.limited };
  }
  return undefined;
}

/**
 * Corrects an estimate by sketching some of its tasks. They were drawn in proportion to their estimated times, so the
 * mean of their corrections is that of the whole.
 */
export function piloted(slowness: number, estimate: Estimate, clock = wallClock): Estimate {
  const started = clock();
  const timings: { longest: number; limited: boolean; correction: number }[] = [];
  for (const task of estimate.drawn) {
    if (clock() - started > PILOT_SECONDS) break;
    const timed = sketched(task, `sketch ${timings.length}`, clock, started + LONGEST_PILOT);
    // A sketch that the deadline cut off says nothing against those that ended.
    if (!timed && timings.length > 0 && clock() >= started + LONGEST_PILOT) break;
    const nominal = estimateSeconds(task);
    const { seconds, limited } = timed ?? { seconds: slowness * nominal, limited: seemsLimited(task) };
    timings.push({ longest: seconds / partsAtOnce(task), limited, correction: seconds / nominal });
  }
  if (timings.length === 0) return estimate;
  const correction = mean(timings.map((timing) => timing.correction));
  return {
    ...estimate,
    seconds: estimate.seconds * correction,
    longest: Math.min(estimate.seconds * correction, Math.max(...timings.map(({ longest }) => longest))),
    limited: timings.some(({ limited }) => limited),
  };
}
