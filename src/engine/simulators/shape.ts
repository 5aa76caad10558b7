import { payoffBounds } from '../model/earnings';
import { sizeOf, type Kernel, type Model } from '../model/model';
import { generatorOf } from '../structures';

/** Lattice rows with more entries than this are summed by FFT. */
const MOST_DIRECT_ENTRIES = 32;

/** What the speed of a loop depends on, found without building the weights. */
export interface Shape {
  size: number;
  isRing: boolean;
  /** About how many sites have weight in a row. */
  partners: number;
  competitors: number;
  fourierInteraction: boolean;
  fourierCompetition: boolean;
  /** The length of the transform; 0 if neither role uses one. */
  fourierSize: number;
  /** ω times the range of the payoffs: the log of the greatest ratio of two fitnesses. */
  spread: number;
}

export function support(kernel: Kernel, size: number, isRing: boolean): number {
  const within = (distance: number): number => (isRing ? 2 * distance : Math.ceil(4 * distance * distance));
  if (kernel.kind === 'nearest') return kernel.count;
  if (kernel.kind === 'table')
    return Math.min(size - 1, within(kernel.weights.findLastIndex((weight) => weight > 0) + 1));
  return kernel.kind === 'power' && kernel.exponent === Infinity ? within(1) : size - 1;
}

export function shapeOf(model: Model): Shape {
  const { population, omega } = model;
  const size = sizeOf(population);
  const [least, most] = payoffBounds(model);
  const spread = omega * (most - least);
  if (population.kind !== 'lattice') {
    const degree = (role: 'interaction' | 'competition'): number => {
      if (population.kind === 'network') return (2 * population[role].from.length) / size;
      if (population.kind === 'bounded') return Math.min(size - 1, support(population[role], size, false));
      return generatorOf(population.generator).meanDegree(population);
    };
    const [partners, competitors] = [degree('interaction'), degree('competition')];
    return {
      size,
      isRing: false,
      partners,
      competitors,
      fourierInteraction: false,
      fourierCompetition: false,
      fourierSize: 0,
      spread,
    };
  }
  const isRing = population.rows === 1;
  const partners = support(population.interaction, size, isRing);
  const competitors = support(population.competition, size, isRing);
  const [fourierInteraction, fourierCompetition] = [partners, competitors].map((count) => count > MOST_DIRECT_ENTRIES);
  // A ring whose size is a power of two wraps round by itself; anything else is padded to hold every offset.
  const span = isRing && (size & (size - 1)) === 0 ? size : (2 * population.rows - 1) * (2 * population.columns - 1);
  const fourierSize = fourierInteraction || fourierCompetition ? 1 << (32 - Math.clz32(span - 1)) : 0;
  return { size, isRing, partners, competitors, fourierInteraction, fourierCompetition, fourierSize, spread };
}
