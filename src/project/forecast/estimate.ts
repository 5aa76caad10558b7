import type { Point } from '../../engine/experiment/plan';
import type { Results } from '../../engine/experiment/result';
import type { Design } from '../../engine/experiment/schema';
import { taskFor, type Networks, type Task } from '../../engine/experiment/task';
import { goldenPlace } from '../../engine/math/random';
import { seemsLimited } from '../../engine/tasks/effort';
import { partsAtOnce } from '../../engine/tasks/start';
import { secondsOf } from '../runner/estimate';
import { missingPoints } from '../status';

/** Time on one core: of all points, and of the slowest once it is shared between as many cores as it can use. */
export interface Times {
  seconds: number;
  longest: number;
}

interface Outline extends Times {
  /** The points still to run. */
  points: number;
  /** The effort limit will stop some of them short. */
  limited: boolean;
}

export interface Forecast extends Outline {
  /** A pilot on this computer has corrected the formulas. */
  isPiloted: boolean;
}

export interface Estimate extends Outline {
  /** Tasks for a pilot, drawn in proportion to their times. Any first few of them are spread evenly. */
  drawn: Task[];
}

// A few points at strong selection can take most of the time, so a small sample misleads.
const SAMPLED_POINTS = 1000;
const DRAWN_POINTS = 60;

const spreadEvenly = (count: number): number[] => Array.from({ length: count }, (_, index) => goldenPlace(index, 0.5));

/** By formula alone, for a computer of slowness 1. */
export function estimateOf(design: Design, networks: Networks, results: Results = {}): Estimate {
  return estimateFor(missingPoints({ design, results }), design, networks);
}

export function estimateFor(missing: Point[], design: Design, networks: Networks): Estimate {
  if (missing.length === 0) return { points: 0, seconds: 0, longest: 0, limited: false, drawn: [] };
  const sample =
    missing.length <= SAMPLED_POINTS
      ? missing
      : spreadEvenly(SAMPLED_POINTS).map((place) => missing[Math.floor(place * missing.length)]);
  let [total, longest] = [0, 0];
  const running = sample.map((point) => {
    const seconds = secondsOf(design, point, networks);
    if (seconds > longest) longest = Math.max(longest, seconds / partsAtOnce(taskFor(design, point, networks)));
    return (total += seconds);
  });
  const pointAt = (place: number): Point => sample[running.findIndex((sofar) => sofar >= place * total)];
  const drawn = spreadEvenly(DRAWN_POINTS).map((place) => taskFor(design, pointAt(place), networks));
  const seconds = (total * missing.length) / sample.length;
  return { points: missing.length, seconds, longest, limited: drawn.some(seemsLimited), drawn };
}

export function slowedBy<Given extends Times>(slowness: number, times: Given): Given {
  return { ...times, seconds: slowness * times.seconds, longest: slowness * times.longest };
}

export function secondsOn(workers: number, { seconds, longest }: Times): number {
  return Math.max(seconds / workers, longest);
}
