import { availableParallelism } from 'node:os';
import type { WorkerHandle } from '../project/runner/protocol';
import { preferences } from './preferences';
import workerPath from './task-worker?modulePath';
import { forkUtility } from './utility';

export function spawnWorker(): WorkerHandle {
  const child = forkUtility(workerPath, 'Ringside worker');
  return {
    post: (request) => child.postMessage(request),
    onMessage: (listener) => child.on('message', listener),
    onExit: (listener) => child.once('exit', listener),
    // A process that has not started yet cannot be killed.
    kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
  };
}

/** The workers for each of this many projects that run at once. */
export function workersEach(projects = 1): number {
  const cores = Math.min(preferences().workers ?? Infinity, availableParallelism());
  return Math.max(1, Math.floor(cores / Math.max(1, projects)));
}
