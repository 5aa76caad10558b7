import { exp, log1p } from './portable';

/** ln(eˣ + eʸ). */
export function logSum(x: number, y: number): number {
  const [low, high] = [Math.min(x, y), Math.max(x, y)];
  return low < high - 40 || low === -Infinity ? high : high + log1p(exp(low - high));
}
