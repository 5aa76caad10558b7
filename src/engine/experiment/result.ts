import { questionOf, type Result } from '../questions';
import type { Design } from './schema';

export { resultSchema, type Result } from '../questions';
export type { AbundanceResult } from '../questions/abundance/schema';
export type { FixationResult, FixationSide } from '../questions/fixation/schema';
export type { ThresholdResult } from '../questions/threshold/schema';
export { FLAGS, isConverged, MILD_FLAGS, originOf, type Flag } from './provenance';

/** By the key of their point. */
export type Results = Record<string, Result>;

/** Several times as fast as `Object.values` on a large table. */
export function listResults(results: Results): Result[] {
  return Object.keys(results).map((key) => results[key]);
}

/** Whether a result of this design's model needs no more work at the precision that the design now asks for. */
export function satisfies({ question, method }: Pick<Design, 'question' | 'method'>, result: Result): boolean {
  if (method.kind !== 'precision') return true;
  if (result.limit !== undefined) {
    if (result.limit < method.maxTrials) return false;
    // Only a wait for rare events ends with effort to spare for a smaller error bar.
    if (result.flags.some((flag) => flag !== 'rare-events')) return true;
  }
  const { precision } = questionOf(question);
  // The scatter between networks can keep a mean short of its goal, so what counts is the goal that it ran to.
  const ranTo = result.ensemble?.goals;
  if (ranTo) return precision.goals({ question, method }).every((goal, index) => (ranTo[index] ?? Infinity) <= goal);
  return result.kind === question.kind && precision.errorOf(result) <= precision.goalFor({ question, method }, result);
}
