import type { Task } from '../../engine/experiment/task';
import type { Checkpoint, Resumption } from '../../engine/tasks/job';

/** Of one chore, without its getting as far as a checkpoint. */
export const MAX_ATTEMPTS = 3;

/** What one worker is given: a point, or a part of one. It ends with one of `putBack`, `complete` and `fail`. */
export interface Chore {
  /** The parts of a point share this object. */
  task: Task;
  resumption: Resumption;
  /** Absent for a whole point. */
  share?: { part: unknown };
  /** False once another part has made its point fail. */
  isWanted(): boolean;
  /** The estimated seconds of its point's work that are done. */
  secondsDone(): number;
  advance(fraction: number): void;
  save(checkpoint: Checkpoint): void;
  putBack(): void;
  complete(outcome: unknown): void;
  fail(message: string, retry: boolean): void;
}

/** Where a runner gets its chores. */
export interface ChoreSource {
  take(): Chore | undefined;
  /** A point is under way in parts, so there may be more to take when one of them ends. */
  readonly isDividing: boolean;
  /** Stores the checkpoints that it has held back. */
  flush(): void;
}
