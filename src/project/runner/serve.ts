import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError, messageOf } from '../../engine/errors';
import type { Task } from '../../engine/experiment/task';
import type { Job, Resumption } from '../../engine/tasks/job';
import { startTask } from '../../engine/tasks/start';
import type { TaskPort, WorkerReport } from './protocol';

const LISTEN_MS = 20;
const PROGRESS_MS = 250;
/** With the autosave's delay and the write itself, this keeps the loss in a crash under ten seconds. */
const CHECKPOINT_MS = 2000;

function resume(task: Task, resumption: Resumption): Job {
  try {
    return startTask(task, resumption);
  } catch {
    // Starting over gives the same numbers, so a damaged checkpoint costs only time.
    return startTask(task);
  }
}

async function work(job: Job, port: TaskPort, mustSuspend: () => boolean): Promise<WorkerReport> {
  let listened = performance.now();
  let reported = listened;
  let saved = listened;
  for (;;) {
    const result = job.advance();
    if (result) return { type: 'done', result };
    const now = performance.now();
    if (now - listened < LISTEN_MS) continue;
    listened = now;
    if (now - reported >= PROGRESS_MS) {
      reported = now;
      const due = now - saved >= CHECKPOINT_MS;
      if (due) saved = now;
      port.post({ type: 'progress', fraction: job.progress(), checkpoint: due ? job.checkpoint() : undefined });
    }
    await nextTurn();
    if (mustSuspend()) return { type: 'suspended', checkpoint: job.checkpoint() };
  }
}

function exitWithParent(): void {
  const parent = process.ppid;
  setInterval(() => {
    if (process.ppid !== parent) process.exit(0);
  }, 250).unref();
}

/** The worker's side: runs the tasks that come through the port, one at a time. */
export function serveTasks(port: TaskPort): void {
  let suspending = false;
  async function serve(task: Task, resumption: Resumption): Promise<void> {
    try {
      const job = resume(task, resumption);
      if (resumption.checkpoint || resumption.previous) port.post({ type: 'progress', fraction: job.progress() });
      port.post(await work(job, port, () => suspending));
    } catch (error) {
      port.post({ type: 'failed', message: messageOf(error), retry: !(error instanceof InputError) });
    }
  }
  port.onMessage((request) => {
    suspending = request.type === 'suspend';
    if (request.type === 'start') void serve(request.task, request.resumption);
  });
  exitWithParent();
  port.post({ type: 'ready' });
}
