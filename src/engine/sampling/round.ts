import { square } from '../math/portable';
import { centred, dot, mean, sum } from '../math/statistics';
import { regress, type Fit } from './regression';
import { BATCHES, BATCHES_A_CHAIN, CHAINS } from './schedule';

/** A batch's mean abundance, then its mean controls. A round has `BATCHES` of them, one chain after another. */
export type Batch = number[];

interface Estimate {
  mean: number;
  variance: number;
  /** Degrees of freedom of `variance`: few when it rests on a handful of large batches. */
  freedom: number;
}

/** What one round of batches says about abundance. */
export interface RoundEstimate extends Estimate {
  /** The chains agree, and have forgotten their past within the round. */
  mixed: boolean;
  /** Absent for a plain mean. */
  fit?: Pick<Fit, 'intercept' | 'coefficients'> & { varianceLeft: number };
}

/** How a round's batches become an estimate. */
interface Analysis {
  hasMixed(abundances: number[]): boolean;
  /** `interceptOf` redoes the estimate from some of the batches; `values` are the pseudo-values of all. */
  estimate(values: number[], interceptOf: (isKept: (batch: number) => boolean) => number): Estimate;
}

/** Where one kind is this rare, its bursts are too few to fit control coefficients to. */
const RARE_SHARE = 0.05;
/** The scatter of a correlation that is truly zero, among 128 batches. */
const NOTABLE_CORRELATION = 0.09;
const MOST_CORRELATION = 0.5;
/** F(1, ∞) is 25 at five standard errors. */
const MOST_DISAGREEMENT = 25;
const LEAST_FREEDOM_TO_FIT = 16;
/** The halves of the chains. */
const GROUPS = 2 * CHAINS;
/** The part of the groups' variance that their start, or their time, may explain. Chance passes it 1 time in 70. */
const MOST_EXPLAINED = 2 / 3;

export function isRare(abundance: number): boolean {
  return Math.min(abundance, 1 - abundance) < RARE_SHARE;
}

/** Σ z_t z_(t+lag) within each chain. */
function lagProduct(deviations: number[], lag: number): number {
  let total = 0;
  for (let batch = 0; batch < BATCHES; batch++)
    if ((batch % BATCHES_A_CHAIN) + lag < BATCHES_A_CHAIN) total += deviations[batch] * deviations[batch + lag];
  return total;
}

/** Satterthwaite's degrees of freedom for the variance of a series: few when a handful of values dominate it. */
function freedomOfTails(values: number[]): number {
  const squares = centred(values).map(square);
  const spread = sum(centred(squares).map(square));
  return spread > 0 ? (2 * square(sum(squares))) / spread : Infinity;
}

/** The squared difference between alternate stretches of `length` values, in units that make it F(1, ∞) by chance. */
function contrast(deviations: number[], length: number): number {
  return square(sum(deviations.map((value, index) => (Math.floor(index / length) % 2 ? -value : value))));
}

/** Batches of several relaxation times, which are nearly independent. */
const LONG_BATCHES: Analysis = {
  hasMixed(abundances) {
    const deviations = centred(abundances);
    const total = dot(deviations, deviations);
    // Even chains began as cooperators, odd ones as defectors.
    const startsAgree = contrast(deviations, BATCHES_A_CHAIN) <= MOST_DISAGREEMENT * total;
    return startsAgree && lagProduct(deviations, 1) <= MOST_CORRELATION * total;
  },
  /** With the first autocovariance, and later ones while they stand out. */
  estimate(values) {
    const deviations = centred(values);
    const squares = dot(deviations, deviations);
    let total = squares;
    let window = 1;
    for (let lag = 1; lag < BATCHES_A_CHAIN; lag++) {
      const product = lagProduct(deviations, lag);
      if (lag > 1 && product <= NOTABLE_CORRELATION * squares) break;
      total += 2 * Math.max(product, -NOTABLE_CORRELATION * squares);
      window += 2 * (1 - lag / BATCHES_A_CHAIN);
    }
    return {
      mean: mean(values),
      variance: total / BATCHES / (BATCHES - window),
      freedom: Math.max(2, Math.min(freedomOfTails(values), BATCHES / Math.max(2, window))),
    };
  },
};

const groupOf = (batch: number): number => Math.floor((batch * GROUPS) / BATCHES);
const byGroup = (value: (group: number) => number): number[] => Array.from({ length: GROUPS }, (_, at) => value(at));

/** Batches that may be shorter than the relaxation time, so that only half chains count as samples. */
function shortBatches(relaxationsABatch: number): Analysis {
  // Neighbouring means of an exponentially correlated series hide about this part of the variance.
  const hidden = GROUPS / BATCHES / relaxationsABatch / 2;
  return {
    hasMixed(abundances) {
      const groups = centred(byGroup((group) => mean(abundances.filter((_, batch) => groupOf(batch) === group))));
      const allowed = MOST_EXPLAINED * GROUPS * dot(groups, groups);
      const [byStart, byTime] = [contrast(groups, 2), contrast(groups, 1)];
      return byStart <= allowed && byTime <= allowed;
    },
    estimate(values, interceptOf) {
      const without = centred(byGroup((group) => interceptOf((batch) => groupOf(batch) !== group)));
      const jackknife = (1 + hidden) * (1 - 1 / GROUPS) * dot(without, without);
      // Eight groups can agree by luck; the batches' own scatter is a floor that is known far better.
      const deviations = centred(values);
      const floor = dot(deviations, deviations) / BATCHES / (BATCHES - 1);
      return {
        mean: mean(values),
        variance: Math.max(jackknife, floor),
        freedom: Math.max(2, Math.min(freedomOfTails(values), GROUPS - 1)),
      };
    },
  };
}

/** `relaxationsABatch` is given for a round whose length comes from a measured relaxation time. */
export function estimateRound(batches: Batch[], relaxationsABatch?: number): RoundEstimate {
  const analysis = relaxationsABatch === undefined ? LONG_BATCHES : shortBatches(relaxationsABatch);
  const columnsOf = (isKept: (batch: number) => boolean): number[][] => {
    const kept = batches.filter((_, batch) => isKept(batch));
    return batches[0].map((_, column) => kept.map((batch) => batch[column]));
  };
  const [abundances, ...controls] = columnsOf(() => true);
  const plain = {
    ...analysis.estimate(abundances, (isKept) => mean(columnsOf(isKept)[0])),
    mixed: analysis.hasMixed(abundances),
  };
  const fit = plain.mixed && !isRare(plain.mean) && regress(abundances, controls);
  if (!fit) return plain;
  const controlled = analysis.estimate(fit.pseudoValues, (isKept) => {
    const [kept, ...keptControls] = columnsOf(isKept);
    return regress(kept, keptControls)?.intercept ?? mean(kept);
  });
  // Controls that explain nothing add noise, but taking the smaller variance whenever it is smaller would bias it.
  // A fit to a few large batches is trusted only if it is nearly exact, as at weak selection.
  const allowed = freedomOfTails(abundances) < LEAST_FREEDOM_TO_FIT ? 1e-3 : 2;
  if (controlled.variance >= allowed * plain.variance) return plain;
  const { intercept, coefficients } = fit;
  const varianceLeft = controlled.variance / plain.variance;
  return { ...controlled, mixed: true, fit: { intercept, coefficients, varianceLeft } };
}
