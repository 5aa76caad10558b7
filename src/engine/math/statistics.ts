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
