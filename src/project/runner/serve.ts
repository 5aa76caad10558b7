import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError, messageOf } from '../../engine/errors';
import type { Task } from '../../engine/experiment/task';
import type { Division } from '../../engine/tasks/division';
import type { Job, Resumption } from '../../engine/tasks/job';
import { divisionOf, startTask } from '../../engine/tasks/start';
import type { TaskPort, WorkerReport } from './protocol';

const LISTEN_MS = 20;
const PROGRESS_MS = 250;
/** With the autosave's delay and the write itself, this keeps the loss in a crash under ten seconds. */
const CHECKPOINT_MS = 2000;

type Start = (resumption: Resumption) => Job<unknown>;

function resume(start: Start, resumption: Resumption): Job<unknown> {
  try {
    return start(resumption);
  } catch {
    // Starting over gives the same numbers, so a damaged checkpoint costs only time.
    return start({});
  }
}

async function work(job: Job<unknown>, port: TaskPort, mustSuspend: () => boolean): Promise<WorkerReport> {
  let listened = performance.now();
  let reported = listened;
  let saved = listened;
  for (;;) {
    const outcome = job.advance();
    if (outcome !== undefined) return { type: 'done', outcome };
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

/** The worker's side: runs the tasks and parts that come through the port, one at a time. */
export function serveTasks(port: TaskPort): void {
  let suspending = false;
  let divided: { task: Task; division?: Division<unknown> } | undefined;
  function startPart(part: unknown, { checkpoint }: Resumption): Job<unknown> {
    const division = divided && (divided.division ??= divisionOf(divided.task));
    if (!division) throw new Error('A worker was given a part without its task.');
    return division.work(part, checkpoint);
  }
  async function serve(start: Start, resumption: Resumption): Promise<void> {
    try {
      const job = resume(start, resumption);
      if (resumption.checkpoint || resumption.previous) port.post({ type: 'progress', fraction: job.progress() });
      port.post(await work(job, port, () => suspending));
    } catch (error) {
      port.post({ type: 'failed', message: messageOf(error), retry: !(error instanceof InputError) });
    }
  }
  port.onMessage((request) => {
    suspending = request.type === 'suspend';
    if (request.type === 'suspend') return;
    if (request.task) divided = request.type === 'part' ? { task: request.task } : undefined;
    const start: Start = (from) =>
      request.type === 'part' ? startPart(request.part, from) : startTask(request.task, from);
    void serve(start, request.resumption);
  });
  exitWithParent();
  port.post({ type: 'ready' });
}
