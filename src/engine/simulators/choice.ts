import { exp } from '../math/portable';
import { sizeOf, type Kernel, type Model } from '../model/model';

/**
 * Which loop runs a model, from a cost model in processor cycles. No clock is read, so the choice, and with it every
 * number, is the same on every computer. Changing a constant here changes results: raise ENGINE_VERSION.
 */

export type LoopName = 'weak-ring' | 'thinning' | 'walls' | 'cached' | 'direct';

export interface Choice {
  loop: LoopName;
  cyclesPerTrial: number;
}

/** Lattice rows with more entries than this are summed by FFT. */
const MOST_DIRECT_ENTRIES = 32;

/** Above this `spread`, selection is strong: control variates remove little of the variance. */
export const STRONG_SPREAD = 3;

/** What the costs depend on, found without building the weights. */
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

function support(kernel: Kernel, size: number, isRing: boolean): number {
  const within = (distance: number): number => (isRing ? 2 * distance : Math.ceil(4 * distance * distance));
  if (kernel.kind === 'nearest') return kernel.count;
  if (kernel.kind === 'table')
    return Math.min(size - 1, within(kernel.weights.findLastIndex((weight) => weight > 0) + 1));
  return kernel.kind === 'power' && kernel.exponent === Infinity ? within(1) : size - 1;
}

export function shapeOf({ population, payoffs, omega }: Model): Shape {
  const size = sizeOf(population);
  const spread = omega * (Math.max(...payoffs) - Math.min(...payoffs));
  if (population.kind !== 'lattice') {
    const degree = (role: 'interaction' | 'competition'): number => {
      if (population.kind === 'network') return (2 * population[role].from.length) / size;
      return population.family === 'complete' ? size - 1 : Math.max(2, population.degree);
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

/** Every loop that can run the model, the fastest first. */
export function loopChoices(model: Model): Choice[] {
  const { size, isRing, partners, competitors, fourierInteraction, spread } = shapeOf(model);
  const { rule, omega, mu, payoffs } = model;
  const [reward, sucker, temptation, punishment] = payoffs;
  const onRing = isRing && rule === 'death-birth';
  const choices: Choice[] = [];

  // Inside a domain of the poorer kind a proposal is accepted this seldom.
  const proposals = exp(Math.min(700, omega * (Math.max(...payoffs) - Math.min(reward, punishment))));
  if (spread <= 12) {
    const thinning = 30 + (0.5 + proposals / 2) * (25 + 70 * Math.min(spread, 1.5));
    choices.push({ loop: 'thinning', cyclesPerTrial: thinning });
    if (onRing && mu > 0 && spread <= 1) {
      choices.push({ loop: 'weak-ring', cyclesPerTrial: 9 + (spread + mu) * (thinning + 150) });
    }
  }
  if (onRing && competitors === 2) {
    const besideWalls = Math.min(1, mu > 0 ? 2 * Math.sqrt(mu) : 4 / size);
    choices.push({
      loop: 'walls',
      cyclesPerTrial: besideWalls * (120 + (fourierInteraction ? size / 2 : 5 * partners)),
    });
  }
  if (onRing && spread <= 40 && Math.abs(reward - sucker - (temptation - punishment)) < 1e-12) {
    choices.push({ loop: 'cached', cyclesPerTrial: 45 + 0.3 * size });
  }
  const search =
    { 'birth-death': size + 30 * Math.min(size, proposals), pairwise: 40 }[rule as string] ?? 35 * competitors;
  choices.push({ loop: 'direct', cyclesPerTrial: 50 + search + 1.5 * partners });
  return choices.sort((a, b) => a.cyclesPerTrial - b.cyclesPerTrial);
}

/**
 * The cost of taking the control variates once. Undefined where fitness could underflow, and at strong selection with
 * long-range competition, where as many as can be afforded add as much noise as they remove.
 */
export function observationCycles(model: Model): number | undefined {
  const { size, partners, competitors, fourierInteraction, fourierCompetition, fourierSize, spread } = shapeOf(model);
  if (spread > (fourierCompetition ? STRONG_SPREAD : 300)) return undefined;
  const convolution = 7 * fourierSize * (31 - Math.clz32(fourierSize));
  const sampled = fourierCompetition && model.rule === 'pairwise' ? 400 * size : 0;
  return (
    100 +
    90 * size +
    sampled +
    (fourierInteraction ? convolution : 8 * size * partners) +
    (fourierCompetition ? convolution : 10 * size * competitors)
  );
}
