import { cellsOf, centreOf } from '../../engine/course/cells';
import { MAX_TRACKED_SITES } from '../../engine/live/limits';
import type { Stretch } from '../../engine/live/population';
import { sizeOf, type Population } from '../../engine/model/model';
import { countText } from '../../engine/wording/rounding';

/** The sites of the space-time diagram. On a ring or a lattice they pass through the centre, where a mutant starts. */
export function trackedSites(population: Population): Stretch {
  const cells = cellsOf(population);
  if (!cells) return { first: 0, count: Math.min(MAX_TRACKED_SITES, sizeOf(population)) };
  const { extents, cellSites } = cells;
  const shown = Math.min(extents[0], Math.floor(MAX_TRACKED_SITES / cellSites));
  return { first: centreOf(cells) - cellSites * (shown >> 1), count: cellSites * shown };
}

export function trackedNote(population: Population): string {
  const cells = cellsOf(population);
  if (cells && cells.extents.length > 1) {
    const whole = cells.extents.length > 2 ? 'the middle layer' : 'the lattice';
    return `The middle row ${cells.cellSites > 1 ? 'of cells ' : ''}of ${whole}.`;
  }
  const { count } = trackedSites(population);
  const part = count < sizeOf(population) ? `The ${cells ? 'middle' : 'first'} ${countText(count)} sites.` : '';
  return population.kind === 'network' ? `${part} Sites are counted in the order of their names.`.trim() : part;
}
