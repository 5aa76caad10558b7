// A kernel on a square lattice with fixed edges. Sites beyond the edge do not exist, so every row is listed.
import { InputError } from '../errors';
import { MAX_EDGES } from './generators';
import type { Kernel } from './model';
import { profile, squaredDistancesOn } from './profile';
import type { SparseWeights } from './weights';

interface Stencil {
  /** Each with the raw weight of the site that lies there. */
  offsets: { down: number; across: number; weight: number }[];
  /** Over all rows. */
  entries: number;
}

/** No site further than this along an axis has weight. */
function reachOf(kernel: Kernel): number {
  if (kernel.kind === 'nearest') return Math.ceil(Math.sqrt(kernel.count));
  if (kernel.kind === 'table') return kernel.weights.length;
  return kernel.kind === 'power' && kernel.exponent === Infinity ? 1 : Infinity;
}

function tooLarge(side: number): InputError {
  const longest = Math.floor(Math.sqrt(Math.sqrt(2 * MAX_EDGES)));
  return new InputError(
    `With fixed edges each pair of sites that have weight is stored, and at L = ${side} this kernel has more than ${MAX_EDGES.toLocaleString('en')}. Use periodic edges, fewer neighbours or a smaller lattice: any kernel fits up to L = ${longest}.`,
  );
}

function stencilOf(side: number, kernel: Kernel): Stencil {
  const size = side * side;
  if (kernel.kind === 'nearest' && kernel.count >= size)
    throw new InputError(`A site cannot have ${kernel.count} neighbours in a population of ${size}.`);
  // Which sites are the nearest is decided on the endless plane.
  const wide = kernel.kind === 'nearest' ? 2 * reachOf(kernel) + 3 : 1;
  const weightAt = profile(kernel, squaredDistancesOn(wide, wide));
  const reach = Math.min(side - 1, reachOf(kernel));
  const stencil: Stencil = { offsets: [], entries: 0 };
  for (let down = -reach; down <= reach; down++) {
    for (let across = -reach; across <= reach; across++) {
      const weight = down === 0 && across === 0 ? 0 : weightAt(down * down + across * across);
      if (weight === 0) continue;
      stencil.offsets.push({ down, across, weight });
      stencil.entries += (side - Math.abs(down)) * (side - Math.abs(across));
      if (stencil.entries > 2 * MAX_EDGES) throw tooLarge(side);
    }
  }
  return stencil;
}

/** Throws an `InputError` if the kernel does not fit. It builds no rows. */
export function checkBounded(side: number, kernel: Kernel): void {
  stencilOf(side, kernel);
}

export function boundedWeights(side: number, kernel: Kernel): SparseWeights {
  const { offsets, entries } = stencilOf(side, kernel);
  const [starts, sites] = [new Int32Array(side * side + 1), new Int32Array(entries)];
  const [weights, strength] = [new Float64Array(entries), new Float64Array(side * side)];
  let entry = 0;
  for (let site = 0; site < strength.length; site++) {
    for (const { down, across, weight } of offsets) {
      const [row, column] = [Math.floor(site / side) + down, (site % side) + across];
      if (row < 0 || row >= side || column < 0 || column >= side) continue;
      sites[entry] = row * side + column;
      strength[site] += weights[entry++] = weight;
    }
    if (strength[site] === 0)
      throw new InputError(`With fixed edges and L = ${side}, the table leaves some sites without any neighbour.`);
    for (let own = starts[site]; own < entry; own++) weights[own] /= strength[site];
    starts[site + 1] = entry;
  }
  return { kind: 'sparse', starts, sites, weights, strength };
}
