import type { ThresholdResult } from '../experiment/result';
import type { Work } from './chain';

export type Root = Pick<ThresholdResult, 'outcome' | 'estimate'>;

const TOLERANCE = 1e-11;
/** An advantage smaller than this may be rounding error. */
export const NOISE = 1e-12;
/** The advantage must be clearly of each sign within this distance of a root. */
const SHARPNESS = 1e-4;

interface Sample {
  cost: number;
  value: number;
}

/** Where between `last` and `opposite` to look next, as a fraction of the way (Chandrupatla's rule). */
function nextFraction(last: Sample, opposite: Sample, dropped: Sample): number {
  const [a, b, c] = [last.value, opposite.value, dropped.value];
  const position = (last.cost - opposite.cost) / (dropped.cost - opposite.cost);
  const height = (a - b) / (c - b);
  if (!(height * height < position && (1 - height) * (1 - height) < 1 - position)) return 0.5;
  const span = (dropped.cost - last.cost) / (opposite.cost - last.cost);
  return (a / (b - a)) * (c / (b - c)) + span * (a / (c - a)) * (b / (c - b));
}

/** The cost between 0 and 1 at which the advantage of cooperators falls through 0. */
export function* findRoot(advantageAt: (cost: number) => Work<number>): Work<Root> {
  const samples: Sample[] = [];
  function* sample(cost: number): Work<Sample> {
    samples.push({ cost, value: yield* advantageAt(cost) });
    return samples[samples.length - 1];
  }

  let [last, opposite] = [yield* sample(0), yield* sample(1)];
  if (Math.max(Math.abs(last.value), Math.abs(opposite.value)) <= NOISE) return { outcome: 'flat', estimate: null };
  if (last.value <= NOISE) return { outcome: 'below', estimate: null };
  if (opposite.value >= -NOISE) return { outcome: 'above', estimate: null };

  for (let fraction = 0.5; last.value !== 0 && Math.abs(opposite.cost - last.cost) > 2 * TOLERANCE;) {
    const margin = TOLERANCE / Math.abs(opposite.cost - last.cost);
    const step = Math.min(1 - margin, Math.max(margin, fraction));
    const next = yield* sample(last.cost + step * (opposite.cost - last.cost));
    const sameSide = next.value > 0 === last.value > 0;
    const dropped = sameSide ? last : opposite;
    [last, opposite] = [next, sameSide ? opposite : last];
    fraction = nextFraction(last, opposite, dropped);
  }
  const root = (Math.abs(last.value) <= Math.abs(opposite.value) ? last : opposite).cost;

  // Under very strong selection the advantage can be 0 over a whole range of costs, and no one cost is the threshold.
  for (const side of [-1, 1]) {
    const isClear = ({ cost, value }: Sample): boolean => Math.abs(cost - root) <= SHARPNESS && -side * value > NOISE;
    if (samples.some(isClear) || isClear(yield* sample(root + 0.99 * side * SHARPNESS))) continue;
    return { outcome: 'flat', estimate: null };
  }
  return { outcome: 'found', estimate: root };
}
