import type { Theory } from './theory';

/** The solvers stop at 10⁻¹¹, and the least true threshold, 1/N, is far above this. */
const NOISE = 1e-10;

/** For what is shown: a threshold that is 0 but for rounding, as on a star, becomes 0. */
export function withoutNoise(theory: Readonly<Theory>): Readonly<Theory> {
  const noisy = Object.entries(theory).filter(([name, value]) => name !== 'slope' && Math.abs(value) < NOISE);
  return noisy.length === 0 ? theory : { ...theory, ...Object.fromEntries(noisy.map(([name]) => [name, 0])) };
}
