import { InputError } from '../../engine/errors';
import { createProjectFile, openProjectFile, type ProjectFile } from '../file/project-file';
import { MAX_WORKERS } from '../limits';
import type { Project } from '../project';
import type { RunProgress } from '../runner/progress';
import { Autosave } from './autosave';
import { ChangeTracker, shownExperiment } from './changes';
import { commandSchema, type Command } from './commands';
import { Editor } from './editor';
import { RunQueue, type QueueOptions } from './queue';
import { serially } from './serial';
import type { SessionChange, SessionSnapshot, SessionStatus } from './state';

const BATCH_MS = 250;

export interface SessionOptions extends QueueOptions {
  /** Whether to keep a backup beside the file. True unless told. */
  backup?: boolean;
}

function checkedWorkers(workers: number): number {
  if (Number.isInteger(workers) && workers >= 1 && workers <= MAX_WORKERS) return workers;
  throw new InputError(`The number of cores must be a whole number from 1 to ${MAX_WORKERS}.`);
}

function listen<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** An open project: locked, saved as it changes, edited by commands, and run. The app and the command line share it. */
export class ProjectSession {
  private readonly autosave: Autosave;
  private readonly editor: Editor;
  private readonly queue: RunQueue;
  private readonly tracker: ChangeTracker;
  private readonly inTurn = serially();
  private readonly changeListeners = new Set<(change: SessionChange) => void>();
  private readonly finishListeners = new Set<(progress: RunProgress) => void>();
  private batch?: NodeJS.Timeout;
  private closed = false;

  private constructor(
    file: ProjectFile,
    /** Live: read it, and change it only through the session. */
    readonly project: Project,
    options: SessionOptions,
  ) {
    this.autosave = new Autosave(file, project, () => this.announce());
    this.editor = new Editor(project);
    this.tracker = new ChangeTracker(project);
    this.queue = new RunQueue(project, options, {
      stored: (id, key) => {
        if (id && key) this.tracker.noteResult(id, key);
        this.autosave.schedule('run');
      },
      progressed: () => (this.batch ??= setTimeout(() => this.announce(), BATCH_MS)),
      finished: (progress) => {
        this.changed();
        for (const listener of this.finishListeners) listener(progress);
      },
    });
  }

  /** Throws an `OpenError`. */
  static async open(path: string, options: SessionOptions): Promise<ProjectSession> {
    checkedWorkers(options.workers);
    return new ProjectSession(...(await openProjectFile(path, options.backup)), options);
  }

  /** Writes the project, over any file that no other program holds, and takes it over. */
  static async create(path: string, project: Project, options: SessionOptions): Promise<ProjectSession> {
    checkedWorkers(options.workers);
    return new ProjectSession(await createProjectFile(path, project, options.backup), project, options);
  }

  get path(): string {
    return this.autosave.path;
  }

  get status(): SessionStatus {
    const { state, ids, runner, progress } = this.queue;
    return {
      path: this.path,
      state,
      queue: ids,
      workers: runner.workers,
      progress,
      undo: this.editor.undoLabel,
      saveError: this.autosave.error,
      fileHeld: this.autosave.isHeld,
    };
  }

  snapshot(): SessionSnapshot {
    const { experiments, networks } = this.project;
    return { project: { experiments: experiments.map(shownExperiment), networks }, status: this.status };
  }

  /** At once after a command, and a few times a second during a run. Returns a function that stops listening. */
  onChange(listener: (change: SessionChange) => void): () => void {
    return listen(this.changeListeners, listener);
  }

  /** When the queue has run out, not when it is stopped. */
  onFinished(listener: (progress: RunProgress) => void): () => void {
    return listen(this.finishListeners, listener);
  }

  /** Gives the id of what the command made. A command that is refused throws an `InputError` and changes nothing. */
  apply(given: Command): Promise<string | undefined> {
    return this.changing(async () => {
      const parsed = commandSchema.safeParse(given);
      if (!parsed.success) throw new InputError(parsed.error.issues[0].message);
      const command = parsed.data;
      switch (command.type) {
        case 'run':
        case 'move-in-queue':
        case 'dequeue':
        case 'pause':
        case 'resume':
        case 'stop':
          return void (await this.queue.apply(command));
        case 'set-design':
        case 'trim-design':
        case 'delete':
        case 'clear-results':
        case 'clear-doubtful':
          if (!this.queue.ids.includes(command.id)) return this.editor.apply(command);
          return this.queue.whileHalted(() => this.editor.apply(command));
        case 'undo':
          return this.queue.whileHalted(() => this.editor.apply(command));
        default:
          return this.editor.apply(command);
      }
    });
  }

  /** For changes that are not commands, such as taking in cluster results. `change` must replace what it changes. */
  update<Outcome>(change: (project: Project) => Outcome): Promise<Outcome> {
    return this.changing(() => this.queue.whileHalted(() => change(this.project)));
  }

  setWorkers(workers: number): void {
    this.queue.runner.resize(checkedWorkers(workers));
    this.announce();
  }

  /** Writes now what the autosave has not yet. Throws if it cannot. */
  save(): Promise<void> {
    return this.inTurn(() => this.autosave.flush());
  }

  /** Goes on in another file. The old one stays as it was last saved. */
  saveAs(path: string): Promise<void> {
    return this.inTurn(() => this.autosave.moveTo(path));
  }

  /** Pauses, saves and unlocks. If saving fails this throws and the session stays open, unless told to discard. */
  close({ discard = false } = {}): Promise<void> {
    return this.inTurn(async () => {
      if (this.closed) return;
      await this.queue.pause();
      this.announce();
      await this.autosave.flush().catch((error: unknown) => {
        if (!discard) throw error;
      });
      this.closed = true;
      this.changeListeners.clear();
      await this.autosave.close();
    });
  }

  private changing<Outcome>(change: () => Promise<Outcome>): Promise<Outcome> {
    return this.inTurn(async () => {
      if (this.closed) throw new InputError('The project has been closed.');
      const outcome = await change();
      this.changed();
      return outcome;
    });
  }

  private changed(): void {
    this.autosave.schedule('edit');
    this.announce();
  }

  private announce(): void {
    clearTimeout(this.batch);
    this.batch = undefined;
    const change = { ...this.tracker.collect(), status: this.status };
    for (const listener of this.changeListeners) listener(change);
  }
}
