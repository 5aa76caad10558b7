// How a survival threshold is put into words, wherever it is shown.
import { wholeText } from '../../wording/rounding';
import type { Survival } from './schema';

/** With the name of its strategy. */
export type Watched = Survival & { name: string };

export function stepsText({ steps }: Pick<Survival, 'steps'>): string {
  return `${wholeText(steps)} ${steps === 1 ? 'step' : 'steps'}`;
}

/** Completes "the value of b at which …". */
export function survivalCondition(watched: Watched): string {
  return `${watched.name} is extinct after ${stepsText(watched)} in half of the runs`;
}

/** It goes with every survival threshold that is shown. */
export const FINITE =
  'A survival threshold belongs to its population size and number of steps, and nears the critical point as both grow.';

export const STEP = 'The runs are deterministic, so survival changes in one step, which was enclosed by bisection.';
