import { MAX_TRACKED_SITES } from '../../engine/live/limits';
import { gridOf } from '../../engine/model/model';
import type { Watched } from './settings';

/** How many sites, from the first, the space-time diagram shows. */
export function trackedSites({ population, size }: Watched): number {
  return Math.min(MAX_TRACKED_SITES, gridOf(population)?.columns ?? size);
}

export function trackedNote(watched: Watched): string {
  const { population, size } = watched;
  if ((gridOf(population)?.rows ?? 1) > 1) return 'The top row of the lattice.';
  const part = trackedSites(watched) < size ? `The first ${trackedSites(watched).toLocaleString('en')} sites.` : '';
  return population.kind === 'network' ? `${part} Sites are counted in the order of their names.`.trim() : part;
}
