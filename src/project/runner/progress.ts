export interface Progress {
  /** Numbers of tasks. */
  total: number;
  done: number;
  failed: number;
  /** The part of the estimated work that is done, from 0 to 1. */
  fraction: number;
}

export interface ExperimentProgress extends Progress {
  id: string;
  /** The part done of each task that a worker has now, by key. */
  active: Record<string, number>;
}

export interface RunProgress extends Progress {
  secondsLeft: number;
  experiments: ExperimentProgress[];
}
