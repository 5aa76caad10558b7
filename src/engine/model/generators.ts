import { InputError } from '../errors';
import { MAX_SITES } from '../experiment/parameters';
import { seededRandom } from '../math/random';
import { generatorOf } from '../structures';
import type { Draws, Recipe } from '../structures/structure';
import { componentsOf, type Edges } from './edges';

export const MAX_EDGES = 5_000_000;

type Outline = Pick<Recipe, 'generator' | 'size' | 'degree'>;

function edgeCount(recipe: Outline): number {
  return (recipe.size * generatorOf(recipe.generator).meanDegree(recipe)) / 2;
}

/** Why no such network can be made, if none can. It builds nothing, so it is cheap. */
export function generatorProblem(recipe: Outline): string | undefined {
  const { size, degree } = recipe;
  const { noun, parameters, problem, whenTooLarge = 'Lower N or the degree' } = generatorOf(recipe.generator);
  if (size > MAX_SITES)
    return `This ${noun} would have ${size.toLocaleString('en')} sites, and the limit is ${MAX_SITES.toLocaleString('en')}. ${whenTooLarge}.`;
  if (parameters.includes('degree') && degree >= size)
    return `A site cannot have ${degree} neighbours in a population of ${size}.`;
  const own = problem?.(recipe);
  if (own !== undefined || edgeCount(recipe) <= MAX_EDGES) return own;
  return `This ${noun} would have more than ${MAX_EDGES.toLocaleString('en')} edges. ${whenTooLarge}.`;
}

/** A connected network that depends on its recipe alone. One that comes out in pieces is drawn again. */
export function generateEdges(recipe: Recipe): Edges {
  const problem = generatorProblem(recipe);
  if (problem) throw new InputError(problem);
  const { generator, size, seed } = recipe;
  const { noun, edges: pairsOf } = generatorOf(generator);
  const random = seededRandom(`${generator} network ${seed}`);
  const draws: Draws = { random, pick: (count) => Math.floor(random() * count) };
  const attempts = Math.min(200, Math.ceil(MAX_EDGES / edgeCount(recipe)) + 2);
  for (let attempt = 0; attempt < attempts; attempt++) {
    const { from, to } = pairsOf(recipe, draws);
    const edges = { size, from, to, weight: new Array<number>(from.length).fill(1) };
    if (componentsOf(edges).sizes.length === 1) return edges;
  }
  throw new InputError(`This ${noun} fell into separate pieces in each of ${attempts} draws. Raise the mean degree.`);
}
