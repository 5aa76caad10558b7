// On a lattice whose kernel reaches most sites, each site keeps the weight of its partners of each code but 0. A change
// then adds one shifted copy of the kernel, which vector instructions do without looking at any site.
import { transform } from '../fourier';
import { interaction } from '../neighbours';
import { setReal, strategy } from '../population';
import { clearSlots, slot } from '../shares';
import { columnOf, columns, size } from '../state';
import { fieldKernel, fields, strategyCount } from './state';

export function fieldOf(code: i32): usize {
  return fields + (usize((code - 1) * size) << 3);
}

/** Leaves in each site's slot the part of its partners' weight that holds this code. */
export function convolve(code: i32): void {
  clearSlots();
  for (let site = 0; site < size; site++) store<f64>(slot(site), f64(strategy(site) == code));
  transform(interaction().spectrum);
}

export function sumFields(): void {
  for (let code = 1; code < strategyCount; code++) {
    convolve(code);
    for (let site = 0; site < size; site++) setReal(fieldOf(code), site, load<f64>(slot(site)));
  }
}

function movePair(to: usize, from: usize, offset: usize, isJoining: bool): void {
  const held = v128.load(to + offset);
  const weights = v128.load(from + offset);
  v128.store(to + offset, isJoining ? f64x2.add(held, weights) : f64x2.sub(held, weights));
}

function addKernel(field: usize, site: i32, isJoining: bool): void {
  const width = columnOf ? columns : size;
  const column = site % width;
  const rowBytes = usize(width) << 3;
  const bytes = usize(size) << 3;
  const kernel = fieldKernel + (usize(width - column) << 3);
  let to = field + (usize(site - column) << 3);
  for (let from = kernel; from < kernel + 2 * bytes; from += rowBytes) {
    const end = to + rowBytes;
    for (; to + 64 <= end; to += 64, from += 64) {
      movePair(to, from, 0, isJoining);
      movePair(to, from, 16, isJoining);
      movePair(to, from, 32, isJoining);
      movePair(to, from, 48, isJoining);
    }
    for (; to < end; to += 8, from += 8)
      store<f64>(to, isJoining ? load<f64>(to) + load<f64>(from) : load<f64>(to) - load<f64>(from));
    if (to == field + bytes) to = field;
  }
}

export function changeFields(site: i32, old: i32, next: i32): void {
  if (old > 0) addKernel(fieldOf(old), site, false);
  if (next > 0) addKernel(fieldOf(next), site, true);
}
