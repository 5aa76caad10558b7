// The root of a noisy, falling curve between two wings: readings whose sides are known.
import { pow, square } from '../math/portable';
import { dot, sum, Z95 } from '../math/statistics';

/** Log odds at a position. */
export interface Observed {
  at: number;
  value: number;
  variance: number;
}

export interface Interval {
  estimate: number;
  low: number;
  high: number;
}

export interface LocalRoot extends Interval {
  /** Of the log odds at the estimate. */
  error: number;
  /** Half the interval, before the wings cut it. */
  half: number;
  /** It rests on more than one reading, and little on those that lie off the estimate. */
  isCentred: boolean;
  /** Where a reading would centre it best. */
  next: number;
}

/** How far the slope from a reading to the root may be from that between the wings. */
const CURVATURE = 0.15;
const LEAST_CENTRING = 0.9;
/** In errors of their mean. */
const MOST_LAG = 1.8;
/** A reading limits the slope as if it were this many errors further from 0. */
const LENIENCE = 1.5;
/** A line this many times as steep as that between the wings is an accident of noise. */
const STEEPEST_HINGE = 6;
const HALVINGS = 30;

/** The root of two straight lines, from each wing to it, that fit the readings between the wings. */
function hingeOf(left: Observed, between: Observed[], right: Observed, weights: number[]): number | undefined {
  let [low, high] = [left.at, right.at];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    const residuals = between.map(({ at, value }) => {
      const wing = at < middle ? left : right;
      return value - (wing.value * (at - middle)) / (wing.at - middle);
    });
    if (dot(weights, residuals) > 0) low = middle;
    else high = middle;
  }
  const root = (low + high) / 2;
  const steepest = Math.max(...[left, right].map(({ at, value }) => value / (root - at)));
  return steepest * (right.at - left.at) < STEEPEST_HINGE * (left.value - right.value) ? root : undefined;
}

/** A curve that bends one way, or steepens in the middle, is no gentler at its root than from there to a reading. */
function gentlestSlope(readings: Observed[], [left, right]: Observed[], root: number, error: number): number {
  const slopeTo = ({ at, value, variance }: Observed, errors: number): number =>
    Math.max(0, Math.max(0, Math.sign(root - at) * value) + errors * Math.sqrt(variance + square(error))) /
    Math.abs(root - at);
  // One that flattens from further out to a wing is taken to go on flattening.
  const beyond = (wing: Observed): number => {
    const farness = ({ at }: Observed): number => (at - root) / (wing.at - root);
    const [outer] = readings.filter((reading) => farness(reading) >= 2).sort((a, b) => farness(a) - farness(b));
    const ratio = outer ? slopeTo(wing, 1) / slopeTo(outer, -0.5) : 1;
    return slopeTo(wing, 0) * (ratio < 1 ? pow(ratio, 1 / (farness(outer) - 1)) : 1);
  };
  // A wing that is close by says little of its side, so the readings behind it count too.
  const near = readings.filter(({ at }) => Math.abs(at - root) < 1.5 * Math.max(root - left.at, right.at - root));
  return Math.min(beyond(left), beyond(right), ...near.map((reading) => slopeTo(reading, LENIENCE)));
}

/** The readings between the wings place the root, and the gentlest slope turns their error into a 95% interval. */
export function localRoot(readings: Observed[], left: Observed, right: Observed): LocalRoot | undefined {
  const between = readings.filter(({ at }) => at > left.at && at < right.at);
  if (between.length === 0) return undefined;
  const slope = (left.value - right.value) / (right.at - left.at);
  const roots = between.map(({ at, value }) => at + value / slope);
  let weights = between.map(({ variance }) => 1 / variance);
  const mean = (values: number[]): number => dot(weights, values) / sum(weights);
  const centringAt = (root: number): number[] =>
    between.map(({ at, variance }) => variance / (variance + square(CURVATURE * slope * (at - root))));
  for (let pass = 0; pass < 3; pass++)
    weights = centringAt(mean(roots)).map((part, index) => part / between[index].variance);
  const estimate = hingeOf(left, between, right, weights) ?? mean(roots);
  if (!(estimate > left.at && estimate < right.at)) return undefined;
  const error = 1 / Math.sqrt(sum(weights));
  const gentlest = gentlestSlope(readings, [left, right], estimate, error);
  const half = (Z95 * error) / gentlest;
  const [low, high] = [Math.max(left.at, estimate - half), Math.min(right.at, estimate + half)];
  // A line to a wing beyond a bend is too steep, and the estimate then lags: the readings stay on one side of 0.
  const lag = mean(between.map(({ value }) => value));
  const lags = Math.abs(lag) > MOST_LAG * error;
  const ahead = mean(between.map(({ at }) => at)) + lag / gentlest;
  const next = lags ? Math.min((estimate + right.at) / 2, Math.max((left.at + estimate) / 2, ahead)) : estimate;
  const isCentred = between.length > 1 && !lags && mean(centringAt(estimate)) > LEAST_CENTRING;
  return { estimate, low, high, error, half, isCentred, next };
}
