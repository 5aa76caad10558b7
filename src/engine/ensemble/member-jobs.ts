import { InputError } from '../errors';
import type { Checkpoint, Job } from '../tasks/job';

/** An ensemble's results travel as JSON, which would turn NaN into null. */
function checked<Answer>(result: Answer): Answer {
  const text = JSON.stringify(result, (key, value: unknown) => {
    if (typeof value === 'number' && !Number.isFinite(value))
      throw new InputError('The calculation did not give a finite number.');
    return key === 'continuation' ? undefined : value;
  });
  return JSON.parse(text) as Answer;
}

/** The jobs of `count` networks from `first` on, one after another. */
export function memberJobs<Answer>(
  { first, count }: { first: number; count: number },
  start: (member: number, checkpoint?: Checkpoint) => Job<Answer>,
  checkpoint: Checkpoint = '[[]]',
): Job<Answer[]> {
  const [results, saved] = JSON.parse(checkpoint) as [Answer[], Checkpoint | null];
  function naming<Outcome>(act: () => Outcome): Outcome {
    try {
      return act();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`On network ${first + results.length + 1} of the ensemble: ${error.message}`);
    }
  }
  let current = saved ? naming(() => start(first + results.length, saved)) : undefined;
  return {
    advance: () =>
      naming(() => {
        const result = (current ??= start(first + results.length)).advance();
        if (result === undefined) return undefined;
        results.push(checked(result));
        current = undefined;
        return results.length === count ? results : undefined;
      }),
    checkpoint: () => JSON.stringify([results, current?.checkpoint()]),
    progress: () => (results.length + (current?.progress() ?? 0)) / count,
  };
}
