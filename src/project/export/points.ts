import { pointsOf, type Point } from '../../engine/experiment/plan';
import { isConverged, MILD_FLAGS, type Flag, type Result } from '../../engine/experiment/result';
import type { Experiment } from '../project';

export interface PointRow extends Point {
  result?: Result;
  /** Why its task was given up. */
  failure?: string;
}

/** Every point of an experiment in the order of its plan, whether or not it has run. */
export function pointRows({ design, results, failures }: Experiment): PointRow[] {
  return Array.from(pointsOf(design), (point) =>
    Object.assign(point, { result: results[point.key], failure: failures[point.key] }),
  );
}

export function resultAs<Kind extends Result['kind']>(
  kind: Kind,
  { result }: Pick<PointRow, 'result'>,
): Extract<Result, { kind: Kind }> | undefined {
  return result?.kind === kind ? (result as Extract<Result, { kind: Kind }>) : undefined;
}

/** A result's flags in two or three words; empty if it has none. */
export function warningOf(flags: Flag[]): string {
  if (flags.length === 0) return '';
  if (!isConverged({ flags })) return 'not converged';
  return flags.map((flag) => MILD_FLAGS[flag]).join(', ');
}
