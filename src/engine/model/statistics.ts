import { seededRandom } from '../math/random';
import type { LatticeWeights, SparseWeights } from './weights';

export interface NetworkStatistics {
  sites: number;
  edges: number;
  minDegree: number;
  maxDegree: number;
  weighted: boolean;
  /** The mean over sites of the share of their neighbours' pairs that are joined. Weights are ignored. */
  clustering: Estimate;
  /** Edges on the shortest path between two sites that have one. */
  meanDistance: Estimate;
}

export interface Estimate {
  value: number;
  /** Taken from a sample of the sites, because all would take too long. */
  sampled: boolean;
}

/** Entries that one statistic may visit. */
const BUDGET = 3e7;

function degreeOf({ starts }: SparseWeights, site: number): number {
  return starts[site + 1] - starts[site];
}

/** The sites that can be reached from `start`, nearest first, with each one's distance and predecessor. */
export function breadthFirst(
  { starts, sites }: SparseWeights,
  start: number,
): { order: Int32Array; distance: Int32Array; parent: Int32Array } {
  const size = starts.length - 1;
  const [order, parent] = [new Int32Array(size), new Int32Array(size)];
  const distance = new Int32Array(size).fill(-1);
  let reached = 1;
  order[0] = parent[start] = start;
  distance[start] = 0;
  for (let next = 0; next < reached; next++) {
    const site = order[next];
    for (let entry = starts[site]; entry < starts[site + 1]; entry++) {
      const other = sites[entry];
      if (distance[other] >= 0) continue;
      distance[other] = distance[site] + 1;
      parent[other] = site;
      order[reached++] = other;
    }
  }
  return { order: order.subarray(0, reached), distance, parent };
}

/** A ratio of two sums over sites, each of which visits this many entries on average. */
function overSites(size: number, entries: number, termsOf: (site: number) => [number, number]): Estimate {
  const count = Math.min(size, Math.ceil(BUDGET / entries));
  const random = seededRandom('statistics');
  let [total, weight] = [0, 0];
  for (let index = 0; index < count; index++) {
    const terms = termsOf(count < size ? Math.floor(random() * size) : index);
    total += terms[0];
    weight += terms[1];
  }
  return { value: total / weight, sampled: count < size };
}

function clusteringOf(weights: SparseWeights, degrees: Int32Array): Estimate {
  const { starts, sites } = weights;
  const size = degrees.length;
  const marks = new Int32Array(size).fill(-1);
  return overSites(size, degrees.reduce((sum, degree) => sum + degree * degree, 0) / size, (site) => {
    const neighbours = sites.subarray(starts[site], starts[site + 1]);
    for (const other of neighbours) marks[other] = site;
    let joined = 0;
    for (const other of neighbours) {
      for (let entry = starts[other]; entry < starts[other + 1]; entry++) if (marks[sites[entry]] === site) joined++;
    }
    return [joined && joined / (degrees[site] * (degrees[site] - 1)), 1];
  });
}

export function networkStatistics(weights: SparseWeights): NetworkStatistics {
  const { strength, sites } = weights;
  const degrees = new Int32Array(strength.length).map((_, site) => degreeOf(weights, site));
  const unit = strength[0] / degrees[0];
  return {
    sites: degrees.length,
    edges: sites.length / 2,
    minDegree: degrees.reduce((least, degree) => Math.min(least, degree)),
    maxDegree: degrees.reduce((most, degree) => Math.max(most, degree)),
    weighted: degrees.some((_, site) =>
      weights.weights
        .subarray(weights.starts[site], weights.starts[site + 1])
        .some((share) => Math.abs(share * strength[site] - unit) > 1e-9 * unit),
    ),
    clustering: clusteringOf(weights, degrees),
    meanDistance: overSites(degrees.length, sites.length + 4 * degrees.length, (site) => {
      const { order, distance } = breadthFirst(weights, site);
      return [order.reduce((sum, other) => sum + distance[other], 0), order.length - 1];
    }),
  };
}

export interface KernelStatistics {
  /** 1 / Σ w²: the number of neighbours, if all had equal weight. */
  effectiveNeighbours: number;
  meanDistance: number;
  /** The weight of all the sites at distance 1. */
  nearestShare: number;
}

export function kernelStatistics({ rows, columns, byOffset }: LatticeWeights): KernelStatistics {
  let [squares, meanDistance, nearestShare] = [0, 0, 0];
  byOffset.forEach((weight, offset) => {
    const [down, across] = [Math.floor(offset / columns), offset % columns];
    const [y, x] = [Math.min(down, rows - down), Math.min(across, columns - across)];
    squares += weight * weight;
    meanDistance += weight * Math.sqrt(x * x + y * y);
    if (x + y === 1) nearestShare += weight;
  });
  return { effectiveNeighbours: 1 / squares, meanDistance, nearestShare };
}
