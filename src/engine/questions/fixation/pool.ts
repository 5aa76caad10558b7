import type { Mean, Reading } from '../../ensemble/means';
import type { Pool } from '../../ensemble/pool';
import { square } from '../../math/portable';
import { Z95 } from '../../math/statistics';
import type { FixationQuestion, FixationResult, FixationSide } from './schema';

/** ρ_C − ρ_D. On one network the two are sampled apart; over an ensemble they vary together. */
export function differenceOf({ cooperator, defector, differenceError }: FixationResult): Reading {
  return {
    value: cooperator.probability - defector.probability,
    error: differenceError ?? Math.sqrt(square(cooperator.standardError) + square(defector.standardError)),
  };
}

/** A time is a mean over takeovers, so a network counts for as many as happen on it. */
function timeOf({ probability, meanTime, meanTimeError }: FixationSide): Reading | undefined {
  if (meanTime === null && probability > 0) return undefined;
  return { value: meanTime ?? 0, error: meanTimeError ?? 0, weight: probability };
}

const chanceOf = (side: FixationSide): Reading => ({ value: side.probability, error: side.standardError });

function joined(sofar: FixationSide, { attempts, estimator }: FixationSide): FixationSide {
  return { ...sofar, attempts: sofar.attempts + attempts, ...(estimator === 'drift' && { estimator }) };
}

function finished(side: FixationSide, { value, error }: Mean, time: Mean | undefined): FixationSide {
  return {
    ...side,
    probability: value,
    standardError: error,
    low: Math.max(0, value - Z95 * error),
    high: Math.min(1, value + Z95 * error),
    meanTime: time?.value ?? null,
    meanTimeError: time?.error ?? null,
  };
}

export const pool: Pool<FixationQuestion, FixationResult> = {
  readings(result) {
    const sides = [result.cooperator, result.defector];
    return [...sides.map(chanceOf), ...sides.map(timeOf), differenceOf(result)];
  },
  join: (sofar, next) => ({
    ...sofar,
    cooperator: joined(sofar.cooperator, next.cooperator),
    defector: joined(sofar.defector, next.defector),
  }),
  finish: (result, [cooperator, defector, cooperatorTime, defectorTime, difference]) => ({
    ...result,
    cooperator: finished(result.cooperator, cooperator!, cooperatorTime),
    defector: finished(result.defector, defector!, defectorTime),
    differenceError: difference!.error,
  }),
  sentences: (results) =>
    results.some(({ cooperator, defector }) => (cooperator.meanTime ?? defector.meanTime) !== null)
      ? ['In a mean fixation time each network is weighted by its fixation probability.']
      : [],
};
