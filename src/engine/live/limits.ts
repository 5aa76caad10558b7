import { gridOf, sizeOf, type Population } from '../model/model';

/** Inspecting a site of a long-range lattice takes N² operations. */
const MAX_LATTICE_SITES = 22_500;
export const MAX_LIVE_SITES = 200_000;
/** The rows of the space-time diagram. */
export const MAX_TRACKED_SITES = 1024;

export function liveSizeProblem(population: Population): string | undefined {
  const isLattice = population.kind === 'generated' && population.side > 0;
  const [limit, where] = gridOf(population)
    ? [MAX_LATTICE_SITES, 'a ring or square lattice']
    : [MAX_LIVE_SITES, isLattice ? 'this lattice' : 'a network'];
  if (sizeOf(population) <= limit) return undefined;
  return `Live view shows up to ${limit.toLocaleString('en')} sites of ${where}. Choose a smaller population here; experiments can be larger.`;
}
