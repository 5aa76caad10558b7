import { Pace } from './pace';
import type { RunProgress } from './progress';
import type { SpawnWorker, WorkerHandle, WorkerReport } from './protocol';
import type { Item, Workload } from './workload';

/** A worker that has not answered a request to suspend by then is killed; its task keeps its last checkpoint. */
const SUSPEND_MS = 3000;
/** Rounds in a row in which no worker came up, before the run is given up. */
const MAX_FAILED_STARTS = 5;

interface Assignment {
  workload: Workload;
  item: Item;
  /** When the worker last reported. Unset until a resumed task has said where it starts from. */
  since?: number;
  suspending?: NodeJS.Timeout;
}

interface Worker {
  handle: WorkerHandle;
  ready: boolean;
  assignment?: Assignment;
}

/** Hands the tasks of a list of workloads, first to last, to a pool of workers that it grows and repairs. */
export class Runner {
  private readonly pool = new Set<Worker>();
  private pace = new Pace();
  private workloads: Workload[] = [];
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
  load(workloads: Workload[]): void {
    this.workloads = workloads;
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
    return new Promise((resolve) => (this.busy().length ? this.halted.push(resolve) : resolve()));
  }

  dismissIdle(): void {
    for (const worker of this.pool) if (!worker.assignment) this.dismiss(worker);
  }

  resize(size: number): void {
    this.size = size;
    for (const worker of this.busy().slice(size)) this.suspend(worker);
    this.dispatch();
  }

  progress(): RunProgress {
    return this.pace.progressOf(this.workloads, this.size);
  }

  private busy(): Worker[] {
    return [...this.pool].filter((worker) => worker.assignment);
  }

  private dispatch(): void {
    let busy = this.busy().length;
    while (this.running && busy < this.size) {
      const workload = this.workloads.find((candidate) => candidate.hasWaiting);
      if (!workload) break;
      const item = workload.take();
      const worker = [...this.pool].find(({ assignment }) => !assignment) ?? this.spawn();
      if (!worker) {
        workload.fail(item, 'No worker process could be started. Close other programs and run again.', false);
        continue;
      }
      worker.assignment = { workload, item };
      if (worker.ready) this.send(worker, worker.assignment);
      busy++;
    }
    if (this.running) this.dismissIdle();
    if (busy === 0) for (const resolve of this.halted.splice(0)) resolve();
    this.onProgress();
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

  private send({ handle }: Worker, assignment: Assignment): void {
    const request = assignment.workload.requestFor(assignment.item);
    const { checkpoint, previous } = request.resumption;
    if (!checkpoint && !previous) assignment.since = performance.now();
    handle.post(request);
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
    const { workload, item } = assignment;
    if ('checkpoint' in report && report.checkpoint) workload.saveCheckpoint(item, report.checkpoint);
    if (report.type === 'progress') {
      this.advance(assignment, report.fraction);
      return this.onProgress();
    }
    this.unassign(worker);
    if (report.type === 'done') {
      this.advance(assignment, 1);
      workload.complete(item, report.result);
    } else if (report.type === 'suspended') workload.putBack(item);
    else {
      workload.fail(item, report.message, report.retry);
      // An unexpected error, such as running out of memory, may have left the process unsound.
      if (report.retry) this.dismiss(worker);
    }
    this.dispatch();
  }

  private advance(assignment: Assignment, fraction: number): void {
    const { workload, item, since } = assignment;
    const before = item.fraction;
    workload.advance(item, fraction);
    assignment.since = performance.now();
    if (since !== undefined)
      this.pace.record(item.seconds * (item.fraction - before), (assignment.since - since) / 1000);
  }

  private suspend(worker: Worker): void {
    const { assignment } = worker;
    if (!assignment || assignment.suspending) return;
    if (!worker.ready) {
      this.unassign(worker);
      return assignment.workload.putBack(assignment.item);
    }
    assignment.suspending = setTimeout(() => this.lose(worker), SUSPEND_MS);
    worker.handle.post({ type: 'suspend' });
  }

  private lose(worker: Worker): void {
    if (!this.pool.has(worker)) return;
    const { assignment, ready } = worker;
    this.dismiss(worker);
    if (!ready) this.failedStarts++;
    if (assignment && (!ready || assignment.suspending)) assignment.workload.putBack(assignment.item);
    else {
      const message = 'The worker process died each time it ran this point, perhaps for lack of memory.';
      assignment?.workload.fail(assignment.item, message, true);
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
