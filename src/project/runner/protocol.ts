import type { Task } from '../../engine/experiment/task';
import type { Checkpoint, Resumption } from '../../engine/tasks/job';

export type WorkerRequest =
  | { type: 'start'; task: Task; resumption: Resumption }
  /** Without `task`, it is of the same task as the worker's last part: a task can hold a large network. */
  | { type: 'part'; task?: Task; part: unknown; resumption: Resumption }
  | { type: 'suspend' };

/** A task or a part ends with exactly one of `suspended`, `done` and `failed`. */
export type WorkerReport =
  | { type: 'ready' }
  | { type: 'progress'; fraction: number; checkpoint?: Checkpoint }
  | { type: 'suspended'; checkpoint: Checkpoint }
  /** With a task's result, or a part's outcome. */
  | { type: 'done'; outcome: unknown }
  | { type: 'failed'; message: string; retry: boolean };

/** The runner's end of a worker. Messages hold Infinity, so they must travel by structured clone. */
export interface WorkerHandle {
  post(request: WorkerRequest): void;
  onMessage(listener: (report: WorkerReport) => void): void;
  /** Also called when the worker could not be started. */
  onExit(listener: () => void): void;
  kill(): void;
}

export type SpawnWorker = () => WorkerHandle;

/** The worker's end. */
export interface TaskPort {
  post(report: WorkerReport): void;
  onMessage(listener: (request: WorkerRequest) => void): void;
}
