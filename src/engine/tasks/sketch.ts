import type { Task } from '../experiment/task';
import type { Job } from './job';

/** What a sketch says of its task. */
export interface Outlook {
  /** The task's work over the sketch's. */
  times: number;
  /** The effort limit will stop it short. */
  limited: boolean;
}

/** A small part of a task's work, in slices, from which its time is forecast. No result uses it. */
export type Sketch = Generator<undefined, Outlook>;

/** From here on a population averages itself: it relaxes in as many steps, and a trial tells as much, at any size. */
const SKETCHED = { n: 1024, side: 32 };

export function shrunk<Given extends Task>(task: Given): Given {
  const values = { ...task.values };
  for (const id of ['n', 'side'] as const) if (values[id]) values[id] = Math.min(values[id], SKETCHED[id]);
  // Degrees and counts of neighbours must still fit.
  const widest = Math.max(values.degree ?? 0, values.interactionNeighbours ?? 0, values.competitionNeighbours ?? 0);
  return widest > SKETCHED.n / 4 ? task : { ...task, values };
}

export function* inSlices<Outcome>(job: Job<Outcome>): Generator<undefined, Outcome> {
  for (;;) {
    const outcome = job.advance();
    if (outcome !== undefined) return outcome;
    yield;
  }
}
