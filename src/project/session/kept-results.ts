import { sharesResults } from '../../engine/experiment/compare';
import { distinctKeysOf } from '../../engine/experiment/plan';
import type { Results } from '../../engine/experiment/result';
import type { Design } from '../../engine/experiment/schema';
import type { Experiment } from '../project';

/** The results of an experiment that hold under another design: those of the points that both have. */
export function keptResults({ design, results }: Pick<Experiment, 'design' | 'results'>, next: Design): Results {
  const kept: Results = {};
  if (!sharesResults(design, next)) return kept;
  for (const key of distinctKeysOf(next)) if (key in results) kept[key] = results[key];
  return kept;
}
