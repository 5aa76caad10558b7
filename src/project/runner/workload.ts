import { distinctPointsOf, type Point } from '../../engine/experiment/plan';
import { resultSchema } from '../../engine/experiment/result';
import { taskFor, type Networks, type Task } from '../../engine/experiment/task';
import type { Checkpoint } from '../../engine/tasks/job';
import { partsAtOnce, savedIn } from '../../engine/tasks/start';
import { resultKeeper } from '../continuations';
import type { Experiment } from '../project';
import { isDone } from '../status';
import { MAX_ATTEMPTS, type Chore, type ChoreSource } from './chore';
import { DividedPoint } from './divided-point';
import { estimatorFor } from './estimate';
import type { ExperimentProgress } from './progress';

/** A point this quick by its estimate goes to one worker whole, which spares the messages. */
const WORTH_DIVIDING = 0.05;
/** About a fiftieth of a second. */
const POINTS_A_TURN = 1000;

interface Item {
  point: Point;
  seconds: number;
  fraction: number;
  /** Failures since the task last got as far as a checkpoint. */
  failures: number;
  /** `partsAtOnce`, once it has been asked for. */
  width?: number;
}

/** The work that one experiment still needs. It writes results, checkpoints and failures into the experiment. */
export class Workload implements ChoreSource {
  totalSeconds = 0;
  /** Its estimates have been fitted to this computer. */
  isForecast = false;
  /** Next task last. */
  private readonly waiting: Item[] = [];
  private readonly active = new Set<Item>();
  /** Those of the active that run in parts, earliest first. */
  private readonly divided = new Map<Item, DividedPoint>();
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
    this.keep = resultKeeper(experiment);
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

  get isDividing(): boolean {
    return this.divided.size > 0;
  }

  /** How many cores the tasks that are left can keep busy. The next one stands for all that wait. */
  get width(): number {
    const next = this.waiting.at(-1);
    const waiting = next ? this.waiting.length * (next.width ??= partsAtOnce(this.taskOf(next))) : 0;
    return [...this.active].reduce((total, item) => total + this.widthOf(item), waiting);
  }

  /** The estimated time of the slowest task under way, with as many of these workers as it can use. */
  longestOn(workers: number): number {
    const timeOf = (item: Item): number => (item.seconds * (1 - item.fraction)) / Math.min(workers, this.widthOf(item));
    return Math.max(0, ...[...this.active].map(timeOf));
  }

  take(): Chore | undefined {
    for (const point of this.divided.values()) {
      const chore = point.take();
      if (chore) return chore;
    }
    const item = this.waiting.pop();
    if (!item) return undefined;
    this.active.add(item);
    const task = this.taskOf(item);
    return (item.seconds >= WORTH_DIVIDING && this.divide(item, task)?.take()) || this.whole(item, task);
  }

  flush(): void {
    for (const point of this.divided.values()) point.flush();
  }

  progress(): ExperimentProgress {
    const withWorkers = [...this.active].filter((item) => this.divided.get(item)?.hasWorkers ?? true);
    return {
      id: this.experiment.id,
      ...this.counts,
      fraction: this.totalSeconds ? Math.max(0, 1 - this.secondsLeft / this.totalSeconds) : 1,
      active: Object.fromEntries(withWorkers.map(({ point, fraction }) => [point.key, fraction])),
    };
  }

  private taskOf({ point }: Item): Task {
    return taskFor(this.experiment.design, point, this.networks);
  }

  private widthOf(item: Item): number {
    return this.divided.get(item)?.width ?? 1;
  }

  private whole(item: Item, task: Task): Chore {
    const { checkpoints, results } = this.experiment;
    return {
      task,
      resumption: { checkpoint: checkpoints[task.key], previous: results[task.key] },
      isWanted: () => true,
      secondsDone: () => item.seconds * item.fraction,
      advance: (fraction) => this.advance(item, fraction),
      save: (checkpoint) => this.saveCheckpoint(item, checkpoint),
      putBack: () => this.putBack(item),
      complete: (result) => this.complete(item, result),
      fail: (message, retry) => this.fail(item, message, retry),
    };
  }

  private divide(item: Item, task: Task): DividedPoint | undefined {
    const { checkpoints, results } = this.experiment;
    const saved = savedIn(task, { checkpoint: checkpoints[task.key], previous: results[task.key] });
    const point = DividedPoint.of(task, saved, {
      secondsDone: () => item.seconds * item.fraction,
      advanced: (fraction) => this.advance(item, fraction),
      saved: (checkpoint) => this.saveCheckpoint(item, checkpoint),
      finished: (result) => this.complete(item, result),
      failed: (message, retry) => this.fail(item, message, retry),
    });
    if (point) this.divided.set(item, point);
    return point;
  }

  private advance(item: Item, fraction: number): void {
    const bounded = Math.min(Math.max(fraction || 0, 0), 1);
    this.partialSeconds += item.seconds * (bounded - item.fraction);
    item.fraction = bounded;
  }

  private saveCheckpoint(item: Item, checkpoint: Checkpoint | undefined): void {
    const { checkpoints } = this.experiment;
    if (checkpoints[item.point.key] === checkpoint) return;
    if (checkpoint === undefined) delete checkpoints[item.point.key];
    else checkpoints[item.point.key] = checkpoint;
    item.failures = 0;
    this.onChange();
  }

  private putBack(item: Item): void {
    this.release(item);
    this.waiting.push(item);
  }

  private complete(item: Item, result: unknown): void {
    this.advance(item, 1);
    // NaN would be written as null, and the project would not open again.
    const checked = resultSchema.safeParse(result);
    if (!checked.success) return this.fail(item, 'The calculation did not give a finite number.', false);
    this.keep(item.point.key, checked.data);
    delete this.experiment.checkpoints[item.point.key];
    this.end(item, 'done');
    this.onChange(item.point.key);
  }

  private fail(item: Item, message: string, retry: boolean): void {
    if (retry && ++item.failures < MAX_ATTEMPTS) return this.putBack(item);
    this.experiment.failures[item.point.key] = message;
    this.end(item, 'failed');
    this.onChange();
  }

  private release(item: Item): void {
    this.active.delete(item);
    this.divided.delete(item);
  }

  private end(item: Item, outcome: 'done' | 'failed'): void {
    this.release(item);
    this.partialSeconds -= item.seconds * item.fraction;
    this.unfinishedSeconds -= item.seconds;
    this.counts[outcome]++;
  }
}
