import type { Task } from '../experiment/task';
import { solverOf, subjectOf } from '../questions';
import { ENGINE_VERSION } from '../version';
import { refuseIfEndless } from './effort';
import { resumeFrom } from './inherited';
import type { Job, Resumption } from './job';

/** Points differ in their streams, so their errors are independent. */
export function seedNameOf({ seed, question, key }: Task): string {
  return `${seed} ${subjectOf(question)} ${key}`;
}

/** Begins or resumes a task of a valid design. Throws InputError for one that cannot be done. */
export function startTask(task: Task, { checkpoint, previous }: Resumption = {}): Job {
  if (task.method.kind !== 'exact') refuseIfEndless(task);
  const goesOn = task.method.kind === 'precision' && previous?.engine === ENGINE_VERSION;
  const saved = checkpoint ?? (goesOn ? previous.continuation : undefined);
  return resumeFrom(task, saved, (from) => solverOf(task).start(task, seedNameOf(task), from));
}
