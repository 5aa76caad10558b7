import { logSum } from '../math/log-sum';
import { exp, log } from '../math/portable';
import { basicOf, requireBasic } from '../model/basic';
import { payoffOf, type BasicModel, type Model, type Population } from '../model/model';
import { latticeWeights } from '../model/weights';
import { ruleOf } from '../rules';
import type { Work } from './chain';
import type { Fixation } from './full-chain';

/** Birth-death's clock depends on the total fitness, which takes N² operations in all. Its probabilities do not. */
export const MAX_BIRTH_DEATH_TIMED_SITES = 10_000;
const SITES_A_SLICE = 50_000;

/** A ring on which only the two nearest neighbours compete, so that the cooperators stay in one block. */
export interface BlockRing {
  size: number;
  /** reach[d] is the interaction weight of the offsets 0 to d − 1, going round up to twice. */
  reach: Float64Array;
}

export function blockRingOf(population: Population): BlockRing | undefined {
  if (population.kind !== 'lattice' || population.rows !== 1) return undefined;
  const size = population.columns;
  if (
    latticeWeights(1, size, population.competition)
      .byOffset.subarray(2, size - 1)
      .some(Boolean)
  )
    return undefined;
  const { byOffset } = latticeWeights(1, size, population.interaction);
  const reach = new Float64Array(2 * size + 1);
  for (let offset = 0; offset < 2 * size; offset++) reach[offset + 1] = reach[offset] + byOffset[offset % size];
  return { size, reach };
}

/** The same, if the model is basic and the rule has its closed form for a block too. */
export function blockRingFor(model: Model): BlockRing | undefined {
  return basicOf(model) && ruleOf(model.rule).logBlockRate && blockRingOf(model.population);
}

/** With cooperators at sites 0 to count − 1. */
function logFitness({ size, reach }: BlockRing, model: BasicModel, count: number, site: number): number {
  const place = (site + size) % size;
  const share = reach[size - place + count] - reach[size - place];
  return model.omega * payoffOf(model.payoffs, Number(place < count), share);
}

/**
 * The log of the rate at which the block grows or shrinks; for birth-death, times the mean fitness. `alone` is a last
 * site between two of the other kind. Otherwise each of the block's two edges has one such site, with one such neighbour.
 */
function logRate(ring: BlockRing, model: BasicModel, count: number, grows: boolean): number {
  const site = grows ? count : count - 1;
  const alone = count === (grows ? ring.size - 1 : 1);
  const invader = logFitness(ring, model, count, grows ? site - 1 : site + 1);
  const other = logFitness(ring, model, count, grows ? site + 1 : site - 1) - invader;
  const own = logFitness(ring, model, count, site) - invader;
  const { logBlockRate } = ruleOf(model.rule);
  if (!logBlockRate) throw new Error(`The update rule "${model.rule}" has no closed form for a block.`);
  return logBlockRate({ own, other, alone, invader });
}

function logMeanFitness(ring: BlockRing, model: BasicModel, count: number): number {
  let most = -Infinity;
  let sum = 0;
  for (let site = 0; site < ring.size; site++) most = Math.max(most, logFitness(ring, model, count, site));
  for (let site = 0; site < ring.size; site++) sum += exp(logFitness(ring, model, count, site) - most);
  return most + log(sum / ring.size);
}

/** ln γₘ for blocks of m = 1 to N − 1, where γ is the rate of shrinking over that of growing. */
function* logRatios(ring: BlockRing, model: BasicModel): Work<Float64Array> {
  const ratios = new Float64Array(ring.size);
  for (let count = 1; count < ring.size; count++) {
    ratios[count] = logRate(ring, model, count, false) - logRate(ring, model, count, true);
    if (count % SITES_A_SLICE === 0) yield;
  }
  return ratios;
}

/** ln(ρ_C/ρ_D) = −Σ ln γₘ, which stays in range when both probabilities do not. */
export function* blockAdvantage(ring: BlockRing, model: Model): Work<number> {
  return -(yield* logRatios(ring, requireBasic(model))).reduce((sum, ratio) => sum + ratio, 0);
}

/**
 * With wₖ = γ₁⋯γₖ, let Aₘ = Σ wₖ/wₘ over k ≥ m and Bₘ the same over k < m. Then ρ_C = 1/A₀ and ρ_D = 1/(1 + B at N − 1).
 * Either mutant takes Σₘ 1/(growthₘ (1/Aₘ + 1/Bₘ)) steps when it wins. All is done in logarithms.
 */
export function* blockFixation(ring: BlockRing, given: Model): Work<Fixation> {
  const model = requireBasic(given);
  const { size } = ring;
  const ratios = yield* logRatios(ring, model);
  const ahead = new Float64Array(size);
  for (let count = size - 2; count >= 0; count--) ahead[count] = logSum(0, ratios[count + 1] + ahead[count + 1]);

  const slowClock = ruleOf(model.rule).picks === 'parent';
  const timed = !slowClock || size <= MAX_BIRTH_DEATH_TIMED_SITES;
  let behind = -Infinity;
  let time = 0;
  for (let count = 1; count < size; count++) {
    behind = logSum(0, behind) - ratios[count];
    if (!timed) continue;
    const growth = logRate(ring, model, count, true) - (slowClock ? logMeanFitness(ring, model, count) : 0);
    time += exp(-growth - logSum(-ahead[count], -behind));
    if (count % (slowClock ? 32 : SITES_A_SLICE) === 0) yield;
  }
  const meanTime = timed && Number.isFinite(time) ? time : null;
  return {
    cooperator: { probability: exp(-ahead[0]), meanTime },
    defector: { probability: exp(-logSum(0, behind)), meanTime },
  };
}
