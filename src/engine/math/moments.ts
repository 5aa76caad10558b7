import { studentFactorOfMean } from './statistics';

/** Running means and sums of squared deviations of several quantities that are observed together. */
export interface Moments {
  count: number;
  means: number[];
  /** Empty after one observation. */
  squares: number[];
}

export function noMoments(): Moments {
  return { count: 0, means: [], squares: [] };
}

export function observed(values: number[]): Moments {
  return { count: 1, means: values, squares: [] };
}

/** Chan's update. Equal observations keep a scatter of exactly 0. */
export function merge(into: Moments, { count, means, squares }: Moments): void {
  if (count === 0) return;
  const total = into.count + count;
  const [part, weight] = [count / total, (into.count * count) / total];
  for (let index = 0; index < means.length; index++) {
    const step = means[index] - (into.means[index] ??= 0);
    into.means[index] += step * part;
    into.squares[index] = (into.squares[index] ?? 0) + (squares.length > 0 ? squares[index] : 0) + step * step * weight;
  }
  into.count = total;
}

/** The standard errors of the means, widened by Student's factor so that 1.96 of them cover 95%; 0 after one observation. */
export function errorsOf({ count, means, squares }: Moments): number[] {
  if (count < 2) return means.map(() => 0);
  const factor = studentFactorOfMean(count);
  return squares.map((sum) => factor * Math.sqrt(sum / (count - 1) / count));
}
