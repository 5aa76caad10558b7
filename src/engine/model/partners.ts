import type { Population } from './model';
import { graphOf, latticeWeights, type Weights } from './weights';

/** What payoffs depend on in the raw interaction weights. */
export interface Partners {
  /** The least and the greatest sum of one site's weights. */
  strengths: [number, number];
  /** The numbers of partners that occur, rising. */
  degrees: number[];
  equalWeights: boolean;
}

const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * Math.max(a, b);

function partnersIn(weights: Weights): Partners {
  if (weights.kind === 'lattice') {
    const given = weights.byOffset.filter((weight) => weight > 0);
    const equalWeights = given.every((weight) => isSame(weight, given[0]));
    return { strengths: [weights.strength, weights.strength], degrees: [given.length], equalWeights };
  }
  const { starts, strength } = weights;
  const degrees = new Set<number>();
  const first = weights.weights[0] * strength[0];
  let [least, most, equalWeights] = [Infinity, 0, true];
  for (let site = 0; site < strength.length; site++) {
    degrees.add(starts[site + 1] - starts[site]);
    least = Math.min(least, strength[site]);
    most = Math.max(most, strength[site]);
    for (let entry = starts[site]; equalWeights && entry < starts[site + 1]; entry++)
      equalWeights = isSame(weights.weights[entry] * strength[site], first);
  }
  return { strengths: [least, most], degrees: [...degrees].sort((a, b) => a - b), equalWeights };
}

/** A sweep asks about the same few populations many times. */
const MOST_KEPT = 256;
const known = new Map<string, Partners>();
const knownNetworks = new WeakMap<object, Partners>();

export function partnersOf(population: Population): Partners {
  if (population.kind === 'network') {
    const { interaction } = population;
    const partners = knownNetworks.get(interaction) ?? partnersIn(graphOf(population).interaction);
    knownNetworks.set(interaction, partners);
    return partners;
  }
  const recipe = JSON.stringify({ ...population, competition: undefined });
  const partners =
    known.get(recipe) ??
    partnersIn(
      population.kind === 'lattice'
        ? latticeWeights(population.rows, population.columns, population.interaction)
        : graphOf(population).interaction,
    );
  if (known.size >= MOST_KEPT) known.clear();
  known.set(recipe, partners);
  return partners;
}

export function hasOneStrength({ strengths: [least, most] }: Partners): boolean {
  return isSame(least, most);
}
