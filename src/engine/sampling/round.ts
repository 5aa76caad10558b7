import { square } from '../math/portable';
import { centred, dot, mean, sum } from '../math/statistics';
import { regress, type Fit } from './regression';
import { BATCHES_A_CHAIN, CHAINS_A_START } from './schedule';

/** A batch's mean of each share that is followed, then its mean controls. A round lists them one chain after another. */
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
/** χ² at five standard errors is 25 between two starts, and about 3 more for each further one. */
const [MOST_DISAGREEMENT, EACH_FURTHER_START] = [25, 3];
const LEAST_FREEDOM_TO_FIT = 16;
/** A group is half of a chain. */
const BATCHES_A_GROUP = BATCHES_A_CHAIN / 2;
/** The part of the groups' variance that their start, or their time, may explain. Chance passes it 1 time in 70. */
const MOST_EXPLAINED = 2 / 3;
/** Among more groups than this, chance lets time explain less in proportion. */
const FEW_GROUPS = 10;

export function isRare(abundance: number): boolean {
  return Math.min(abundance, 1 - abundance) < RARE_SHARE;
}

/** Σ z_t z_(t+lag) within each chain. */
function lagProduct(deviations: number[], lag: number): number {
  let total = 0;
  for (let batch = 0; batch < deviations.length; batch++)
    if ((batch % BATCHES_A_CHAIN) + lag < BATCHES_A_CHAIN) total += deviations[batch] * deviations[batch + lag];
  return total;
}

/** Satterthwaite's degrees of freedom for the variance of a series: few when a handful of values dominate it. */
function freedomOfTails(values: number[]): number {
  const squares = centred(values).map(square);
  const spread = sum(centred(squares).map(square));
  return spread > 0 ? (2 * square(sum(squares))) / spread : Infinity;
}

/** The squared differences between `kinds` of stretches of `length` values, which take turns. By chance it is χ². */
function contrast(deviations: number[], length: number, kinds: number): number {
  const totals = new Array<number>(kinds).fill(0);
  deviations.forEach((value, index) => (totals[Math.floor(index / length) % kinds] += value));
  return kinds * dot(totals, totals);
}

const startsOf = (batches: number[]): number => batches.length / BATCHES_A_CHAIN / CHAINS_A_START;

/** Batches of several relaxation times, which are nearly independent. */
const LONG_BATCHES: Analysis = {
  hasMixed(abundances) {
    const deviations = centred(abundances);
    const total = dot(deviations, deviations);
    const starts = startsOf(abundances);
    const allowed = MOST_DISAGREEMENT + EACH_FURTHER_START * (starts - 2);
    const startsAgree = contrast(deviations, BATCHES_A_CHAIN, starts) <= allowed * total;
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
      variance: total / values.length / (values.length - window),
      freedom: Math.max(2, Math.min(freedomOfTails(values), values.length / Math.max(2, window))),
    };
  },
};

const groupOf = (batch: number): number => Math.floor(batch / BATCHES_A_GROUP);

/** Batches that may be shorter than the relaxation time, so that only half chains count as samples. */
function shortBatches(relaxationsABatch: number, batches: number): Analysis {
  const count = batches / BATCHES_A_GROUP;
  const byGroup = (value: (group: number) => number): number[] => Array.from({ length: count }, (_, at) => value(at));
  // Neighbouring means of an exponentially correlated series hide about this part of the variance.
  const hidden = 1 / BATCHES_A_GROUP / relaxationsABatch / 2;
  return {
    hasMixed(abundances) {
      const groups = centred(byGroup((group) => mean(abundances.filter((_, batch) => groupOf(batch) === group))));
      const allowed = MOST_EXPLAINED * count * dot(groups, groups);
      const [byStart, byTime] = [contrast(groups, 2, startsOf(abundances)), contrast(groups, 1, 2)];
      return byStart <= allowed && byTime <= allowed * Math.min(1, FEW_GROUPS / count);
    },
    estimate(values, interceptOf) {
      const without = centred(byGroup((group) => interceptOf((batch) => groupOf(batch) !== group)));
      const jackknife = (1 + hidden) * (1 - 1 / count) * dot(without, without);
      // So few groups can agree by luck; the batches' own scatter is a floor that is known far better.
      const deviations = centred(values);
      const floor = dot(deviations, deviations) / batches / (batches - 1);
      return {
        mean: mean(values),
        variance: Math.max(jackknife, floor),
        freedom: Math.max(2, Math.min(freedomOfTails(values), count - 1)),
      };
    },
  };
}

function estimateShare(batches: Batch[], relaxationsABatch?: number): RoundEstimate {
  const analysis = relaxationsABatch === undefined ? LONG_BATCHES : shortBatches(relaxationsABatch, batches.length);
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

/**
 * An estimate of each share that is followed. The round has mixed only if all of them have. `relaxationsABatch` is given
 * for a round whose length comes from a measured relaxation time.
 */
export function estimateRound(batches: Batch[], followed: number, relaxationsABatch?: number): RoundEstimate[] {
  const estimates = Array.from({ length: followed }, (_, share) =>
    estimateShare(
      batches.map((batch) => [batch[share], ...batch.slice(followed)]),
      relaxationsABatch,
    ),
  );
  const mixed = estimates.every((estimate) => estimate.mixed);
  return estimates.map((estimate) => ({ ...estimate, mixed }));
}
