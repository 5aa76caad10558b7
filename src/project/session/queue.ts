import { setImmediate as nextTurn } from 'node:timers/promises';
import { areLarge } from '../limits';
import { experimentOf, type Experiment, type Project } from '../project';
import type { RunProgress } from '../runner/progress';
import type { SpawnWorker } from '../runner/protocol';
import { Runner } from '../runner/runner';
import { Workload } from '../runner/workload';
import { checkEngine, laterEngineOf } from '../status';
import { moved, type QueueCommand } from './editor';
import type { SessionStatus } from './state';

export interface QueueOptions {
  spawnWorker: SpawnWorker;
  workers: number;
  /** Runs only these keys, by experiment id: one shard of the work. */
  only?: Map<string, Set<string>>;
}

export interface QueueEvents {
  /** Something that belongs in the file has changed. */
  stored(id?: string, resultKey?: string): void;
  progressed(): void;
  finished(progress: RunProgress): void;
}

/** Runs the experiments in a project's queue. Calls of `apply` and `whileHalted` must not overlap. */
export class RunQueue {
  readonly runner: Runner;
  private running = false;
  private halting = false;
  /** Absent until they are needed, if a large project opens paused: timing its points would hold up the opening. */
  private workloads?: Workload[];
  /** By id: the time forecast for what was left at Run, and from then on its ratio to the estimates. */
  private readonly forecasts = new Map<string, { seconds: number; correction?: number }>();

  constructor(
    private readonly project: Project,
    private readonly options: QueueOptions,
    private readonly events: QueueEvents,
  ) {
    this.runner = new Runner(options.spawnWorker, options.workers, () => this.review());
    if (!areLarge(this.queued())) Array.from(this.planning());
  }

  get ids(): string[] {
    return this.project.queue ?? [];
  }

  get state(): SessionStatus['state'] {
    if (this.ids.length === 0) return 'idle';
    return this.running ? 'running' : 'paused';
  }

  get progress(): RunProgress | null {
    return this.state === 'idle' || !this.workloads ? null : this.runner.progress(this.workloads);
  }

  async apply(command: QueueCommand): Promise<void> {
    const { project } = this;
    switch (command.type) {
      case 'run': {
        const experiments = command.ids.map((id) => experimentOf(project, id));
        experiments.forEach(checkEngine);
        return this.whileHalted(() => {
          if (this.ids.length === 0) this.runner.resetPace();
          for (const [id, seconds] of Object.entries(command.seconds ?? {})) this.forecasts.set(id, { seconds });
          for (const experiment of experiments) experiment.failures = {};
          project.queue = [...new Set([...this.ids, ...command.ids])];
          this.running = true;
        });
      }
      case 'move-in-queue':
        return this.whileHalted(() => {
          if (this.ids.includes(command.id)) project.queue = moved(this.ids, command.id, command.index);
        });
      case 'dequeue':
        return this.whileHalted(() => void (project.queue = this.ids.filter((id) => id !== command.id)));
      case 'stop':
        return this.whileHalted(() => void (project.queue = []));
      case 'pause':
        return this.pause();
      case 'resume':
        if (!this.workloads) await this.plan();
        this.running = true;
        return this.runner.start();
    }
  }

  async pause(): Promise<void> {
    await this.runner.halt();
    this.running = false;
    this.runner.dismissIdle();
  }

  /** Makes a change that bears on the work to do, with no task under way, then goes on from the checkpoints. */
  async whileHalted<Outcome>(change: () => Outcome): Promise<Outcome> {
    this.halting = true;
    await this.runner.halt();
    try {
      const outcome = change();
      await this.plan();
      return outcome;
    } finally {
      this.halting = false;
      if (this.state === 'running') this.runner.start();
      else await this.pause();
    }
  }

  /** Drops from the queue what cannot run, and gives the rest. */
  private queued(): Experiment[] {
    const { project } = this;
    const experiments = this.ids
      .flatMap((id) => project.experiments.find((experiment) => experiment.id === id) ?? [])
      .filter((experiment) => laterEngineOf(experiment) === undefined);
    project.queue = experiments.map(({ id }) => id);
    return experiments;
  }

  private async plan(): Promise<void> {
    for (const steps = this.planning(); !steps.next().done;) await nextTurn();
  }

  private *planning(): Generator<void> {
    const { project, options, events } = this;
    const workloads: Workload[] = [];
    for (const experiment of this.queued()) {
      const { id } = experiment;
      const workload = new Workload(experiment, project.networks, (key) => events.stored(id, key));
      yield* workload.plan(options.only && (options.only.get(id) ?? new Set<string>()));
      const forecast = this.forecasts.get(id);
      if (forecast?.seconds && workload.secondsLeft > 0)
        workload.correct((forecast.correction ??= forecast.seconds / workload.secondsLeft));
      workloads.push(workload);
    }
    this.workloads = workloads;
    this.runner.load(workloads);
  }

  private review(): void {
    if (this.halting || !this.workloads) return;
    const left = this.workloads.filter(({ tasksLeft }) => tasksLeft > 0).map(({ experiment }) => experiment.id);
    if (left.length < this.ids.length) {
      this.project.queue = left;
      this.events.stored();
      if (left.length === 0) {
        this.running = false;
        this.events.finished(this.runner.progress(this.workloads));
      }
    }
    this.events.progressed();
  }
}
