import { distinctPointsOf, type Point } from '../../engine/experiment/plan';
import { resultSchema, type Result } from '../../engine/experiment/result';
import { taskFor, type Networks } from '../../engine/experiment/task';
import type { Checkpoint } from '../../engine/tasks/job';
import { resultKeeper } from '../continuations';
import type { Experiment } from '../project';
import { isDone } from '../status';
import { estimatorFor } from './estimate';
import type { ExperimentProgress } from './progress';
import type { WorkerRequest } from './protocol';

const MAX_ATTEMPTS = 3;
/** About a fiftieth of a second. */
const POINTS_A_TURN = 1000;

export interface Item {
  point: Point;
  seconds: number;
  fraction: number;
  /** Failures since the task last got as far as a checkpoint. */
  failures: number;
}

/** The work that one experiment still needs. It writes results, checkpoints and failures into the experiment. */
export class Workload {
  readonly active = new Set<Item>();
  totalSeconds = 0;
  /** Its estimates have been fitted to this computer. */
  isForecast = false;
  /** Next task last. */
  private readonly waiting: Item[] = [];
  private readonly counts = { total: 0, done: 0, failed: 0 };
  private unfinishedSeconds = 0;
  /** The estimated seconds already spent on tasks that have not ended. */
  private partialSeconds = 0;
  private readonly keep: ReturnType<typeof resultKeeper>;

  constructor(
    readonly experiment: Experiment,
    private readonly networks: Networks,
    private readonly onChange: (resultKey?: string) => void,
  ) {
    this.keep = resultKeeper(experiment.results);
  }

  /** Lists the work, and yields now and then so that a large sweep holds nothing up. Call it once, first. */
  *plan(only?: Set<string>): Generator<void> {
    const { experiment } = this;
    const estimate = estimatorFor(experiment.design, this.networks);
    let listed = 0;
    for (const point of distinctPointsOf(experiment.design)) {
      if (++listed % POINTS_A_TURN === 0) yield;
      if (only && !only.has(point.key)) continue;
      const seconds = estimate(point);
      this.counts.total++;
      this.totalSeconds += seconds;
      if (isDone(experiment, point.key)) this.counts.done++;
      else if (point.key in experiment.failures) this.counts.failed++;
      else {
        this.waiting.push({ point, seconds, fraction: 0, failures: 0 });
        this.unfinishedSeconds += seconds;
      }
    }
    this.waiting.reverse();
  }

  /** Multiplies every estimate by a pilot's correction, before any task is taken. */
  correct(correction: number): void {
    for (const item of this.waiting) item.seconds *= correction;
    this.totalSeconds *= correction;
    this.unfinishedSeconds *= correction;
    this.isForecast = true;
  }

  get tasksLeft(): number {
    return this.waiting.length + this.active.size;
  }

  get secondsLeft(): number {
    return this.tasksLeft ? Math.max(0, this.unfinishedSeconds - this.partialSeconds) : 0;
  }

  get hasWaiting(): boolean {
    return this.waiting.length > 0;
  }

  take(): Item {
    const item = this.waiting.pop() as Item;
    this.active.add(item);
    return item;
  }

  requestFor({ point }: Item): Extract<WorkerRequest, { type: 'start' }> {
    const { design, checkpoints, results } = this.experiment;
    const resumption = { checkpoint: checkpoints[point.key], previous: results[point.key] };
    return { type: 'start', task: taskFor(design, point, this.networks), resumption };
  }

  advance(item: Item, fraction: number): void {
    const bounded = Math.min(Math.max(fraction || 0, 0), 1);
    this.partialSeconds += item.seconds * (bounded - item.fraction);
    item.fraction = bounded;
  }

  saveCheckpoint(item: Item, checkpoint: Checkpoint): void {
    if (this.experiment.checkpoints[item.point.key] === checkpoint) return;
    this.experiment.checkpoints[item.point.key] = checkpoint;
    item.failures = 0;
    this.onChange();
  }

  putBack(item: Item): void {
    this.active.delete(item);
    this.waiting.push(item);
  }

  complete(item: Item, result: Result): void {
    // NaN would be written as null, and the project would not open again.
    const checked = resultSchema.safeParse(result);
    if (!checked.success) return this.fail(item, 'The calculation did not give a finite number.', false);
    this.keep(item.point.key, checked.data);
    delete this.experiment.checkpoints[item.point.key];
    this.end(item, 'done');
    this.onChange(item.point.key);
  }

  fail(item: Item, message: string, retry: boolean): void {
    if (retry && ++item.failures < MAX_ATTEMPTS) return this.putBack(item);
    this.experiment.failures[item.point.key] = message;
    this.end(item, 'failed');
    this.onChange();
  }

  progress(): ExperimentProgress {
    return {
      id: this.experiment.id,
      ...this.counts,
      fraction: this.totalSeconds ? Math.max(0, 1 - this.secondsLeft / this.totalSeconds) : 1,
      active: Object.fromEntries([...this.active].map(({ point, fraction }) => [point.key, fraction])),
    };
  }

  private end(item: Item, outcome: 'done' | 'failed'): void {
    this.advance(item, 0);
    this.active.delete(item);
    this.unfinishedSeconds -= item.seconds;
    this.counts[outcome]++;
  }
}
