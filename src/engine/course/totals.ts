// What many runs gave. Each list is by strategy.
import { merge, noMoments, type Moments } from '../math/moments';

export interface Totals {
  /** Over the measured steps. Its count is that of the runs. */
  shares: Moments;
  /** The share in the second half of those steps, less that in the first. */
  drifts: Moments;
  /** The least and the greatest of `shares`. */
  least: number[];
  greatest: number[];
  /** The runs after whose last step it was absent. */
  extinct: number[];
  /** The runs that began with it, could have drawn it, or could gain it by mutation. */
  present: number[];
  /** By kept step, then by strategy. */
  series: Moments;
  /** By distance, over the runs that ended with several strategies. */
  correlation: Moments;
  /** Of the very first run. */
  snapshots: string[];
  trials: number;
  /** The runs that ended early, as nothing could change any more. */
  frozen: number;
  /** The fewest players that a strategy which was present had in any run: at its start, and after any step. */
  fewestAtStart: number;
  fewest: number;
  /** Chance played no part, so that every run would be this one. */
  deterministic: boolean;
}

export function noTotals(): Totals {
  return {
    shares: noMoments(),
    drifts: noMoments(),
    least: [],
    greatest: [],
    extinct: [],
    present: [],
    series: noMoments(),
    correlation: noMoments(),
    snapshots: [],
    trials: 0,
    frozen: 0,
    fewestAtStart: Number.MAX_SAFE_INTEGER,
    fewest: Number.MAX_SAFE_INTEGER,
    deterministic: false,
  };
}

const add = (a: number, b: number): number => a + b;

/** A deterministic run counts once. */
export function addTotals(into: Totals, more: Totals): void {
  if (into.deterministic) return;
  for (const field of ['shares', 'drifts', 'series', 'correlation'] as const) merge(into[field], more[field]);
  for (const [field, join] of [
    ['least', Math.min],
    ['greatest', Math.max],
    ['extinct', add],
    ['present', add],
  ] as const) {
    into[field] = more[field].map((value, at) => (at < into[field].length ? join(into[field][at], value) : value));
  }
  into.snapshots.push(...more.snapshots);
  into.trials += more.trials;
  into.frozen += more.frozen;
  into.fewestAtStart = Math.min(into.fewestAtStart, more.fewestAtStart);
  into.fewest = Math.min(into.fewest, more.fewest);
  into.deterministic = more.deterministic;
}
