import { createDesign, precisionMethod } from '../../engine/experiment/design';
import { addCostsNearTheory, costsAround } from '../../engine/experiment/refine';
import type { Design } from '../../engine/experiment/schema';
import { powerLawRing } from '../../engine/model/model';
import { latticeWeights } from '../../engine/model/weights';
import { latticeWeakSelection } from '../../engine/theory/lattice';
import { calibratedThreshold, type WeakSelection } from '../../engine/theory/weak-selection';
import { conjecture } from '../../engine/theory/zeta';

export interface Setting {
  alpha: number;
  beta: number;
  n: number;
  mu: number;
}

export type Formula = 'crossing' | 'calibrated' | 'conjecture';

export const FORMULAS: Record<Formula, { label: string; meaning: string; axis: string; origin: string }> = {
  crossing: {
    label: 'Crossing',
    meaning: 'Below this cost, most players cooperate',
    axis: 'Crossing threshold',
    origin: 'the cost at which half of the population cooperates, under weak selection',
  },
  calibrated: {
    label: 'Calibrated',
    meaning: 'Where abundance meets the paper’s band',
    axis: 'Calibrated threshold',
    origin: 'the cost at which abundance meets the reference band, under weak selection',
  },
  conjecture: {
    label: 'Conjecture',
    meaning: 'The paper’s formula, which ignores μ',
    axis: 'Conjectured threshold',
    origin: 'the conjectured threshold cost, which does not depend on μ',
  },
};

/** The kernels are drawn up to this distance. */
export const REACH = 8;
export const LARGEST_EXPONENT = 6;
const EXPONENTS = [...Array.from({ length: 10 * LARGEST_EXPONENT + 1 }, (_, tenths) => tenths / 10), Infinity];

/** Where each slider stops. */
export const STOPS: Record<keyof Setting, number[]> = {
  alpha: EXPONENTS,
  beta: EXPONENTS,
  n: [4, 5, 6, 7, 8, 10, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024, 1536, 2048],
  mu: [1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2],
};

/** A ring of four or more with μ above 0 always has a line. */
function lineOf({ alpha, beta, n, mu }: Setting): WeakSelection {
  return latticeWeakSelection(powerLawRing(n, alpha, beta), mu) as WeakSelection;
}

export function thresholdBy(formula: Formula, setting: Setting): number {
  if (formula === 'conjecture') return conjecture(setting.alpha, setting.beta, setting.n);
  if (formula === 'crossing') return lineOf(setting).threshold;
  return calibratedThreshold(lineOf(setting), lineOf({ ...setting, alpha: Infinity, beta: Infinity }));
}

export function thresholdText(formula: Formula, setting: Setting): string {
  // Rounded first, so that noise below 0 does not print a minus.
  return (Number(thresholdBy(formula, setting).toFixed(4)) + 0).toFixed(4).replace('-', '−');
}

/** The weight of one site at distance 1, 2, 3…, as far as is drawn. */
export function nearWeights(n: number, exponent: number): number[] {
  const { byOffset } = latticeWeights(1, n, { kind: 'power', exponent });
  return Array.from(byOffset.subarray(1, 1 + Math.min(REACH, Math.floor(n / 2))));
}

/** The exponents at which the map is computed: even steps, then ∞. */
export const MAP_EXPONENTS = EXPONENTS.filter((exponent, index) => index % 2 === 0 || exponent === Infinity);

/** map[row][column] is the threshold at that β and α of `MAP_EXPONENTS`. */
export function thresholdMap(formula: Formula, n: number, mu: number): number[][] {
  return MAP_EXPONENTS.map((beta) => MAP_EXPONENTS.map((alpha) => thresholdBy(formula, { alpha, beta, n, mu })));
}

/** Abundance at costs on both sides of the predicted threshold, read against the band if that is what is shown. */
export function designFor(formula: Formula, setting: Setting): Design {
  const { alpha, beta, n, mu } = setting;
  const measured = formula === 'crossing' ? 'crossing' : 'calibrated';
  const cost = costsAround(thresholdBy(measured, setting), 0.05, 2);
  return addCostsNearTheory(
    createDesign({
      values: { n: [n], alpha: [alpha], beta: [beta], mu: [mu], cost },
      question: { kind: 'abundance', reference: measured === 'crossing' ? 'half' : 'band' },
      method: precisionMethod(0.0005),
    }),
  );
}
