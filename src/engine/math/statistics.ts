import { square } from './portable';

/** The normal quantile of a two-sided 95% interval. */
export const Z95 = 1.959963984540054;

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((total, value, index) => total + value * b[index], 0);
}

export function centred(values: readonly number[]): number[] {
  const centre = mean(values);
  return values.map((value) => value - centre);
}

/** Student's 97.5% quantile over the normal one, by the Cornish–Fisher series; within 1% from 3 degrees of freedom. */
export function studentFactor(freedom: number): number {
  const z2 = square(Z95);
  const terms = [
    (z2 + 1) / 4,
    (5 * z2 * z2 + 16 * z2 + 3) / 96,
    (3 * z2 * z2 * z2 + 19 * z2 * z2 + 17 * z2 - 15) / 384,
  ];
  return 1 + terms.reduceRight((inner, term) => (inner + term) / freedom, 0);
}

/** Student's 97.5% quantiles at 1 to 4 degrees of freedom, where the series falls short. */
const FIRST_QUANTILES = [12.7062, 4.3027, 3.1824, 2.7764];

/** The same for the mean of this many values, right from two on. */
export function studentFactorOfMean(count: number): number {
  const freedom = count - 1;
  return freedom <= FIRST_QUANTILES.length ? FIRST_QUANTILES[freedom - 1] / Z95 : studentFactor(freedom);
}

/** Running sums for a mean and its standard error (Welford). */
export interface Tally {
  count: number;
  mean: number;
  squares: number;
}

export function emptyTally(): Tally {
  return { count: 0, mean: 0, squares: 0 };
}

export function addTo(tally: Tally, value: number): void {
  const step = value - tally.mean;
  tally.mean += step / ++tally.count;
  tally.squares += step * (value - tally.mean);
}

export function standardErrorOf({ count, squares }: Tally): number {
  return Math.sqrt(squares / (count - 1) / count);
}

/** Among this many samples, chance all but never gives one of them this part of the variance; a rare event does. */
const MANY_SAMPLES = 50;
const MOST_FROM_ONE = 0.5;

/** Whether one of the `extremes` makes most of the scatter. */
export function restsOnFew({ count, mean, squares }: Tally, extremes: number[]): boolean {
  return count >= MANY_SAMPLES && extremes.some((sample) => square(sample - mean) > MOST_FROM_ONE * squares);
}

/** Wilson's 95% interval for a chance, from the part of `count` tries in which it happened. */
export function wilsonInterval(part: number, count: number): [low: number, high: number] {
  const added = square(Z95) / count;
  const half = Math.sqrt(added * (part * (1 - part) + added / 4));
  const end = (side: number): number => (part + added / 2 + side * half) / (1 + added);
  return [part > 0 ? end(-1) : 0, part < 1 ? end(1) : 1];
}
