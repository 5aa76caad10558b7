import type { Theory } from './theory';

/** The solvers stop at 10⁻¹¹, and the least true threshold, 1/N, is far above this. */
const NOISE = 1e-9;

/** For what is shown: a cost that is 0 but for rounding, as the threshold of a star is, becomes 0. */
export function withoutRounding<Cost extends number | null>(cost: Cost): Cost | 0 {
  return cost !== null && Math.abs(cost) < NOISE ? 0 : cost;
}

export function withoutNoise(theory: Readonly<Theory>): Readonly<Theory> {
  const noisy = Object.entries(theory).filter(([name, value]) => name !== 'slope' && withoutRounding(value) === 0);
  return noisy.length === 0 ? theory : { ...theory, ...Object.fromEntries(noisy.map(([name]) => [name, 0])) };
}
