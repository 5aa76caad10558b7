import { square } from '../math/portable';
import { sum } from '../math/statistics';
import { gridOf, type Population } from '../model/model';

const EACH_BYTE = 0x01010101;

/** Four pairs at a time. A code has three bits. */
function alikeIn(sites: DataView, first: number, end: number, offset: number): number {
  let alike = end - first;
  let site = first;
  for (; site + 4 <= end; site += 4) {
    const differing = sites.getInt32(site, true) ^ sites.getInt32(site + offset, true);
    alike -= Math.imul((differing | (differing >> 1) | (differing >> 2)) & EACH_BYTE, EACH_BYTE) >> 24;
  }
  for (; site < end; site++) alike -= +(sites.getUint8(site) !== sites.getUint8(site + offset));
  return alike;
}

/**
 * C(r) = (P(r) − Σx²)/(1 − Σx²), where P(r) is the part of the pairs r apart along an axis that hold the same strategy.
 * Undefined where one strategy is left.
 */
export function correlationOf(
  sites: Uint8Array,
  counts: number[],
  population: Population,
  distances: number[],
): number[] | undefined {
  const [grid, size] = [gridOf(population), sites.length];
  if (!grid || counts.includes(size)) return undefined;
  const { rows, columns } = grid;
  const view = new DataView(sites.buffer, sites.byteOffset, size);
  const wraps = population.kind === 'lattice';
  const byChance = sum(counts.map((count) => square(count / size)));
  return distances.map((distance) => {
    let [alike, pairs] = [0, 0];
    const along = (first: number, length: number, offset: number): void => {
      const split = first + length - offset;
      alike += alikeIn(view, first, split, offset);
      if (wraps) alike += alikeIn(view, split, first + length, offset - length);
      pairs += wraps ? length : length - offset;
    };
    for (let row = 0; row < rows; row++) along(row * columns, columns, distance);
    if (rows > 1) along(0, size, distance * columns);
    return (alike / pairs - byChance) / (1 - byChance);
  });
}
