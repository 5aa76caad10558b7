import { InputError } from '../engine/errors';
import { countPoints } from '../engine/experiment/validate';
import type { Experiment } from './project';

/** Just under the longest text that JavaScript can hold. */
export const MAX_FILE_BYTES = 500_000_000;
export const MAX_PROJECT_POINTS = 1_000_000;
export const MAX_EXPERIMENTS = 1000;
export const MAX_WORKERS = 1024;

export function checkProjectSize(experiments: Pick<Experiment, 'design'>[]): void {
  const refuse = (limit: number, what: string): never => {
    throw new InputError(`A project can hold at most ${limit.toLocaleString('en')} ${what}. Start another project.`);
  };
  if (experiments.length > MAX_EXPERIMENTS) refuse(MAX_EXPERIMENTS, 'experiments');
  const points = experiments.reduce((sum, { design }) => sum + countPoints(design), 0);
  if (points > MAX_PROJECT_POINTS) refuse(MAX_PROJECT_POINTS, 'points');
}
