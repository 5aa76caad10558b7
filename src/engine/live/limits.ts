import { gridOf, sizeOf, type Population } from '../model/model';
import { support } from '../simulators/shape';

/** Inspecting a site takes N operations for each neighbour, and the sites of a ring are drawn one by one. */
const MAX_SLOW_SITES = 22_500;
const MOST_NEAR_NEIGHBOURS = 50;
export const MAX_LIVE_SITES = 200_000;
/** The rows of the space-time diagram. */
export const MAX_TRACKED_SITES = 1024;

function limitOf(population: Population): [limit: number, where: string] {
  if (population.kind === 'network' || population.kind === 'generated')
    return [MAX_LIVE_SITES, population.kind === 'generated' && population.side > 0 ? 'this lattice' : 'a network'];
  if (gridOf(population)?.rows === 1) return [MAX_SLOW_SITES, 'a ring'];
  const { interaction, competition } = population;
  return [interaction, competition].some((kernel) => support(kernel, sizeOf(population), false) > MOST_NEAR_NEIGHBOURS)
    ? [MAX_SLOW_SITES, 'a lattice with long-range kernels']
    : [MAX_LIVE_SITES, 'this lattice'];
}

export function liveSizeProblem(population: Population): string | undefined {
  const [limit, where] = limitOf(population);
  if (sizeOf(population) <= limit) return undefined;
  return `Live view shows up to ${limit.toLocaleString('en')} sites of ${where}. Choose a smaller population here; experiments can be larger.`;
}
