// What the totals of a point's runs say, and how far to believe them.
import { detailOf } from '../../course/detail';
import { snapshotSteps } from '../../course/thinning';
import type { Totals } from '../../course/totals';
import type { Flag, Provenance } from '../../experiment/provenance';
import { errorsOf } from '../../math/moments';
import { square } from '../../math/portable';
import { restsOnFew, studentFactorOfMean } from '../../math/statistics';
import type { Population } from '../../model/model';
import type { EvolveQuestion, EvolveResult } from './schema';

/** A strategy with fewer players can be lost, or saved, by chance: runs then end in quite different ways. */
const FEW_PLAYERS = 50;
/** With this many unseen runs allowed for, an outcome that no run showed escapes the 95% interval 5% of the time at worst. */
const UNSEEN_RUNS = 1.5;
/** The audit allows no result to be more standard errors off. */
const MOST_ERRORS_MOVED = 6;
/** A smaller change between the halves of the window is not worth a warning. One run also just fluctuates. */
const [LEAST_DRIFT, LEAST_DRIFT_OF_ONE] = [0.001, 0.01];
const DRIFT_ERRORS = 3;

/** The most that one further run could move a mean share. */
const moveByOne = (share: number, runs: number): number => Math.max(share, 1 - share) / runs;

/** What a run unlike all those seen could add to the mean of each share. It falls as 1/runs. */
export function unseenErrors({ shares, present, fewest, deterministic }: Totals): number[] {
  return shares.means.map((share, strategy) =>
    deterministic || fewest >= FEW_PLAYERS || present[strategy] === 0
      ? 0
      : UNSEEN_RUNS * moveByOne(share, shares.count),
  );
}

export function guardedErrors(totals: Totals): number[] {
  const unseen = unseenErrors(totals);
  return errorsOf(totals.shares).map((error, strategy) => Math.sqrt(square(error) + square(unseen[strategy])));
}

/** Runs that end alike, or nearly so, are believed only if every strategy began in plenty. */
export function scatterFlags({ shares, least, greatest, present, fewestAtStart, deterministic }: Totals): Flag[] {
  const errors = errorsOf(shares);
  const isDoubtful = shares.means.some((mean, strategy) => {
    const tally = { count: shares.count, mean, squares: shares.squares[strategy] };
    if (deterministic || present[strategy] === 0) return false;
    const isFragile = moveByOne(mean, shares.count) > MOST_ERRORS_MOVED * errors[strategy];
    if (isFragile && fewestAtStart < FEW_PLAYERS) return true;
    return tally.squares > 0 && restsOnFew(tally, [least[strategy], greatest[strategy]]);
  });
  return isDoubtful ? ['few-runs'] : [];
}

/** A change between the halves of the window that is beyond its own error, and larger than the share's. */
export function driftFlags({ drifts, shares, deterministic }: Totals): Flag[] {
  // Far out, Student's quantile grows about as the square of its factor at 95%, which the errors hold once.
  const errors = drifts.count > 1 ? DRIFT_ERRORS * studentFactorOfMean(drifts.count) : 0;
  const [own, ofShares] = [errorsOf(drifts), errorsOf(shares)];
  const least = deterministic ? LEAST_DRIFT_OF_ONE : LEAST_DRIFT;
  const isDrifting = drifts.means.some(
    (drift, strategy) => Math.abs(drift) > Math.max(least, errors * own[strategy], ofShares[strategy]),
  );
  return isDrifting ? ['drifting'] : [];
}

export function readTotals(
  totals: Totals,
  shareErrors: number[],
  question: EvolveQuestion,
  population: Population,
): Omit<EvolveResult, keyof Provenance> {
  const { shares, drifts, extinct, frozen, deterministic } = totals;
  return {
    kind: 'evolve',
    shares: shares.means,
    shareErrors,
    extinct: extinct.map((runs) => runs / shares.count),
    drifts: drifts.means,
    samples: shares.count,
    frozen,
    deterministic,
    ...detailOf(totals, question.steps, snapshotSteps(question), population),
  };
}
