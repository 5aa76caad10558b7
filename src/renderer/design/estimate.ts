import type { Results } from '../../engine/experiment/result';
import type { Design } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import { secondsOf } from '../../project/runner/estimate';
import { missingPoints } from '../../project/status';

export interface Estimate {
  /** The points still to run. */
  points: number;
  /** Their time on one core, and that of the slowest. */
  seconds: number;
  longest: number;
}

// A few points at strong selection can take most of the time, so a small sample misleads.
const SAMPLED_POINTS = 1000;
// Steps of the golden ratio cannot fall in with the period of a sweep, as an even stride could.
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export function estimateOf(design: Design, networks: Networks, results: Results = {}): Estimate {
  const missing = missingPoints({ design, results });
  const sample =
    missing.length <= SAMPLED_POINTS
      ? missing
      : Array.from(
          { length: SAMPLED_POINTS },
          (_, index) => missing[Math.floor(((index * GOLDEN) % 1) * missing.length)],
        );
  const times = sample.map((point) => secondsOf(design, point, networks));
  const mean = times.reduce((sum, seconds) => sum + seconds, 0) / Math.max(1, times.length);
  return { points: missing.length, seconds: mean * missing.length, longest: Math.max(0, ...times) };
}

/** Cores share out points, but not the work of one point. */
export function secondsOn(workers: number, { seconds, longest }: Estimate): number {
  return Math.max(seconds / workers, longest);
}
