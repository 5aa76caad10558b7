import { InputError } from '../errors';
import { exp, pow } from '../math/portable';
import type { Kernel } from './model';

/** The weight at a squared distance, relative to that of the nearest neighbours so that it cannot underflow there. */
export function profile(kernel: Kernel, squaredDistances: Float64Array): (squared: number) => number {
  switch (kernel.kind) {
    case 'power':
      return (squared) => pow(squared, -kernel.exponent / 2);
    case 'exponential':
      return (squared) => exp((1 - Math.sqrt(squared)) / kernel.range);
    case 'gaussian':
      return (squared) => exp((1 - squared) / (2 * kernel.range * kernel.range));
    case 'table':
      // Entry r − 1 holds for distances above r − 1 and up to r.
      return (squared) => kernel.weights[Math.ceil(Math.sqrt(squared)) - 1] ?? 0;
    case 'nearest': {
      const { count } = kernel;
      const { length } = squaredDistances;
      if (count >= length) throw new InputError(`A site cannot have ${count} neighbours in a population of ${length}.`);
      // Even on a ring the nearest lie within this distance, and sorting a million would take a while.
      const sorted = squaredDistances.filter((squared) => squared <= (count + 1) * (count + 1)).sort();
      const reach = sorted[count];
      if (sorted[count + 1] === reach) {
        const choices = [sorted.indexOf(reach) - 1, sorted.lastIndexOf(reach)].filter(Boolean).join(' or ');
        throw new InputError(`${count} nearest neighbours would split sites at the same distance. Try ${choices}.`);
      }
      return (squared) => (squared <= reach ? 1 : 0);
    }
  }
}

/** From one site of a lattice that wraps round to every site, by offset. */
export function squaredDistancesOn(rows: number, columns: number): Float64Array {
  const byOffset = new Float64Array(rows * columns);
  for (let offset = 1; offset < byOffset.length; offset++) {
    const down = Math.floor(offset / columns);
    const across = offset - down * columns;
    const y = Math.min(down, rows - down);
    const x = Math.min(across, columns - across);
    byOffset[offset] = x * x + y * y;
  }
  return byOffset;
}
