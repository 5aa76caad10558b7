import { listResults, type Result } from '../engine/experiment/result';
import { detailThinner } from './details';
import type { Experiment } from './project';

/** Continuations only save time, so an experiment keeps no more characters of them than a mail can carry. */
const BUDGET = 4_000_000;

export function withoutContinuation(result: Result): Result {
  if (result.continuation === undefined) return result;
  const copy = { ...result };
  delete copy.continuation;
  return copy;
}

/** A function that stores a result in `results`, with its continuation and details while there is room for them. */
export function resultKeeper({
  design,
  results,
}: Pick<Experiment, 'design' | 'results'>): (key: string, result: Result) => void {
  const sizeOf = (result?: Result): number => result?.continuation?.length ?? 0;
  let used = listResults(results).reduce((sum, result) => sum + sizeOf(result), 0);
  const thinned = detailThinner(design);
  return (key, whole) => {
    const result = thinned(key, whole);
    used -= sizeOf(results[key]);
    results[key] = used + sizeOf(result) <= BUDGET ? result : withoutContinuation(result);
    used += sizeOf(results[key]);
  };
}
