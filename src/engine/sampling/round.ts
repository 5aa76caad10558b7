import { square } from '../math/portable';
import { centred, dot, mean, sum } from '../math/statistics';

/** What one round of batches says about abundance. */
export interface RoundEstimate {
  mean: number;
  variance: number;
  /** Degrees of freedom of `variance`: few when it rests on a handful of large batches. */
  freedom: number;
  /** The chains agree, and their batches are nearly independent. */
  mixed: boolean;
  controlled: boolean;
}

/** Where one kind is this rare, its bursts are too few to fit control coefficients to. */
const RARE_SHARE = 0.05;
/** The scatter of a correlation that is truly zero, among 128 batches. */
const NOTABLE_CORRELATION = 0.09;
const MOST_LEVERAGE = 0.6;
const MOST_CORRELATION = 0.5;
/** F(1, ∞) is 25 at five standard errors. */
const MOST_DISAGREEMENT = 25;
const LEAST_FREEDOM_TO_FIT = 16;

export function isRare(abundance: number): boolean {
  return Math.min(abundance, 1 - abundance) < RARE_SHARE;
}

/** Σ z_t z_(t+lag) within each chain. */
function lagProduct(deviations: number[], perChain: number, lag: number): number {
  return sum(
    deviations.map((value, index) => ((index % perChain) + lag < perChain ? value * deviations[index + lag] : 0)),
  );
}

/** Satterthwaite's degrees of freedom for the variance of a series: few when a handful of values dominate it. */
function freedomOfTails(values: number[]): number {
  const squares = centred(values).map(square);
  const spread = sum(centred(squares).map(square));
  return spread > 0 ? (2 * square(sum(squares))) / spread : Infinity;
}

/** The mean of a series and its variance, with the first autocovariance, and later ones while they stand out. */
function seriesEstimate(values: number[], perChain: number): Omit<RoundEstimate, 'mixed' | 'controlled'> {
  const deviations = centred(values);
  const squares = deviations.map(square);
  let total = sum(squares);
  let window = 1;
  for (let lag = 1; lag < perChain; lag++) {
    const product = lagProduct(deviations, perChain, lag);
    if (lag > 1 && product <= NOTABLE_CORRELATION * sum(squares)) break;
    total += 2 * Math.max(product, -NOTABLE_CORRELATION * sum(squares));
    window += 2 * (1 - lag / perChain);
  }
  return {
    mean: mean(values),
    variance: total / values.length / (values.length - window),
    freedom: Math.max(2, Math.min(freedomOfTails(values), values.length / Math.max(2, window))),
  };
}

/**
 * Jackknife pseudo-values for the intercept of abundance regressed on the controls. Their mean is free of the
 * first-order bias that fitting causes, and their spread includes the error of the fitted coefficients.
 */
function pseudoValues(abundances: number[], controls: number[][]): number[] | undefined {
  const count = abundances.length;
  const residuals = centred(abundances);
  const leverages = residuals.map(() => 1 / count);
  // The intercept is Σ influence_i · abundance_i.
  const influences = leverages.slice();
  const basis: { direction: number[]; offset: number }[] = [];
  for (const control of controls) {
    let direction = centred(control);
    let offset = mean(control);
    const length = Math.sqrt(dot(direction, direction));
    for (const earlier of basis) {
      const overlap = dot(direction, earlier.direction);
      direction = direction.map((value, index) => value - overlap * earlier.direction[index]);
      offset -= overlap * earlier.offset;
    }
    const left = Math.sqrt(dot(direction, direction));
    // Some controls coincide: on a lattice, or when the population is tiny.
    if (left <= 1e-6 * length || length < 1e-13) continue;
    const unit = { direction: direction.map((value) => value / left), offset: offset / left };
    // A control that one batch dominates would be fitted to that batch alone.
    if (unit.direction.some((value, index) => leverages[index] + value * value > MOST_LEVERAGE)) continue;
    basis.push(unit);
    const slope = dot(residuals, unit.direction);
    unit.direction.forEach((value, index) => {
      residuals[index] -= slope * value;
      leverages[index] += value * value;
      influences[index] -= unit.offset * value;
    });
  }
  if (basis.length === 0) return undefined;
  const intercept = dot(influences, abundances);
  return residuals.map(
    (residual, index) => intercept + ((count - 1) * influences[index] * residual) / (1 - leverages[index]),
  );
}

function hasMixed(abundances: number[], perChain: number): boolean {
  const deviations = centred(abundances);
  const total = dot(deviations, deviations);
  if (total === 0) return true;
  // Even chains began as cooperators, odd ones as defectors.
  const contrast = sum(deviations.map((value, index) => (Math.floor(index / perChain) % 2 ? -value : value)));
  return lagProduct(deviations, perChain, 1) < MOST_CORRELATION * total && square(contrast) < MOST_DISAGREEMENT * total;
}

/** `batches` holds one chain after another; a batch is its mean abundance, then its mean controls. */
export function estimateRound(batches: number[][], perChain: number): RoundEstimate {
  const [abundances, ...controls] = batches[0].map((_, column) => batches.map((batch) => batch[column]));
  const plain = { ...seriesEstimate(abundances, perChain), mixed: hasMixed(abundances, perChain), controlled: false };
  if (!plain.mixed || isRare(plain.mean)) return plain;
  const values = pseudoValues(abundances, controls);
  const controlled = values && { ...seriesEstimate(values, perChain), mixed: true, controlled: true };
  // Controls that explain nothing add noise, but taking the smaller variance whenever it is smaller would bias it.
  // A fit to a few large batches is trusted only if it is nearly exact, as at weak selection.
  const allowed = freedomOfTails(abundances) < LEAST_FREEDOM_TO_FIT ? 1e-3 : 2;
  return controlled && controlled.variance < allowed * plain.variance ? controlled : plain;
}
