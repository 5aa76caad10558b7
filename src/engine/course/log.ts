// What one run notes as it goes. Every list of counts is by strategy.
import { observed } from '../math/moments';
import type { Totals } from './totals';

/** The steps of a run, and those at whose ends its shares are averaged. */
export interface Window {
  steps: number;
  measured: number;
}

export interface Log {
  /** The last step noted. */
  step: number;
  /** Counts summed over the measured steps, and over their second half less their first. */
  sums: number[];
  rises: number[];
  series: number[];
  present: boolean[];
  fewestAtStart: number;
  fewest: number;
}

/** How many of the steps `from` to `to` lie in `first` to `last`, ends included. */
function overlap(from: number, to: number, first: number, last: number): number {
  return Math.max(0, Math.min(to, last) - Math.max(from, first) + 1);
}

/** `possible` marks strategies that count as present even if this run lacks them. */
export function openLog(counts: number[], possible: (strategy: number) => boolean): Log {
  const present = counts.map((count, strategy) => count > 0 || possible(strategy));
  const fewest = Math.min(...counts.filter((_, strategy) => present[strategy]));
  const zeros = (): number[] => counts.map(() => 0);
  return { step: -1, sums: zeros(), rises: zeros(), series: [], present, fewestAtStart: fewest, fewest };
}

/** The counts held after every step since the last noted, up to `step`. `kept` lists the steps of the series. */
export function note(log: Log, counts: number[], step: number, { steps, measured }: Window, kept: number[]): void {
  const [from, first, half] = [log.step + 1, steps - measured + 1, measured >> 1];
  const inWindow = overlap(from, step, first, steps);
  const rising = overlap(from, step, steps - half + 1, steps) - overlap(from, step, first, first + half - 1);
  for (let strategy = 0; strategy < counts.length; strategy++) {
    log.sums[strategy] += inWindow * counts[strategy];
    log.rises[strategy] += rising * counts[strategy];
    if (log.present[strategy]) log.fewest = Math.min(log.fewest, counts[strategy]);
  }
  for (let next = log.series.length / counts.length; next < kept.length && kept[next] <= step; next++)
    for (const count of counts) log.series.push(count);
  log.step = step;
}

/** Of a finished run among `size` sites. */
export function logged(
  log: Log,
  { measured }: Window,
  size: number,
): Pick<Totals, 'shares' | 'drifts' | 'least' | 'greatest' | 'present' | 'series' | 'fewestAtStart' | 'fewest'> {
  const shares = log.sums.map((total) => total / (measured * size));
  return {
    shares: observed(shares),
    drifts: observed(log.rises.map((rise) => rise / (Math.max(1, measured >> 1) * size))),
    least: shares,
    greatest: shares,
    present: log.present.map(Number),
    series: observed(log.series.map((count) => count / size)),
    fewestAtStart: log.fewestAtStart,
    fewest: log.fewest,
  };
}
