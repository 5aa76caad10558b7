import { InputError } from '../errors';
import type { Task } from '../experiment/task';
import { solverOf } from '../questions';
import { CYCLES_A_SECOND } from './cycles';

const YEAR = 365 * 86400;

/** On one core, by formula: good to a factor of a few, and the same on every computer. */
export function estimateSeconds(task: Task): number {
  return solverOf(task).cycles(task) / CYCLES_A_SECOND;
}

/** By formula: it would take longer if it had more trials to spend. */
export function seemsLimited(task: Task): boolean {
  if (task.method.kind !== 'precision') return false;
  return estimateSeconds({ ...task, method: { ...task.method, maxTrials: Infinity } }) > 1.01 * estimateSeconds(task);
}

export function refuseIfEndless(task: Task): void {
  const years = estimateSeconds(task) / YEAR;
  if (years > 0.1) {
    throw new InputError(
      `This point would take about ${Math.round(12 * years).toLocaleString('en')} months: lower the population size, the selection strength or the number of trials.`,
    );
  }
}
