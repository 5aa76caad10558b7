import type { Result } from '../../engine/experiment/result';
import type { Task } from '../../engine/experiment/task';
import type { Job } from '../../engine/tasks/job';
import { partsAtOnce, startTask } from '../../engine/tasks/start';
import { DividedPoint } from './divided-point';
import type { SpawnWorker } from './protocol';
import { Runner } from './runner';

/** Workers take about this long to start, so they are called only for work that has lasted as long, and has more left. */
const STARTING_MS = 300;

interface Cores {
  spawnWorker: SpawnWorker;
  workers: number;
}

/** Gives the result, or else a job that goes on from where the workers got to. */
async function spread(task: Task, job: Job, cores: Cores, show: (fraction: number) => void): Promise<Result | Job> {
  let checkpoint: string | undefined = job.checkpoint();
  let end: (result?: Result) => void;
  const ended = new Promise<Result | undefined>((resolve) => (end = resolve));
  const point = DividedPoint.of(task, checkpoint, {
    secondsDone: () => 0,
    advanced: show,
    saved: (latest) => (checkpoint = latest),
    finished: (result) => end(result),
    failed: () => end(),
  });
  if (!point) return job;
  const runner = new Runner(cores.spawnWorker, cores.workers, () => undefined);
  runner.load([point]);
  runner.start();
  const result = await ended;
  await runner.halt();
  runner.dismissIdle();
  return result ?? startTask(task, { checkpoint });
}

/**
 * One task outside any project. It begins in this process, and moves to workers if it has parts and turns out to be long.
 * Whatever fails there is done again here, so errors too are the same for any number of workers.
 */
export async function runOneTask(
  task: Task,
  cores: Cores,
  show: (fraction: () => number) => void,
  now = () => performance.now(),
): Promise<Result> {
  const started = now();
  let job = startTask(task);
  let maySpread = cores.workers > 1 && partsAtOnce(task) > 1;
  const isLong = (): boolean => {
    const elapsed = now() - started;
    return elapsed > STARTING_MS && elapsed * (1 - job.progress()) > 2 * STARTING_MS * job.progress();
  };
  for (;;) {
    const result = job.advance();
    if (result) return result;
    show(() => job.progress());
    if (!maySpread || !isLong()) continue;
    maySpread = false;
    const outcome = await spread(task, job, cores, (fraction) => show(() => fraction));
    if (!('advance' in outcome)) return outcome;
    job = outcome;
  }
}
