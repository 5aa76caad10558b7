import { cosTurns, sinTurns } from '../math/portable';
import type { LatticeWeights, Weights } from '../model/weights';
import { namesOf } from '../registry';
import { aliasTables, type Rows } from './alias';
import { TWIDDLE_BITS } from './assembly/constants';
import type { Machine } from './machine';

/** Which of a role's tables the loop will read. At a million sites each is megabytes, so none is built in vain. */
export interface Needs {
  entries: boolean;
  alias: boolean;
  spectrum: boolean;
}

const TWIDDLE_TABLE = 1 << TWIDDLE_BITS;

/** The two tables of assembly/fourier.ts. */
export function twiddleTables(machine: Machine, fourierSize: number): number {
  const length = fourierSize / 2 <= TWIDDLE_TABLE ? fourierSize / 2 : TWIDDLE_TABLE + fourierSize / 2 / TWIDDLE_TABLE;
  return machine.fill(Float64Array, 2 * length, (index) => {
    const entry = index >> 1;
    let block = entry < TWIDDLE_TABLE ? entry : (entry - TWIDDLE_TABLE) * TWIDDLE_TABLE;
    let turns = 0;
    for (let part = 0.25; block > 0; block >>= 1, part /= 2) turns += (block & 1) * part;
    return index & 1 ? sinTurns(turns) : cosTurns(turns);
  });
}

function spectrumOf(machine: Machine, { rows, columns, byOffset }: LatticeWeights): number {
  const length = machine.get('fourierSize');
  const scratch = (): Float64Array => machine.view(Float64Array, machine.get('scratch'), 2 * length);
  const row = scratch().fill(0);
  for (let down = 1 - rows; down < rows; down++) {
    for (let across = 1 - columns; across < columns; across++) {
      const slot = (down * (2 * columns - 1) + across + length) % length;
      row[2 * slot] = byOffset[Math.abs(down) * columns + Math.abs(across)];
    }
  }
  machine.call.transform(0);
  const address = machine.reserve(8 * (length / 2 + 1));
  const [spectrum, transformed] = [machine.view(Float64Array, address, length / 2 + 1), scratch()];
  for (let index = 0; index < length; index++)
    spectrum[machine.call.spectrumPlace(index)] = transformed[2 * index] / length;
  return address;
}

/** The one row of a lattice, without the offsets that have no weight. */
export function latticeRow(size: number, weightAt: (offset: number) => number): Rows {
  let count = 0;
  for (let offset = 1; offset < size; offset++) if (weightAt(offset) > 0) count++;
  if (count === size - 1)
    return { starts: [0, count], outcome: (entry) => entry + 1, weight: (entry) => weightAt(entry + 1) };
  const offsets = new Int32Array(count);
  for (let offset = 1, entry = 0; offset < size; offset++) if (weightAt(offset) > 0) offsets[entry++] = offset;
  return { starts: [0, count], outcome: (entry) => offsets[entry], weight: (entry) => weightAt(offsets[entry]) };
}

/** A `Neighbours` record of assembly/neighbours.ts. */
export function neighbourTable(machine: Machine, weights: Weights, needs: Needs): number {
  const isLattice = weights.kind === 'lattice';
  const rows: Rows = isLattice
    ? latticeRow(weights.byOffset.length, (offset) => weights.byOffset[offset])
    : { starts: weights.starts, outcome: (entry) => weights.sites[entry], weight: (entry) => weights.weights[entry] };
  const count = rows.starts[rows.starts.length - 1];
  const fields = {
    starts: isLattice ? 0 : machine.copy(Int32Array, weights.starts),
    count,
    targets: needs.entries ? machine.fill(Int32Array, count, rows.outcome) : 0,
    weights: needs.entries ? machine.fill(Float64Array, count, rows.weight) : 0,
    alias: needs.alias ? aliasTables(machine, rows) : 0,
    strengths: isLattice ? 0 : machine.copy(Float64Array, weights.strength),
    spectrum: isLattice && needs.spectrum ? spectrumOf(machine, weights) : 0,
  };
  const record = machine.reserve(machine.get('NEIGHBOURS_BYTES'));
  for (const name of namesOf(fields))
    machine.view(Int32Array, record + machine.get(`${name}Field`), 1)[0] = fields[name];
  return record;
}
