import { gridOf, type Population } from '../model/model';
import { generatorOf } from '../structures';

/** A ring or a lattice as a box of cells. Sites are numbered cell by cell, with the first axis changing fastest. */
export interface Cells {
  extents: number[];
  cellSites: number;
}

/** Undefined for a network, whose sites have no places. */
export function cellsOf(population: Population): Cells | undefined {
  const grid = gridOf(population);
  if (grid) return { extents: grid.rows > 1 ? [grid.columns, grid.rows] : [grid.columns], cellSites: 1 };
  if (population.kind !== 'generated') return undefined;
  const { extent, sites } = generatorOf(population.generator);
  if (extent !== 'side') return undefined;
  const axes = 31 - Math.clz32(sites(2) / sites(1));
  return { extents: new Array<number>(axes).fill(population.side), cellSites: sites(1) };
}

export function centreOf({ extents, cellSites }: Cells): number {
  return cellSites * extents.reduceRight((cell, extent) => cell * extent + (extent >> 1), 0);
}

/** Whether a site lies in the box of this many cells along each axis, around the centre. */
export function isCentral({ extents, cellSites }: Cells, width: number, site: number): boolean {
  let cell = Math.floor(site / cellSites);
  for (const extent of extents) {
    const offset = (cell % extent) - (extent >> 1) + (width >> 1);
    if (offset < 0 || offset >= width) return false;
    cell = Math.floor(cell / extent);
  }
  return true;
}
