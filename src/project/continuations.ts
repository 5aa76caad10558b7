import { listResults, type Result, type Results } from '../engine/experiment/result';

/** Continuations only save time, so an experiment keeps no more characters of them than a mail can carry. */
const BUDGET = 4_000_000;

export function withoutContinuation(result: Result): Result {
  if (result.continuation === undefined) return result;
  const copy = { ...result };
  delete copy.continuation;
  return copy;
}

/** A function that stores a result in `results`, with its continuation while there is room for it. */
export function resultKeeper(results: Results): (key: string, result: Result) => void {
  const sizeOf = (result?: Result): number => result?.continuation?.length ?? 0;
  let used = listResults(results).reduce((sum, result) => sum + sizeOf(result), 0);
  return (key, result) => {
    used -= sizeOf(results[key]);
    results[key] = used + sizeOf(result) <= BUDGET ? result : withoutContinuation(result);
    used += sizeOf(results[key]);
  };
}
