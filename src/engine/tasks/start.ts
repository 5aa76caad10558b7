import { InputError } from '../errors';
import type { Task } from '../experiment/task';
import { solverOf, subjectOf, type Result } from '../questions';
import { ENGINE_VERSION } from '../version';
import type { Division } from './division';
import { refuseIfEndless } from './effort';
import { resumeFrom } from './inherited';
import type { Checkpoint, Job, Resumption } from './job';

/** Points differ in their streams, so their errors are independent. */
export function seedNameOf({ seed, question, key }: Task): string {
  return `${seed} ${subjectOf(question)} ${key}`;
}

/** What a task goes on from, if anything. */
export function savedIn(task: Task, { checkpoint, previous }: Resumption): Checkpoint | undefined {
  const goesOn = task.method.kind === 'precision' && previous?.engine === ENGINE_VERSION;
  return checkpoint ?? (goesOn ? previous.continuation : undefined);
}

/** Begins or resumes a task of a valid design. Throws InputError for one that cannot be done. */
export function startTask(task: Task, resumption: Resumption = {}): Job {
  if (task.method.kind !== 'exact') refuseIfEndless(task);
  return resumeFrom(task, savedIn(task, resumption), (from) => solverOf(task).start(task, seedNameOf(task), from));
}

/** The same task in parts, if it has any. Throws as `startTask` does. */
export function divisionOf(task: Task): Division<Result> | undefined {
  const division = solverOf(task).divide?.(task, seedNameOf(task));
  if (division && task.method.kind !== 'exact') refuseIfEndless(task);
  return division;
}

/** How many cores a task can keep busy at its start. For forecasts. */
export function partsAtOnce(task: Task): number {
  try {
    const division = divisionOf(task);
    return Math.max(1, division?.round(division.initial()).length ?? 1);
  } catch (error) {
    // The task says so when it is run.
    if (error instanceof InputError) return 1;
    throw error;
  }
}
