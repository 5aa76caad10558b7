import { square } from '../math/portable';
import { sum } from '../math/statistics';
import { gridOf, type Population } from '../model/model';

function alikeIn(sites: Uint8Array, first: number, end: number, offset: number): number {
  let alike = 0;
  for (let site = first; site < end; site++) alike += +(sites[site] === sites[site + offset]);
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
  const wraps = population.kind === 'lattice';
  const byChance = sum(counts.map((count) => square(count / size)));
  return distances.map((distance) => {
    let [alike, pairs] = [0, 0];
    const along = (first: number, length: number, offset: number): void => {
      const split = first + length - offset;
      alike += alikeIn(sites, first, split, offset);
      if (wraps) alike += alikeIn(sites, split, first + length, offset - length);
      pairs += wraps ? length : length - offset;
    };
    for (let row = 0; row < rows; row++) along(row * columns, columns, distance);
    if (rows > 1) along(0, size, distance * columns);
    return (alike / pairs - byChance) / (1 - byChance);
  });
}
