// The `Row` records of assembly/general/rows.ts.
import type { LatticeWeights, SparseWeights, Weights } from '../../model/weights';
import { aliasTables } from '../alias';
import { ALIAS_BYTES } from '../assembly/constants';
import type { Machine } from '../machine';
import { latticeRow } from '../tables';

/** A lattice with more neighbours than this keeps one row, whose offsets wrap round. */
const MOST_UNWRAPPED = 32;

export const wrapsRound = (latticeNeighbours: number): boolean => latticeNeighbours > MOST_UNWRAPPED;

export function hasEqualWeights(given: Weights): boolean {
  if (given.kind === 'lattice') {
    const first = given.byOffset.find((weight) => weight > 0);
    return given.byOffset.every((weight) => weight === 0 || weight === first);
  }
  const { starts, weights, strength } = given;
  const first = weights[0] * strength[0];
  for (let site = 0; site < strength.length; site++) {
    // Scaling and unscaling may have changed the last digit.
    for (let entry = starts[site]; entry < starts[site + 1]; entry++)
      if (Math.abs(weights[entry] * strength[site] - first) > 1e-15 * first) return false;
  }
  return true;
}

/** Whether a row's neighbours have equal weights, and lie at its offsets without wrapping round. */
export function hasPlainRows(given: Weights): boolean {
  const wraps =
    given.kind === 'lattice' && wrapsRound(given.byOffset.reduce((sum, weight) => sum + Math.sign(weight), 0));
  return !wraps && hasEqualWeights(given);
}

/** One site's neighbours, as offsets from it, with their weights before scaling. */
export interface Neighbourhood {
  offsets: Int32Array;
  weights: Float64Array;
  strength: number;
}

/** What a role adds to a record. `unit` is the weight that the loop takes for 1. */
export type RowFields = (
  row: Neighbourhood,
  unit: number,
) => Partial<Record<'factor' | 'self' | 'span' | 'ownShare' | 'groupTable' | 'firstKey', number>>;

interface Neighbourhoods {
  wraps: boolean;
  /** An earlier site that is known to have the same row, or −1. */
  twinOf?(site: number): number;
  /** Its arrays are reused. */
  at(site: number): Neighbourhood;
}

function onLattice({ rows, columns, byOffset, strength }: LatticeWeights): Neighbourhoods {
  const { starts, outcome } = latticeRow(byOffset.length, (offset) => byOffset[offset]);
  const shifts = new Int32Array(starts[1]).map((_, entry) => outcome(entry));
  const weights = Float64Array.from(shifts, (offset) => byOffset[offset] * strength);
  const wraps = wrapsRound(shifts.length);
  const row = { offsets: shifts.slice(), weights, strength };
  const size = rows * columns;
  const across = wraps ? shifts : shifts.map((shift) => shift % columns);
  // Only this many of the first and the last sites can have neighbours beyond the top or the bottom.
  const reach = shifts.reduce((most, shift) => Math.max(most, Math.min(shift, size - shift) + 2 * columns), 0);
  return {
    wraps,
    twinOf: (site) => (site >= reach + columns && site < size - reach ? site - columns : -1),
    at(site) {
      const column = site % columns;
      for (let entry = 0; !wraps && entry < shifts.length; entry++) {
        const offset = shifts[entry] - (column + across[entry] >= columns ? columns : 0);
        row.offsets[entry] = site + offset >= size ? offset - size : offset;
      }
      return row;
    },
  };
}

function onNetwork({ starts, sites, weights, strength }: SparseWeights): Neighbourhoods {
  const raw = new Float64Array(weights.length);
  const offsets = new Int32Array(sites.length);
  for (let site = 0; site < strength.length; site++) {
    for (let entry = starts[site]; entry < starts[site + 1]; entry++) {
      raw[entry] = weights[entry] * strength[site];
      offsets[entry] = sites[entry] - site;
    }
  }
  return {
    wraps: false,
    at: (site) => ({
      offsets: offsets.subarray(starts[site], starts[site + 1]),
      weights: raw.subarray(starts[site], starts[site + 1]),
      strength: strength[site],
    }),
  };
}

function hashOf({ offsets }: Neighbourhood): number {
  let hash = 0;
  for (let entry = 0; entry < offsets.length; entry++) hash = Math.imul(hash ^ offsets[entry], 0x9e3779b1) >> 2;
  return hash;
}

function isSame(a: Neighbourhood, b: Neighbourhood): boolean {
  if (a.offsets.length !== b.offsets.length) return false;
  for (let entry = 0; entry < a.offsets.length; entry++)
    if (a.offsets[entry] !== b.offsets[entry] || a.weights[entry] !== b.weights[entry]) return false;
  return true;
}

/** A lattice has few kinds of row. A network has as many as sites, and keeping them all would only cost memory. */
const MOST_SHARED = 4096;

/** The distinct rows, each as the first site that has it, and for each site the index of its row. */
function distinctRows(size: number, { wraps, twinOf, at }: Neighbourhoods): { firsts: number[]; rowOf: Int32Array } {
  const [firsts, rowOf] = [[0], new Int32Array(size)];
  if (wraps) return { firsts, rowOf };
  firsts.pop();
  const known = new Map<number, Neighbourhood & { index: number }>();
  for (let site = 0; site < size; site++) {
    const twin = twinOf?.(site) ?? -1;
    if (twin >= 0) {
      rowOf[site] = rowOf[twin];
      continue;
    }
    const row = at(site);
    const hash = hashOf(row);
    const earlier = known.get(hash);
    const index = (rowOf[site] = earlier && isSame(earlier, row) ? earlier.index : firsts.push(site) - 1);
    if (!earlier && known.size < MOST_SHARED) known.set(hash, { ...row, offsets: row.offsets.slice(), index });
  }
  return { firsts, rowOf };
}

/** Returns the address of the list of each site's record. */
export function rowTable(machine: Machine, size: number, given: Weights, fieldsOf: RowFields): number {
  const neighbourhoods = given.kind === 'lattice' ? onLattice(given) : onNetwork(given);
  const { wraps, at } = neighbourhoods;
  const isEven = hasEqualWeights(given);
  const { firsts, rowOf } = distinctRows(size, neighbourhoods);
  const starts = new Int32Array(firsts.length + 1);
  firsts.forEach((site, index) => (starts[index + 1] = starts[index] + at(site).offsets.length));
  const entries = starts[firsts.length];

  let [weights, alias] = [0, 0];
  if (!isEven) {
    const [allOffsets, allWeights] = [new Int32Array(entries), new Float64Array(entries)];
    firsts.forEach((site, index) => {
      allOffsets.set(at(site).offsets, starts[index]);
      allWeights.set(at(site).weights, starts[index]);
    });
    weights = machine.copy(Float64Array, allWeights);
    alias = aliasTables(machine, {
      starts,
      outcome: (entry) => allOffsets[entry],
      weight: (entry) => allWeights[entry],
    });
  }

  const header = machine.get('ROW_BYTES');
  const bytes = header * firsts.length + 4 * entries;
  const records = machine.reserve(bytes);
  const placeOf = (index: number): number => header * index + 4 * starts[index];
  const { buffer } = machine.view(Uint8Array, records, bytes);
  const memory = new DataView(buffer, records, bytes);
  const reals = ['factor', 'self', 'span', 'ownShare'] as const;
  const realPlaces = reals.map((name) => machine.get(`${name}InRow`));
  const wholes = ['count', 'wraps', 'weights', 'alias', 'groupTable', 'firstKey'] as const;
  const wholePlaces = wholes.map((name) => machine.get(`${name}InRow`));
  firsts.forEach((site, index) => {
    const row = at(site);
    const count = row.offsets.length;
    const fields = {
      ...fieldsOf(row, isEven ? row.strength / count : 1),
      count,
      wraps: Number(wraps),
      weights: weights && weights + 8 * starts[index],
      alias: alias && alias + ALIAS_BYTES * starts[index],
    };
    const place = placeOf(index);
    reals.forEach((name, field) => memory.setFloat64(place + realPlaces[field], fields[name] ?? 0, true));
    wholes.forEach((name, field) => memory.setInt32(place + wholePlaces[field], fields[name] ?? 0, true));
    machine.view(Int32Array, records + place + header, count).set(row.offsets);
  });
  for (let site = 0; site < size; site++) rowOf[site] = records + placeOf(rowOf[site]);
  return machine.copy(Int32Array, rowOf);
}
