import type { SparseWeights } from '../model/weights';
import { NEGLIGIBLE_COST_TERM, type WeakSelection } from './weak-selection';

export const MAX_COALESCENCE_SITES = 1000;
const TOLERANCE = 1e-11;

/** out = W · M, for a matrix M with `width` columns, stored by rows. */
function multiply({ starts, sites, weights }: SparseWeights, matrix: Float64Array, out: Float64Array): Float64Array {
  const size = starts.length - 1;
  const width = matrix.length / size;
  out.fill(0);
  for (let site = 0; site < size; site++) {
    const to = site * width;
    for (let entry = starts[site]; entry < starts[site + 1]; entry++) {
      const from = sites[entry] * width;
      const weight = weights[entry];
      for (let column = 0; column < width; column++) out[to + column] += weight * matrix[from + column];
    }
  }
  return out;
}

/** Solves A x = b by conjugate gradients, for an A that is positive and symmetric under the given weights. */
function solve(
  apply: (vector: Float64Array, out: Float64Array) => void,
  right: Float64Array,
  weights: Float64Array,
): Float64Array | undefined {
  const dot = (u: Float64Array, v: Float64Array): number => {
    let sum = 0;
    for (let i = 0; i < u.length; i++) sum += weights[i] * u[i] * v[i];
    return sum;
  };
  const [solution, image] = [new Float64Array(right.length), new Float64Array(right.length)];
  const [residual, direction] = [right.slice(), right.slice()];
  let norm = dot(residual, residual);
  const goal = norm * TOLERANCE * TOLERANCE;
  for (let round = 0; round < 20_000; round++) {
    if (norm <= goal) return solution;
    apply(direction, image);
    const step = norm / dot(direction, image);
    let next = 0;
    for (let i = 0; i < right.length; i++) {
      solution[i] += step * direction[i];
      residual[i] -= step * image[i];
      next += weights[i] * residual[i] * residual[i];
    }
    const kept = next / norm;
    for (let i = 0; i < right.length; i++) direction[i] = residual[i] + kept * direction[i];
    norm = next;
  }
  return undefined;
}

/**
 * τᵢᵢ = 0 and τᵢⱼ = 1 + (λ/2) Σₖ (gᵢₖ τₖⱼ + gⱼₖ τᵢₖ): the time back until two lineages meet or one mutates. The unknowns
 * are the pairs i > j, row by row.
 */
function coalescenceTimes(g: SparseWeights, lambda: number): Float64Array | undefined {
  const size = g.strength.length;
  const [full, product] = [new Float64Array(size * size), new Float64Array(size * size)];
  const unpack = (pairs: Float64Array): Float64Array => {
    for (let i = 1, pair = 0; i < size; i++) {
      for (let j = 0; j < i; j++) full[i * size + j] = full[j * size + i] = pairs[pair++];
    }
    return full;
  };
  const heaviest = Math.max(...g.strength);
  const weights = new Float64Array((size * (size - 1)) / 2);
  for (let i = 1, pair = 0; i < size; i++) {
    for (let j = 0; j < i; j++) weights[pair++] = (g.strength[i] / heaviest) * (g.strength[j] / heaviest);
  }
  const apply = (pairs: Float64Array, out: Float64Array): void => {
    multiply(g, unpack(pairs), product);
    for (let i = 1, pair = 0; i < size; i++) {
      for (let j = 0; j < i; j++, pair++) {
        out[pair] = pairs[pair] - (lambda / 2) * (product[i * size + j] + product[j * size + i]);
      }
    }
  };
  const times = solve(apply, new Float64Array(weights.length).fill(1), weights);
  return times && unpack(times);
}

/**
 * How much a cooperator gained at each site adds to abundance: (1 − λ) · mean of the rows of (1 − λg)⁻¹. Without
 * mutation it is π, the share of the weighted degree; only the departure from π is solved for.
 */
function siteValues(g: SparseWeights, mu: number): Float64Array | undefined {
  const total = g.strength.reduce((sum, strength) => sum + strength);
  const pi = g.strength.map((strength) => strength / total);
  if (mu === 0) return pi;
  const apply = (vector: Float64Array, out: Float64Array): void => {
    multiply(g, vector, out).forEach((value, site) => (out[site] = vector[site] - (1 - 2 * mu) * value));
  };
  const right = pi.map((share) => 1 / (pi.length * share) - 1);
  const departure = right.every((value) => Math.abs(value) < TOLERANCE) ? right : solve(apply, right, pi);
  return departure && pi.map((share, site) => share * (1 + 2 * mu * departure[site]));
}

/** Σᵢ wᵢ Σⱼ Wᵢⱼ Mᵢⱼ. */
function weightedTrace(values: Float64Array, { starts, sites, weights }: SparseWeights, matrix: Float64Array): number {
  let sum = 0;
  values.forEach((value, site) => {
    for (let entry = starts[site]; entry < starts[site + 1]; entry++) {
      sum += value * weights[entry] * matrix[site * values.length + sites[entry]];
    }
  });
  return sum;
}

function transposed(matrix: Float64Array, size: number): Float64Array {
  return matrix.map((_, index) => matrix[(index % size) * size + Math.floor(index / size)]);
}

/**
 * Weak selection on a network whose competition graph is connected. At μ = 0 the threshold is the coalescence formula
 * (t(gga) − t(a)) / t(gg); with mutation, τ and the weights of the sites change as above and the form stays.
 */
export function networkWeakSelection(a: SparseWeights, g: SparseWeights, mu: number): WeakSelection | undefined {
  const size = g.strength.length;
  const lambda = 1 - 2 * mu;
  const [times, values] = [coalescenceTimes(g, lambda), siteValues(g, mu)];
  if (!times || !values) return undefined;
  const product = (weights: SparseWeights, matrix: Float64Array): Float64Array =>
    multiply(weights, matrix, new Float64Array(matrix.length));
  const parents = new Float64Array(size);
  values.forEach((value, site) => {
    for (let entry = g.starts[site]; entry < g.starts[site + 1]; entry++) {
      parents[g.sites[entry]] += value * g.weights[entry];
    }
  });
  const fromCompetitor = product(g, times);
  const cost = weightedTrace(values, g, fromCompetitor);
  if (cost < NEGLIGIBLE_COST_TERM) return undefined;
  const toPartner = transposed(product(a, transposed(fromCompetitor, size)), size);
  const benefit = weightedTrace(values, g, toPartner) - weightedTrace(parents, a, times);
  return { threshold: benefit / cost, slope: (lambda * cost) / 4 };
}
