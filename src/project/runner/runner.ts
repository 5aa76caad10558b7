import type { Task } from '../../engine/experiment/task';
import type { Chore, ChoreSource } from './chore';
import { Pace } from './pace';
import type { RunProgress } from './progress';
import type { SpawnWorker, WorkerHandle, WorkerReport } from './protocol';
import type { Workload } from './workload';

/** A worker that has not answered a request to suspend by then is killed; its task keeps its last checkpoint. */
const SUSPEND_MS = 3000;
/** Rounds in a row in which no worker came up, before the run is given up. */
const MAX_FAILED_STARTS = 5;

interface Assignment {
  chore: Chore;
  /** When the worker last reported. Unset until a resumed task has said where it starts from. */
  since?: number;
  suspending?: NodeJS.Timeout;
}

interface Worker {
  handle: WorkerHandle;
  ready: boolean;
  assignment?: Assignment;
  /** The task that it was last sent. */
  holds?: Task;
}

/** Hands the chores of a list of sources, first to last, to a pool of workers that it grows and repairs. */
export class Runner {
  private readonly pool = new Set<Worker>();
  private pace = new Pace();
  private sources: ChoreSource[] = [];
  private running = false;
  private failedStarts = 0;
  private halted: (() => void)[] = [];

  /** `onProgress` is called after every event, and should be cheap. */
  constructor(
    private readonly spawnWorker: SpawnWorker,
    private size: number,
    private readonly onProgress: () => void,
  ) {}

  get workers(): number {
    return this.size;
  }

  /** Only while halted. */
  load(sources: ChoreSource[]): void {
    this.sources = sources;
  }

  /** Forgets how earlier work compared with its estimates. */
  resetPace(): void {
    this.pace = new Pace();
  }

  start(): void {
    this.running = true;
    this.failedStarts = 0;
    this.dispatch();
  }

  /** Resolves once every task under way has left a checkpoint or a result. The workers stay for the next `start`. */
  halt(): Promise<void> {
    this.running = false;
    for (const worker of this.busy()) this.suspend(worker);
    return new Promise((resolve) => {
      this.halted.push(resolve);
      this.settle();
    });
  }

  /** Down to a pool of `kept`. */
  dismissIdle(kept = 0): void {
    for (const worker of this.pool) if (!worker.assignment && this.pool.size > kept) this.dismiss(worker);
  }

  resize(size: number): void {
    this.size = size;
    for (const worker of this.busy().slice(size)) this.suspend(worker);
    this.dispatch();
  }

  progress(workloads: Workload[]): RunProgress {
    return this.pace.progressOf(workloads, this.size);
  }

  private busy(): Worker[] {
    return [...this.pool].filter((worker) => worker.assignment);
  }

  private nextChore(): Chore | undefined {
    for (const source of this.sources) {
      const chore = source.take();
      if (chore) return chore;
    }
    return undefined;
  }

  private dispatch(): void {
    for (const worker of this.pool) if (worker.assignment?.chore.isWanted() === false) this.suspend(worker);
    let busy = this.busy().length;
    while (this.running && busy < this.size) {
      const chore = this.nextChore();
      if (!chore) break;
      const worker = [...this.pool].find(({ assignment }) => !assignment) ?? this.spawn();
      if (!worker) {
        chore.fail('No worker process could be started. Close other programs and run again.', false);
        continue;
      }
      worker.assignment = { chore };
      if (worker.ready) this.send(worker, worker.assignment);
      busy++;
    }
    // Workers that wait for the end of a round are kept for the next.
    if (this.running) this.dismissIdle(this.sources.some(({ isDividing }) => isDividing) ? this.size : 0);
    this.settle();
    this.onProgress();
  }

  private settle(): void {
    if (this.halted.length === 0 || this.busy().length > 0) return;
    for (const source of this.sources) source.flush();
    for (const resolve of this.halted.splice(0)) resolve();
  }

  private spawn(): Worker | undefined {
    for (; this.failedStarts < MAX_FAILED_STARTS * this.size; this.failedStarts++) {
      try {
        const worker: Worker = { handle: this.spawnWorker(), ready: false };
        this.pool.add(worker);
        worker.handle.onMessage((report) => this.receive(worker, report));
        worker.handle.onExit(() => this.lose(worker));
        return worker;
      } catch {
        // Counted as a failed start.
      }
    }
    return undefined;
  }

  private send(worker: Worker, assignment: Assignment): void {
    const { task, share, resumption } = assignment.chore;
    if (!resumption.checkpoint && !resumption.previous) assignment.since = performance.now();
    const news = worker.holds !== task && { task };
    worker.holds = task;
    worker.handle.post(share ? { type: 'part', ...news, ...share, resumption } : { type: 'start', task, resumption });
  }

  private receive(worker: Worker, report: WorkerReport): void {
    const { assignment } = worker;
    if (report.type === 'ready') {
      worker.ready = true;
      this.failedStarts = 0;
      if (assignment) this.send(worker, assignment);
      return;
    }
    if (!assignment) return;
    const { chore } = assignment;
    if ('checkpoint' in report && report.checkpoint) chore.save(report.checkpoint);
    if (report.type === 'progress') {
      this.timed(assignment, () => chore.advance(report.fraction));
      return this.onProgress();
    }
    this.unassign(worker);
    if (report.type === 'done') this.timed(assignment, () => chore.complete(report.outcome));
    else if (report.type === 'suspended') chore.putBack();
    else {
      chore.fail(report.message, report.retry);
      // An unexpected error, such as running out of memory, may have left the process unsound.
      if (report.retry) this.dismiss(worker);
    }
    this.dispatch();
  }

  /** Holds the progress that `report` makes against the time since the worker's last. */
  private timed(assignment: Assignment, report: () => void): void {
    const { chore, since } = assignment;
    const before = chore.secondsDone();
    report();
    assignment.since = performance.now();
    if (since !== undefined) this.pace.record(chore.secondsDone() - before, (assignment.since - since) / 1000);
  }

  private suspend(worker: Worker): void {
    const { assignment } = worker;
    if (!assignment || assignment.suspending) return;
    if (!worker.ready) {
      this.unassign(worker);
      return assignment.chore.putBack();
    }
    assignment.suspending = setTimeout(() => this.lose(worker), SUSPEND_MS);
    worker.handle.post({ type: 'suspend' });
  }

  private lose(worker: Worker): void {
    if (!this.pool.has(worker)) return;
    const { assignment, ready } = worker;
    this.dismiss(worker);
    if (!ready) this.failedStarts++;
    if (assignment && (!ready || assignment.suspending)) assignment.chore.putBack();
    else {
      const message = 'The worker process died each time it ran this point, perhaps for lack of memory.';
      assignment?.chore.fail(message, true);
    }
    this.dispatch();
  }

  private unassign(worker: Worker): void {
    clearTimeout(worker.assignment?.suspending);
    worker.assignment = undefined;
  }

  private dismiss(worker: Worker): void {
    this.unassign(worker);
    this.pool.delete(worker);
    worker.handle.kill();
  }
}
