import { ringLattice } from './edge-set';
import { circleIfSmall, evenDegreeProblem, networkOfN } from './network-traits';
import type { Draws, Generator, Pairs, Recipe } from './structure';

const NOUN = 'small-world network';

/** Watts and Strogatz: one end of each edge of a ring lattice moves with the given chance. */
function edges({ size, degree, rewiring }: Recipe, { pick, random }: Draws): Pairs {
  const set = ringLattice(size, degree);
  set.from.forEach((site, edge) => {
    if (random() >= rewiring || set.degree(site) === size - 1) return;
    let other = pick(size);
    while (!set.canJoin(site, other)) other = pick(size);
    set.join(site, other, edge);
  });
  return set;
}

export const smallWorld: Generator = {
  label: 'Small-world network',
  description: 'A ring with some edges moved at random.',
  noun: NOUN,
  ...networkOfN('small-world'),
  parameters: ['degree', 'rewiring'],
  isRandom: true,
  meanDegree: ({ degree }) => degree,
  problem: (recipe) => evenDegreeProblem(NOUN, recipe),
  edges,
  layout: circleIfSmall,
};
