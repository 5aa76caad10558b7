import { ringLattice } from './edge-set';
import { networkOfN } from './network-traits';
import type { Draws, Generator, Pairs, Recipe } from './structure';

const SWAPS_PER_EDGE = 10;

/** Swapping the ends of two edges keeps every degree, and repeating it tends to the uniform regular network. */
function edges({ size, degree }: Recipe, { pick }: Draws): Pairs {
  const set = ringLattice(size, degree);
  // The only connected network of degree 2 is the cycle.
  if (degree === 2) return set;
  const { from, to } = set;
  for (let swap = 0; swap < SWAPS_PER_EDGE * from.length; swap++) {
    const first = pick(from.length);
    const second = pick(from.length);
    const [a, b] = [from[first], to[first]];
    const [c, d] = pick(2) ? [from[second], to[second]] : [to[second], from[second]];
    if (!set.canJoin(a, c) || !set.canJoin(b, d)) continue;
    set.join(a, c, first);
    set.join(b, d, second);
  }
  return set;
}

export const randomRegular: Generator = {
  label: 'Random regular network',
  description: 'Every site has k random neighbours.',
  noun: 'random regular network',
  ...networkOfN('random regular'),
  parameters: ['degree'],
  isRandom: true,
  meanDegree: ({ degree }) => degree,
  problem: ({ size, degree }) =>
    (size * degree) % 2 === 0
      ? undefined
      : `No network of ${size} sites gives each ${degree} neighbours: one of the two numbers must be even.`,
  edges,
  layout: () => 'forces',
};
