// The mean of one quantity over the networks of an ensemble, from running sums.
import { square } from '../math/portable';
import { studentFactorOfMean } from '../math/statistics';
import { ROUNDING_ERROR } from '../sampling/running-estimate';

/** What one network gave, with its own standard error. */
export interface Reading {
  value: number;
  error: number;
  /** 1 unless told. */
  weight?: number;
}

/** With w a weight, and d a value less the first, so that a small scatter is not lost in rounding. */
export interface Sums {
  count: number;
  first: number;
  /** Σ w and Σ wd. */
  plain: [number, number];
  /** Σ w², Σ w²d and Σ w²d². */
  squared: [number, number, number];
  /** Σ (w · error)². */
  sampling: number;
  /** The extremes of d. */
  least: number;
  most: number;
}

export interface Mean {
  value: number;
  /** Widened, so that 1.96 of it make a 95% interval. */
  error: number;
}

export function noSums(): Sums {
  return { count: 0, first: 0, plain: [0, 0], squared: [0, 0, 0], sampling: 0, least: 0, most: 0 };
}

export function addReading(sums: Sums, { value, error, weight = 1 }: Reading): void {
  sums.count++;
  if (weight === 0) return;
  if (sums.plain[0] === 0) sums.first = value;
  const gap = value - sums.first;
  sums.plain[0] += weight;
  sums.plain[1] += weight * gap;
  sums.squared[0] += square(weight);
  sums.squared[1] += square(weight) * gap;
  sums.squared[2] += square(weight * gap);
  sums.sampling += square(weight * error);
  sums.least = Math.min(sums.least, gap);
  sums.most = Math.max(sums.most, gap);
}

/** Student's t assumes normal values. With 1 + this/M more, the interval also covers values as skewed as exponential ones. */
export const SKEW_ALLOWANCE = 2;

export function wideningFor(networks: number): number {
  return studentFactorOfMean(networks) * (1 + SKEW_ALLOWANCE / networks);
}

/** Variances of the mean: as the scatter of the readings shows it, by their own errors, and from the furthest alone. */
function variancesOf(sums: Sums): Record<'seen' | 'sampling' | 'furthest', number> {
  const { count, plain, squared, least, most } = sums;
  const centre = plain[1] / plain[0];
  const squares = Math.max(0, squared[2] - 2 * centre * squared[1] + square(centre) * squared[0]);
  return {
    seen: (squares * count) / (count - 1) / square(plain[0]),
    sampling: sums.sampling / square(plain[0]),
    furthest: square(Math.max(centre - least, most - centre) / count),
  };
}

/**
 * The scatter holds the sampling errors too, but a few readings can lie close by chance, so those errors are its floor.
 * Networks with hubs give skewed values, and a sample that lacks the extreme ones looks too sure: allow for one more.
 * `discount` takes that many times the sampling variance out, to leave what no longer sampling could remove.
 */
export function meanOf(sums: Sums, discount = 0): Mean | undefined {
  if (sums.plain[0] === 0) return undefined;
  const { seen, sampling, furthest } = variancesOf(sums);
  const kept = seen > 0 ? Math.max(0, 1 - (discount * sampling) / seen) : 0;
  const scattered = wideningFor(sums.count) * Math.sqrt(kept * (seen + furthest));
  return {
    value: sums.first + sums.plain[1] / sums.plain[0],
    error: Math.max(scattered, discount > 0 ? 0 : Math.sqrt(sampling), ROUNDING_ERROR),
  };
}

/** The same mean with the error of one network's sampling, on average. */
export function typicalMember(sums: Sums): Mean | undefined {
  const mean = meanOf(sums);
  return mean && { ...mean, error: Math.max(ROUNDING_ERROR, Math.sqrt(sums.count * variancesOf(sums).sampling)) };
}

/** The standard deviation between the networks themselves, without what sampling adds. */
export function scatterOf(sums: Sums): number {
  const { seen, sampling } = variancesOf(sums);
  return Math.sqrt(sums.count * Math.max(0, seen - sampling));
}
