import { MAX_TRACKED_SITES } from '../../engine/live/limits';
import type { Watched } from './settings';

/** How many sites, from the first, the space-time diagram shows. */
export function trackedSites({ population, size }: Watched): number {
  return Math.min(MAX_TRACKED_SITES, population.kind === 'lattice' ? population.columns : size);
}

export function trackedNote(watched: Watched): string {
  const { population, size } = watched;
  if (population.kind === 'lattice' && population.rows > 1) return 'The top row of the torus.';
  const part = trackedSites(watched) < size ? `The first ${trackedSites(watched).toLocaleString('en')} sites.` : '';
  return population.kind === 'network' ? `${part} Sites are counted in the order of their names.`.trim() : part;
}
