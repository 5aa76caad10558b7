// What is kept of a run beside its shares at the end: a few hundred steps, a few pictures and a few distances.
import { pow } from '../math/portable';
import { gridOf, sizeOf, type Population } from '../model/model';
import { packSites } from '../model/packing';
import { strategyOf } from '../model/strategies';
import { cellsOf, isCentral } from './cells';

/** Evenly spaced steps follow cycles, and steps in equal ratios fill a logarithmic axis. */
const [EVEN_STEPS, RATIO_STEPS] = [140, 120];
const [NEAR_DISTANCES, RATIO_DISTANCES] = [12, 24];
const WIDEST_SNAPSHOT = 256;
const MOST_PICTURED = WIDEST_SNAPSHOT * WIDEST_SNAPSHOT;

const rising = (values: number[]): number[] => [...new Set(values.map(Math.round))].sort((a, b) => a - b);

function inRatios(last: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, index) => pow(last, index / count));
}

/** From 0 to the last; every one in a short run. */
export function seriesSteps(steps: number): number[] {
  const stride = steps <= EVEN_STEPS + RATIO_STEPS ? 1 : Math.ceil(steps / EVEN_STEPS);
  const even = Array.from({ length: Math.ceil(steps / stride) }, (_, index) => index * stride);
  return rising([...even, ...inRatios(steps, RATIO_STEPS)]);
}

/** The steps to picture, rising. */
export function snapshotSteps({ steps, snapshots }: { steps: number; snapshots?: number[] }): number[] {
  return rising(snapshots ?? [0, steps / 100, steps / 10, steps]);
}

/** None but on rings and square lattices. */
export function correlatedDistances(population: Population): number[] {
  const farthest = (gridOf(population)?.columns ?? 0) >> 1;
  if (farthest === 0) return [];
  const near = Array.from({ length: Math.min(farthest, NEAR_DISTANCES) }, (_, index) => index + 1);
  return rising([...near, ...inRatios(farthest, RATIO_DISTANCES)]);
}

/** The part of a population that snapshots show. */
export interface Pictured {
  size: number;
  /** For a ring or a square lattice that is too large: the sites along each axis of its centre. */
  width?: number;
}

/** Undefined for any other population that is too large. */
export function picturedOf(population: Population): Pictured | undefined {
  const [size, grid] = [sizeOf(population), gridOf(population)];
  if (size <= MOST_PICTURED) return { size };
  return grid && { size: MOST_PICTURED, width: grid.rows > 1 ? WIDEST_SNAPSHOT : MOST_PICTURED };
}

/** The strategies of the pictured sites, packed. */
export function snapshotOf(codes: Uint8Array, population: Population, strategies: number): string {
  const [cells, width] = [cellsOf(population), picturedOf(population)?.width];
  const shown = cells && width ? codes.filter((_, site) => isCentral(cells, width, site)) : codes;
  return packSites(shown.map(strategyOf), strategies);
}
