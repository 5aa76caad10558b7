import type { Result } from '../../engine/experiment/result';
import type { Design } from '../../engine/experiment/schema';
import { viewOf } from '../questions';

/**
 * The design that asks for half the largest error reached. Results often overshoot their goal, so halving the goal
 * itself could ask for nothing. Undefined where more work would not help.
 */
export function sharpened(design: Design, results: Result[]): Design | undefined {
  const { question, method } = design;
  if (method.kind !== 'precision') return undefined;
  const { errorOf, aimAt } = viewOf(design).sharpening;
  const largest = results.reduce(
    (most, result) => (result.limit === undefined ? Math.max(most, errorOf(result)) : most),
    0,
  );
  if (largest === 0) return undefined;
  const goal = Number((largest / 2).toPrecision(2));
  return { ...design, ...aimAt(goal, method, question) };
}
