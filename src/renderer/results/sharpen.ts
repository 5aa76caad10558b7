import type { Result } from '../../engine/experiment/result';
import type { Design } from '../../engine/experiment/schema';

/** The number that a design's goal of precision is held against. */
function errorOf(result: Result): number {
  if (result.kind === 'abundance') return result.standardError;
  if (result.kind === 'threshold') return (result.high ?? 0) - (result.low ?? 0);
  return Math.max(result.cooperator.standardError, result.defector.standardError);
}

/**
 * The design that asks for half the largest error reached. Results often overshoot their goal, so halving the goal
 * itself could ask for nothing. Undefined where more work would not help.
 */
export function sharpened(design: Design, results: Result[]): Design | undefined {
  const { question, method } = design;
  if (method.kind !== 'precision') return undefined;
  const largest = results.reduce(
    (most, result) => (result.limit === undefined ? Math.max(most, errorOf(result)) : most),
    0,
  );
  if (largest === 0) return undefined;
  const goal = Number((largest / 2).toPrecision(2));
  if (question.kind === 'threshold') return { ...design, question: { ...question, width: goal } };
  return { ...design, method: { ...method, standardError: goal } };
}
