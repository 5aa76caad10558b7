import { clique } from './edge-set';
import { evenDegreeProblem, networkOfN } from './network-traits';
import type { Draws, Generator, Pairs, Recipe } from './structure';

const NOUN = 'scale-free network';

/** Barabási and Albert, grown from a clique of k + 1 sites so that the mean degree is exactly k. */
function edges({ size, degree }: Recipe, { pick }: Draws): Pairs {
  const { from, to } = clique(degree + 1);
  for (let site = degree + 1; site < size; site++) {
    const chosen = new Set<number>();
    // A random end of a random edge is a site drawn in proportion to its degree.
    while (2 * chosen.size < degree) chosen.add((pick(2) ? from : to)[pick(from.length)]);
    for (const other of chosen) {
      from.push(other);
      to.push(site);
    }
  }
  return { from, to };
}

export const scaleFree: Generator = {
  label: 'Scale-free network',
  description: 'A few hubs, many small sites.',
  noun: NOUN,
  ...networkOfN('scale-free'),
  parameters: ['degree'],
  isRandom: true,
  meanDegree: ({ degree }) => degree,
  problem: (recipe) => evenDegreeProblem(NOUN, recipe),
  edges,
  layout: () => 'forces',
};
