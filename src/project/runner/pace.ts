import type { RunProgress } from './progress';
import type { Workload } from './workload';

/** How many seconds of evidence the engine's own estimates count for. */
const PRIOR_SECONDS = 2;
/** A forecast made on this computer counts for this part of its own length: a run's first points are a poor sample. */
const PRIOR_PART = 0.1;

/** Learns how this computer compares with the estimates, to say how long is left. No result depends on it. */
export class Pace {
  private estimated = 0;
  private taken = 0;

  record(estimatedSeconds: number, takenSeconds: number): void {
    this.estimated += estimatedSeconds;
    this.taken += takenSeconds;
  }

  progressOf(workloads: Workload[], workers: number): RunProgress {
    const sum = <Each>(list: Each[], of: (each: Each) => number): number =>
      list.reduce((total, each) => total + of(each), 0);
    const experiments = workloads.map((workload) => workload.progress());
    const left = sum(workloads, (workload) => workload.secondsLeft);
    const whole = sum(workloads, (workload) => workload.totalSeconds);
    const width = sum(workloads, (workload) => workload.width);
    const longest = Math.max(0, ...workloads.map((workload) => workload.longestOn(workers)));
    const shared = left / Math.max(1, Math.min(workers, width));
    const forecast = sum(workloads, (workload) => (workload.isForecast ? workload.totalSeconds : 0));
    const prior = Math.max(PRIOR_SECONDS, PRIOR_PART * forecast);
    return {
      total: sum(experiments, ({ total }) => total),
      done: sum(experiments, ({ done }) => done),
      failed: sum(experiments, ({ failed }) => failed),
      fraction: whole ? Math.max(0, 1 - left / whole) : 1,
      secondsLeft: (Math.max(shared, longest) * (prior + this.taken)) / (prior + Math.max(0, this.estimated)),
      experiments,
    };
  }
}
