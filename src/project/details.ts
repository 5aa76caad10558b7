import { distinctKeysOf } from '../engine/experiment/plan';
import type { Result } from '../engine/experiment/result';
import type { Design } from '../engine/experiment/schema';

/** The characters that an experiment spends on each kind, so that its project can go by mail. */
const BUDGETS = { series: 3_000_000, correlation: 1_000_000, snapshots: 3_000_000 } as const;

/**
 * A function that leaves a result its series, correlation and snapshots only at evenly spaced points of a large sweep.
 * Which points these are follows from the design, not from the order in which they finish.
 */
export function detailThinner(design: Design): (key: string, result: Result) => Result {
  let places: Map<string, number> | undefined;
  return (key, result) => {
    if (result.kind !== 'evolve') return result;
    places ??= new Map(distinctKeysOf(design).map((one, place) => [one, place]));
    const thinned = { ...result };
    for (const field of ['series', 'correlation', 'snapshots'] as const) {
      const stride = Math.ceil((places.size * JSON.stringify(result[field] ?? '').length) / BUDGETS[field]);
      if ((places.get(key) ?? 0) % stride !== 0) delete thinned[field];
    }
    return thinned;
  };
}
