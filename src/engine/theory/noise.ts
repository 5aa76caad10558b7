import type { Theory } from './theory';

/** The solvers stop at 10⁻¹¹, and the least true threshold, 1/N, is far above this. */
const NOISE = 1e-9;

/** For what is shown: a cost that is 0 but for rounding, as the threshold of a star is, becomes 0. */
export function withoutRounding<Cost extends number | null>(cost: Cost): Cost | 0 {
  return cost !== null && Math.abs(cost) < NOISE ? 0 : cost;
}

/** A search that closes in on a threshold of exactly 0 ends with an interval of a few 10⁻⁹, which is rounding too. */
const SEARCH_NOISE = 1e-7;

type Costs = Record<'estimate' | 'low' | 'high', number | null>;

export function measuredWithoutRounding({ estimate, low, high }: Costs): Costs {
  const isZero = low !== null && high !== null && low <= 0 && high >= 0 && high - low < SEARCH_NOISE;
  if (isZero) return { estimate: 0, low: 0, high: 0 };
  return { estimate: withoutRounding(estimate), low: withoutRounding(low), high: withoutRounding(high) };
}

export function withoutNoise(theory: Readonly<Theory>): Readonly<Theory> {
  const noisy = Object.entries(theory).filter(([name, value]) => name !== 'slope' && withoutRounding(value) === 0);
  return noisy.length === 0 ? theory : { ...theory, ...Object.fromEntries(noisy.map(([name]) => [name, 0])) };
}
