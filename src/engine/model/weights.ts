import { InputError } from '../errors';
import { boundedWeights } from './bounded';
import { edgesOf, type Edges } from './edges';
import { generateEdges } from './generators';
import {
  sizeOf,
  type BoundedLattice,
  type GeneratedNetwork,
  type Kernel,
  type Network,
  type Population,
} from './model';
import { profile, squaredDistancesOn } from './profile';

/** The weight between two sites depends on their offset alone: `byOffset[down * columns + across]`. */
export interface LatticeWeights {
  kind: 'lattice';
  rows: number;
  columns: number;
  byOffset: Float64Array;
  /** The row's sum before scaling. A table is then as typed, and any other kernel is 1 at its greatest. */
  strength: number;
}

/** Compressed rows: site i's entries are starts[i] up to starts[i + 1]. `strength` is each row's sum before scaling. */
export interface SparseWeights {
  kind: 'sparse';
  starts: Int32Array;
  sites: Int32Array;
  weights: Float64Array;
  strength: Float64Array;
}

/** Rows sum to 1, and the diagonal is 0. */
export type Weights = LatticeWeights | SparseWeights;

export interface Graph {
  size: number;
  interaction: Weights;
  competition: Weights;
}

export function latticeWeights(rows: number, columns: number, kernel: Kernel): LatticeWeights {
  const byOffset = squaredDistancesOn(rows, columns);
  const weightAt = profile(kernel, byOffset);
  let total = 0;
  for (let offset = 1; offset < byOffset.length; offset++) total += byOffset[offset] = weightAt(byOffset[offset]);
  if (total === 0) throw new InputError('The table gives no weight to any distance that occurs in this population.');
  for (let offset = 1; offset < byOffset.length; offset++) byOffset[offset] /= total;
  return { kind: 'lattice', rows, columns, byOffset, strength: total };
}

export function edgeWeights({ size, from, to, weight }: Edges): SparseWeights {
  const starts = new Int32Array(size + 1);
  const strength = new Float64Array(size);
  for (let edge = 0; edge < from.length; edge++) {
    starts[from[edge] + 1]++;
    starts[to[edge] + 1]++;
    strength[from[edge]] += weight[edge];
    strength[to[edge]] += weight[edge];
  }
  for (let site = 0; site < size; site++) starts[site + 1] += starts[site];
  const next = starts.slice();
  const sites = new Int32Array(2 * from.length);
  const weights = new Float64Array(2 * from.length);
  const add = (site: number, other: number, value: number): void => {
    sites[next[site]] = other;
    weights[next[site]++] = value / strength[site];
  };
  for (let edge = 0; edge < from.length; edge++) {
    add(from[edge], to[edge], weight[edge]);
    add(to[edge], from[edge], weight[edge]);
  }
  return { kind: 'sparse', starts, sites, weights, strength };
}

export function networkWeights(network: Network): SparseWeights {
  const weights = edgeWeights(edgesOf(network));
  const isolated = weights.strength.indexOf(0);
  if (isolated < 0) return weights;
  throw new InputError(`Site "${network.labels[isolated]}" of network "${network.name}" has no neighbours.`);
}

function builtGraph(population: GeneratedNetwork | BoundedLattice): Graph {
  const size = sizeOf(population);
  if (population.kind === 'generated') {
    const weights = edgeWeights(generateEdges(population));
    return { size, interaction: weights, competition: weights };
  }
  return graphByKernels(population, (kernel) => boundedWeights(population.side, kernel));
}

function graphByKernels(
  population: Extract<Population, { interaction: Kernel }>,
  build: (kernel: Kernel) => Weights,
): Graph {
  const interaction = build(population.interaction);
  const same = JSON.stringify(population.interaction) === JSON.stringify(population.competition);
  return { size: sizeOf(population), interaction, competition: same ? interaction : build(population.competition) };
}

let lastBuilt: { recipe: string; graph: Graph } | undefined;

/** A sweep or a threshold search asks for the same network many times in a row, so the last one is kept. */
function keptGraph(population: GeneratedNetwork | BoundedLattice): Graph {
  const recipe = JSON.stringify(population);
  if (lastBuilt?.recipe !== recipe) lastBuilt = { recipe, graph: builtGraph(population) };
  return lastBuilt.graph;
}

export function graphOf(population: Population): Graph {
  const size = sizeOf(population);
  switch (population.kind) {
    case 'lattice': {
      const { rows, columns } = population;
      return graphByKernels(population, (kernel) => latticeWeights(rows, columns, kernel));
    }
    case 'generated':
    case 'bounded':
      return keptGraph(population);
    case 'network': {
      const interaction = networkWeights(population.interaction);
      const same = population.competition === population.interaction;
      return { size, interaction, competition: same ? interaction : networkWeights(population.competition) };
    }
  }
}

/** Visits the sites to which `site` gives weight. */
export function forEachNeighbour(weights: Weights, site: number, visit: (other: number, weight: number) => void): void {
  if (weights.kind === 'sparse') {
    for (let entry = weights.starts[site]; entry < weights.starts[site + 1]; entry++) {
      visit(weights.sites[entry], weights.weights[entry]);
    }
    return;
  }
  const { rows, columns, byOffset } = weights;
  const row = Math.floor(site / columns);
  for (let offset = 1; offset < byOffset.length; offset++) {
    if (byOffset[offset] === 0) continue;
    visit(((row + Math.floor(offset / columns)) % rows) * columns + ((site + offset) % columns), byOffset[offset]);
  }
}

/** The weights that `site` gives, without who gets them. There may be zeros among them. */
export function rowWeights(weights: Weights, site: number): Float64Array {
  if (weights.kind === 'lattice') return weights.byOffset;
  return weights.weights.subarray(weights.starts[site], weights.starts[site + 1]);
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** Whether a lineage can spread from any site to every other. */
export function isConnected(weights: Weights): boolean {
  if (weights.kind === 'lattice' && weights.byOffset[1] > 0) return true;
  if (weights.kind === 'lattice' && weights.rows === 1) {
    const spacing = weights.byOffset.reduce(
      (common, weight, offset) => (weight > 0 ? greatestCommonDivisor(common, offset) : common),
      weights.columns,
    );
    return spacing === 1;
  }
  const size = weights.kind === 'lattice' ? weights.byOffset.length : weights.strength.length;
  const reached = new Set([0]);
  for (const site of reached) {
    forEachNeighbour(weights, site, (other) => reached.add(other));
    if (reached.size === size) return true;
  }
  return false;
}
