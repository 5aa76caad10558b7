import { keyOf } from './key';
import type { Values } from './parameters';
import type { Point } from './plan';

/** The reference band that a point is read against: nearest neighbours at c = ½, with its N, ω and μ. */
export function bandPoint({ n, omega, mu }: Values): Point {
  const values = { n, alpha: Infinity, beta: Infinity, omega, mu, cost: 0.5 };
  return { key: keyOf('death-birth', values), role: 'band', rule: 'death-birth', values };
}
