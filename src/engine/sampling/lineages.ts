import type { FixationSide } from '../experiment/result';
import { square } from '../math/portable';
import { standardErrorOf, studentFactor, sum, Z95, type Tally } from '../math/statistics';
import { ROUNDING_ERROR } from './running-estimate';

/**
 * A fixation probability from a mutant's lineages. With X its share of reproductive value, which starts at 1/N on
 * average and ends at 0 or 1, ρ = 1/N + E[D], where a lineage's drift D is the sum of X's expected changes. So whether a
 * lineage took over, less 1/N + D, has mean zero, and serves as a control variate for the count of takeovers.
 */

/** The drifts of lineages with one fate. */
export interface Drifts {
  /** Σ D^k for k from 0 to 4. */
  powers: number[];
  least: number;
  most: number;
}

/** Of the lineages that died out, and of those that took over. */
export type DriftsByFate = [Drifts, Drifts];

type Probability = Pick<FixationSide, 'probability' | 'standardError' | 'low' | 'high' | 'estimator'>;

/** Long lineages carry the drift. Until there are this many of each fate, only the count has a sound interval. */
const LEAST_OF_A_FATE = 15;
const LEAST_TIMES = 10;
const BINOMIALS = [[1], [1, 1], [1, 2, 1], [1, 3, 3, 1], [1, 4, 6, 4, 1]];

export function noDrifts(): DriftsByFate {
  const none = (): Drifts => ({ powers: [0, 0, 0, 0, 0], least: Number.MAX_VALUE, most: -Number.MAX_VALUE });
  return [none(), none()];
}

export function addDrift(drifts: Drifts, drift: number): void {
  for (let order = 0, power = 1; order < drifts.powers.length; order++, power *= drift) drifts.powers[order] += power;
  drifts.least = Math.min(drifts.least, drift);
  drifts.most = Math.max(drifts.most, drift);
}

/** Σ (constant + slope · D)^order. */
function powerSum({ powers }: Drifts, constant: number, slope: number, order: number): number {
  const raised = (base: number, times: number): number => (times === 0 ? 1 : base * raised(base, times - 1));
  return sum(BINOMIALS[order].map((ways, k) => ways * raised(constant, order - k) * raised(slope, k) * powers[k]));
}

/** Wilson's interval. The standard error is taken at its centre, so that it is not 0 when no mutant succeeded. */
function counted(takeovers: number, attempts: number): Probability {
  const widened = attempts + square(Z95);
  const centre = (takeovers + square(Z95) / 2) / widened;
  const probability = takeovers / Math.max(1, attempts);
  const half = (Z95 * Math.sqrt(takeovers * (1 - probability) + square(Z95) / 4)) / widened;
  return {
    probability,
    standardError: Math.sqrt((centre * (1 - centre)) / widened),
    low: takeovers === 0 ? 0 : centre - half,
    high: takeovers === attempts ? 1 : centre + half,
    estimator: 'counting',
  };
}

function byDrift(fates: DriftsByFate, size: number): Probability {
  const total = (of: (drifts: Drifts, fate: number) => number): number => sum(fates.map(of));
  const attempts = total(({ powers }) => powers[0]);
  const share = fates[1].powers[0] / attempts;
  const meanDrift = total(({ powers }) => powers[1]) / attempts;
  // The centred control of a lineage is this, less its drift.
  const control = (fate: number): number => fate - share + meanDrift;
  const weight =
    total((drifts, fate) => (fate - share) * powerSum(drifts, control(fate), -1, 1)) /
    total((drifts, fate) => powerSum(drifts, control(fate), -1, 2));
  // Its residual is this, plus weight × drift.
  const residual = (fate: number): number => fate - share - weight * control(fate);
  const [squares, fourths] = [2, 4].map((order) =>
    Math.max(
      0,
      total((drifts, fate) => powerSum(drifts, residual(fate), weight, order)),
    ),
  );
  const freedom = fourths > 0 ? Math.max(2, (2 * square(squares)) / fourths) : Infinity;
  // The drifts are skewed, and a sample that lacks the longest lineages looks too sure: allow for one more of them.
  const greatest = Math.max(
    ...fates.flatMap(({ least, most }, fate) => [least, most].map((drift) => square(residual(fate) + weight * drift))),
  );
  const standardError = Math.max(ROUNDING_ERROR, (studentFactor(freedom) * Math.sqrt(squares + greatest)) / attempts);
  const within = (value: number): number => Math.min(1, Math.max(0, value));
  const probability = within(share - weight * (share - 1 / size - meanDrift));
  const [low, high] = [-Z95, Z95].map((reach) => within(probability + reach * standardError));
  return { probability, standardError, low, high, estimator: 'drift' };
}

/** `times` are those of the lineages that took over. */
export function fixationSide(attempts: number, times: Tally, size: number, fates?: DriftsByFate): FixationSide {
  const hasDrift = fates?.every(({ powers }) => powers[0] >= LEAST_OF_A_FATE);
  const timed = times.count >= LEAST_TIMES;
  return {
    ...(fates && hasDrift ? byDrift(fates, size) : counted(times.count, attempts)),
    attempts,
    meanTime: timed ? times.mean : null,
    meanTimeError: timed ? standardErrorOf(times) : null,
  };
}
