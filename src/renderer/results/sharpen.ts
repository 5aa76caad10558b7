import type { Result } from '../../engine/experiment/result';
import type { Design } from '../../engine/experiment/schema';
import { questionOf } from '../../engine/questions';

/**
 * The design that asks for half the largest error reached. Results often overshoot their goal, so halving the goal
 * itself could ask for nothing. Undefined where more work would not help.
 */
export function sharpened(design: Design, results: Result[]): Design | undefined {
  const { question, method } = design;
  if (method.kind !== 'precision') return undefined;
  const { errorOf, withGoal } = questionOf(question).precision;
  const largest = results.reduce(
    (most, result) =>
      result.limit === undefined && !result.flags.includes('few-networks') ? Math.max(most, errorOf(result)) : most,
    0,
  );
  if (largest === 0) return undefined;
  const goal = Number((largest / 2).toPrecision(2));
  if (withGoal) return { ...design, question: withGoal(question, goal) };
  return { ...design, method: { ...method, standardError: goal } };
}
