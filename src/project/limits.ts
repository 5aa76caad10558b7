import { InputError } from '../engine/errors';
import { countPoints } from '../engine/experiment/validate';
import type { Experiment } from './project';

/** Just under the longest text that JavaScript can hold. */
export const MAX_FILE_BYTES = 500_000_000;
export const MAX_PROJECT_POINTS = 1_000_000;
export const MAX_EXPERIMENTS = 1000;
export const MAX_WORKERS = 1024;

/** Going through more points than this takes long enough to be felt. */
const MANY_POINTS = 5000;

function pointsIn(experiments: Pick<Experiment, 'design'>[]): number {
  return experiments.reduce((sum, { design }) => sum + countPoints(design), 0);
}

export function areLarge(experiments: Experiment[]): boolean {
  return pointsIn(experiments) > MANY_POINTS;
}

export function checkProjectSize(experiments: Pick<Experiment, 'design'>[]): void {
  const refuse = (limit: number, what: string): never => {
    throw new InputError(`A project can hold at most ${limit.toLocaleString('en')} ${what}. Start another project.`);
  };
  if (experiments.length > MAX_EXPERIMENTS) refuse(MAX_EXPERIMENTS, 'experiments');
  if (pointsIn(experiments) > MAX_PROJECT_POINTS) refuse(MAX_PROJECT_POINTS, 'points');
}
