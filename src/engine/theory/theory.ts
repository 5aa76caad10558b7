import { powerLawRing, sizeOf, type Lattice, type Model, type Network, type Population } from '../model/model';
import { graphOf, isConnected, type SparseWeights } from '../model/weights';
import { MAX_COALESCENCE_SITES, networkWeakSelection } from './coalescence';
import { finiteSizeThreshold, latticeWeakSelection } from './lattice';
import { remembered } from './remembered';
import { isPowerLawRing, theoryHolds } from './scope';
import { calibratedThreshold, type WeakSelection } from './weak-selection';
import { conjecture } from './zeta';

/** Predicted threshold costs. A field is absent where its formula does not hold. */
export interface Theory {
  /** The paper's formula, for power laws on a ring. */
  conjecture?: number;
  /** The same for N → ∞. */
  infiniteSize?: number;
  /** The crossing for ω → 0 and μ → 0, on a ring or torus. */
  finiteSize?: number;
  /** The crossing for ω → 0 and μ → 0, on a network. */
  coalescence?: number;
  /** The crossing for ω → 0 at the model's own μ. At μ = 0 it is the cost at which ρ_C = ρ_D. */
  weakSelection?: number;
  /** The calibrated threshold for ω → 0, for power laws on a ring. */
  weakSelectionCalibrated?: number;
  /** x_C = ½ + ω · slope · (weakSelection − c) + O(ω²). */
  slope?: number;
}

function lineFields(line: WeakSelection | undefined): Theory {
  return line ? { weakSelection: line.threshold, slope: line.slope } : {};
}

function latticeTheory(lattice: Lattice, mu: number): Theory {
  const { columns } = lattice;
  const finiteSize = finiteSizeThreshold(lattice);
  const line = mu > 0 ? latticeWeakSelection(lattice, mu) : undefined;
  const theory: Theory = {};
  if (isPowerLawRing(lattice)) {
    const { interaction, competition } = lattice;
    theory.conjecture = conjecture(interaction.exponent, competition.exponent, columns);
    theory.infiniteSize = conjecture(interaction.exponent, competition.exponent, Infinity);
  }
  if (finiteSize !== undefined) Object.assign(theory, { finiteSize }, mu === 0 && { weakSelection: finiteSize });
  Object.assign(theory, lineFields(line));
  if (isPowerLawRing(lattice) && line && line.slope > 0) {
    const nearest = latticeWeakSelection(powerLawRing(columns, Infinity, Infinity), mu);
    if (nearest) theory.weakSelectionCalibrated = calibratedThreshold(line, nearest);
  }
  return theory;
}

function networkTheory(population: Population, mu: number): Theory {
  const { interaction, competition } = graphOf(population);
  if (!isConnected(competition)) return {};
  const lineAt = (rate: number): WeakSelection | undefined =>
    networkWeakSelection(interaction as SparseWeights, competition as SparseWeights, rate);
  if (mu === 0) {
    const threshold = lineAt(0)?.threshold;
    return threshold === undefined ? {} : { coalescence: threshold, weakSelection: threshold };
  }
  const { coalescence } = populationTheory(population, 0);
  return { ...(coalescence !== undefined && { coalescence }), ...lineFields(lineAt(mu)) };
}

const networkNumbers = new WeakMap<Network, number>();
let networksSeen = 0;

function numberOf(network: Network): number {
  if (!networkNumbers.has(network)) networkNumbers.set(network, networksSeen++);
  return networkNumbers.get(network) as number;
}

const theories = remembered<Theory>(50_000);

/** Up to these sizes a population's theory takes a few hundredths of a second. At the limits it takes seconds. */
const QUICK_SITES = { lattice: 2048, bounded: 64, generated: 64, network: 64 };

/** Gives the theory of a large population if it is ready, and otherwise sees to it that it will be. */
export type SlowTheory = (key: string, population: Population, mu: number) => Theory | undefined;
let slowTheory: SlowTheory | undefined;

/** For a thread that must not block. Until `source` has an answer, a large population has no theory there. */
export function delegateSlowTheory(source: SlowTheory | undefined): void {
  slowTheory = source;
}

/** Theory for the donation game under death-birth. Neither ω nor the cost enters it. */
export function populationTheory(population: Population, mu: number): Readonly<Theory> {
  const name =
    population.kind === 'network'
      ? `${numberOf(population.interaction)} ${numberOf(population.competition)}`
      : JSON.stringify(population);
  const [key, size] = [`${name} ${mu}`, sizeOf(population)];
  if (population.kind !== 'lattice' && size > MAX_COALESCENCE_SITES) return {};
  if (slowTheory && size > QUICK_SITES[population.kind]) return slowTheory(key, population, mu) ?? {};
  return theories(key, () =>
    population.kind === 'lattice' ? latticeTheory(population, mu) : networkTheory(population, mu),
  );
}

/** Every formula that holds for a model. */
export function theoryOf(model: Model): Readonly<Theory> {
  return theoryHolds(model) ? populationTheory(model.population, model.mu) : {};
}
