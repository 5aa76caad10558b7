import type { Chain, Work } from './chain';
import { rowTimes } from './jumps';

/** The relative error that is proved for every state. */
const ACCURACY = 1e-9;
const ROUNDING = 4e-16;
/** Counts below this are as good as 0. */
const FLOOR = 1e-290;
const KRYLOV_STEPS = 80;

/** Sweeps left. It is shared by all the solves of one chain, and counted rather than timed so that runs repeat. */
export interface Budget {
  sweeps: number;
}

/** One Gauss–Seidel pass up and one down for y = source + Pᵀy, in place. */
function sweep(arrivals: Chain, y: Float64Array, source: Float64Array, budget: Budget): Float64Array {
  for (let state = 0; state < y.length; state++) y[state] = source[state] + rowTimes(arrivals, state, y);
  for (let state = y.length - 1; state >= 0; state--) y[state] = source[state] + rowTimes(arrivals, state, y);
  budget.sweeps--;
  return y;
}

/** The largest residual, relative to `scale`. */
function misfit(arrivals: Chain, y: Float64Array, source: Float64Array, scale: Float64Array): number {
  let worst = 0;
  for (let state = 0; state < y.length; state++) {
    const residual = source[state] + rowTimes(arrivals, state, y) - y[state];
    worst = Math.max(worst, Math.abs(residual) / (scale[state] + FLOOR));
  }
  return worst;
}

/** Sets `to` to `from` + factor · `to`. */
function scaleAndAdd(to: Float64Array, factor: number, from: Float64Array): void {
  for (let i = 0; i < to.length; i++) to[i] = from[i] + factor * to[i];
}

export function dot(u: Float64Array, v: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i];
  return sum;
}

export function addMultiple(to: Float64Array, factor: number, from: Float64Array): void {
  for (let i = 0; i < to.length; i++) to[i] += factor * from[i];
}

/**
 * Moves y toward the fixed point of `sweep` by BiCGSTAB, until the residual has shrunk by `gain`. It solves for the
 * relative change of each entry, so that rare states gain as many digits as common ones.
 */
function* accelerate(arrivals: Chain, y: Float64Array, source: Float64Array, gain: number, budget: Budget): Work<void> {
  const [none, work, change, image, second] = [0, 1, 2, 3, 4].map(() => new Float64Array(y.length));
  const scale = y.map((value) => value + FLOOR);
  const apply = (vector: Float64Array, out: Float64Array): void => {
    for (let i = 0; i < y.length; i++) work[i] = vector[i] * scale[i];
    sweep(arrivals, work, none, budget);
    for (let i = 0; i < y.length; i++) out[i] = vector[i] - work[i] / scale[i];
  };
  const residual = sweep(arrivals, y.slice(), source, budget).map((value, i) => (value - y[i]) / scale[i]);
  const [shadow, direction] = [residual.slice(), residual.slice()];
  let overlap = dot(shadow, residual);
  const goal = overlap * gain * gain;
  for (let step = 0; step < KRYLOV_STEPS && dot(residual, residual) > goal; step++) {
    apply(direction, image);
    const alpha = overlap / dot(shadow, image);
    if (!Number.isFinite(alpha)) break;
    addMultiple(change, alpha, direction);
    addMultiple(residual, -alpha, image);
    apply(residual, second);
    const omega = dot(second, residual) / dot(second, second);
    if (!Number.isFinite(omega)) break;
    addMultiple(change, omega, residual);
    addMultiple(residual, -omega, second);
    const next = dot(shadow, residual);
    addMultiple(direction, -omega, image);
    scaleAndAdd(direction, (next / overlap) * (alpha / omega), residual);
    overlap = next;
    yield;
  }
  // A step that overshoots must not make a count negative.
  for (let i = 0; i < y.length; i++) y[i] *= Math.max(0.01, 1 + change[i]);
}

/** Improves y until no residual is above `goal` times `scale`. False if the budget runs out first. */
function* converge(
  arrivals: Chain,
  { y, source, scale, goal }: { y: Float64Array; source: Float64Array; scale: Float64Array; goal: number },
  budget: Budget,
): Work<boolean> {
  for (let sweeps = 10; budget.sweeps > 0; sweeps = 2) {
    for (let done = 0; done < sweeps; done++) {
      sweep(arrivals, y, source, budget);
      yield;
    }
    const worst = misfit(arrivals, y, source, scale);
    if (worst <= goal) return true;
    if (Number.isNaN(worst)) return false;
    yield* accelerate(arrivals, y, source, Math.max(1e-8, (0.1 * goal) / worst), budget);
  }
  return false;
}

/**
 * The mean number of visits y to each state, from y = source + Pᵀy, with a proof of its accuracy: if (I − Pᵀ)z ≥ y/2
 * and no residual is above εy, then no error is above 2εz, because (I − Pᵀ)⁻¹ has no negative entry. Undefined if that
 * proof is out of reach.
 */
export function* visitsFrom(arrivals: Chain, source: Float64Array, budget: Budget): Work<Float64Array | undefined> {
  const y = source.slice();
  if (!(yield* converge(arrivals, { y, source, scale: y, goal: 2e-14 }, budget))) return undefined;
  const z = y.slice();
  if (!(yield* converge(arrivals, { y: z, source: y, scale: y, goal: 0.45 }, budget))) return undefined;
  const amplification = 2 * z.reduce((most, value, state) => Math.max(most, value / (y[state] + FLOOR)), 1);
  const goal = ACCURACY / amplification - ROUNDING;
  if (goal < ROUNDING) return undefined;
  if (misfit(arrivals, y, source, y) <= goal) return y;
  return (yield* converge(arrivals, { y, source, scale: y, goal }, budget)) ? y : undefined;
}
