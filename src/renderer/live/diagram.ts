import { DIAGRAM_COLUMNS, type Diagram } from '../../engine/live/history';
import { MAX_TRACKED_SITES } from '../../engine/live/limits';
import type { SpaceTime } from '../../figures/space-time';
import { captionOf, type Watched } from './settings';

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

/** The part of the diagram that was recorded at its present resolution. */
export function exportOf({ start, end, columns, sharpFrom, changes }: Diagram, watched: Watched): SpaceTime {
  const stepsPerRow = (end - start) / DIAGRAM_COLUMNS;
  const firstStep = start + sharpFrom * stepsPerRow;
  const sites = columns[0].tracked.length;
  const rows = new Uint8Array((columns.length - sharpFrom) * sites);
  columns.slice(sharpFrom).forEach(({ tracked }, row) => rows.set(tracked, row * sites));
  const changed = changes.findLast((time) => time > firstStep);
  const since = changed === undefined ? '' : ` (last changed at step ${Math.round(changed).toLocaleString('en')})`;
  return {
    sites,
    rows,
    firstStep,
    stepsPerRow,
    caption: `${captionOf(watched.source)}${since}. ${trackedNote(watched)}`.trim(),
  };
}
