// The threshold of an ensemble is the mean of its networks' own thresholds.
import type { Pool } from '../../ensemble/pool';
import { Z95 } from '../../math/statistics';
import type { ThresholdQuestion, ThresholdResult } from './schema';

type Crossings = NonNullable<ThresholdResult['crossings']>;

/** The first spans those of all networks. Any others are those of the network that saw most. */
function joinedCrossings(sofar: Crossings, next: Crossings): Crossings {
  if (sofar.length === 0 || next.length === 0) return sofar.length > 0 ? sofar : next;
  const first = { ...sofar[0], low: Math.min(sofar[0].low, next[0].low), high: Math.max(sofar[0].high, next[0].high) };
  return [first, ...(next.length > sofar.length ? next : sofar).slice(1)];
}

function agree(sofar: ThresholdResult, next: ThresholdResult): boolean {
  const [one, other] = [sofar, next].map(({ crossings }) => crossings?.[0]?.direction);
  return sofar.outcome === next.outcome && (next.outcome !== 'found' || one === other);
}

export const pool: Pool<ThresholdQuestion, ThresholdResult> = {
  readings: ({ estimate, low, high }) => [
    estimate === null ? undefined : { value: estimate, error: (high! - low!) / (2 * Z95) },
  ],
  join(sofar, next) {
    // A search that stopped early says nothing of how its network differs, and has a flag of its own.
    const differs = !agree(sofar, next) && [sofar, next].every(({ outcome }) => outcome !== 'unresolved');
    return {
      ...sofar,
      outcome: agree(sofar, next) ? sofar.outcome : 'unresolved',
      flags: differs ? ['networks-differ'] : sofar.flags,
      ...(next.crossings && { crossings: joinedCrossings(sofar.crossings ?? [], next.crossings) }),
      ...(next.undecided && {
        undecided: [...new Set([...(sofar.undecided ?? []), ...next.undecided])].sort((a, b) => a - b),
      }),
      ...(next.controlled && { controlled: true }),
    };
  },
  finish(joined, [mean], { question: { from = 0, to = 1 } }) {
    // A mean of only those networks that have a threshold would be biased away from the end that the others lie beyond.
    if (joined.outcome !== 'found' || !mean) {
      const unseen = joined.outcome === 'unresolved' && joined.crossings && { crossings: [] };
      return { ...joined, estimate: null, low: null, high: null, ...unseen };
    }
    const reach = Z95 * mean.error;
    const [low, high] = [Math.max(from, mean.value - reach), Math.min(to, mean.value + reach)];
    return { ...joined, estimate: mean.value, low, high };
  },
  sentences: () => [
    'The threshold is thus the mean of the networks’ own thresholds, not the threshold of their mean curve, and is given only where every network had one.',
  ],
};
