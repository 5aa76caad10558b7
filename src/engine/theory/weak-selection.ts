/** Abundance to first order in ω, for the donation game under death-birth: x_C = ½ + ω · slope · (threshold − c). */
export interface WeakSelection {
  threshold: number;
  slope: number;
}

export function weakAbundance({ threshold, slope }: WeakSelection, omega: number, cost: number): number {
  return 0.5 + omega * slope * (threshold - cost);
}

/** Where a line meets the reference band, which is the nearest-neighbour line at c = ½. ω cancels. */
export function calibratedThreshold(line: WeakSelection, nearest: WeakSelection): number {
  return line.threshold + (nearest.slope * (0.5 - nearest.threshold)) / line.slope;
}

/** Below this the cost term is rounding error: each site has a single competitor, so fitness decides nothing. */
export const NEGLIGIBLE_COST_TERM = 1e-12;

/** From the spectra â and ĝ of the two kernels, for μ > 0. q/4 is the spectrum of the neutral correlations. */
export function weakSelectionFromSpectra(
  interaction: Float64Array,
  competition: Float64Array,
  mu: number,
): WeakSelection | undefined {
  const lambda = 1 - 2 * mu;
  let [benefit, cost, scaledTotal] = [0, 0, 0];
  for (let k = 0; k < competition.length; k++) {
    const gap = Math.max(0, 1 - competition[k]);
    // 1/q = 1 − λĝ, written so that a tiny μ is not lost.
    const inverse = 2 * mu + lambda * gap;
    const term = (gap * (2 - gap)) / inverse;
    cost += term;
    benefit += term * interaction[k];
    scaledTotal += (8 * mu) / inverse;
  }
  if (cost < NEGLIGIBLE_COST_TERM * competition.length) return undefined;
  return { threshold: benefit / cost, slope: (lambda * cost) / scaledTotal };
}
