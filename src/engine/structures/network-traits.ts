// What the generators of networks have in common.
import type { Generator, Recipe } from './structure';

/** For a network of N sites, which the methods text calls "a … network". */
export function networkOfN(adjective: string): Pick<Generator, 'extent' | 'sites' | 'place'> {
  return {
    extent: 'n',
    sites: (n) => n,
    place: (seed) => `the N sites of a ${adjective} network (generator seed ${seed})`,
  };
}

export function evenDegreeProblem(noun: string, { degree }: Pick<Recipe, 'degree'>): string | undefined {
  return degree % 2 === 0 ? undefined : `A ${noun} needs an even mean degree. Try ${degree - 1} or ${degree + 1}.`;
}

/** More sites than this hide each other's edges on a circle. */
const MOST_ON_A_CIRCLE = 150;

export const circleIfSmall: Generator['layout'] = ({ size }) => (size <= MOST_ON_A_CIRCLE ? 'circle' : 'forces');
