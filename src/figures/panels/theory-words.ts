import type { PredictionId } from '../../engine/analysis/predictions';
import type { Design } from '../../engine/experiment/schema';
import { definitionOf } from '../../engine/analysis/thresholds';
import { hasTheory } from '../../engine/theory/scope';

export interface TheoryWords {
  /** For a caption. */
  name: string;
  /** Sentences for the methods text. Those that two curves share are printed once. */
  definitions: string[];
}

const CONJECTURE =
  'The conjecture of Bahk, Baek and Jeong (2019) is c_th = ζ_n(α + β)/[2ζ_n(α)ζ_n(β)], where ζ_n(s) is the sum of *r*^{−s} for *r* from 1 to the whole part *n* of N/2.';
const WEIGHTS = 'We write *a* and *g* for the matrices of interaction and competition weights.';
const ON_A_LATTICE =
  'To first order in ω, x_C = 1/2 + ωλ(*B* − c*C*)/(8μ) with λ = 1 − 2μ, where *C* and *B* are the means over Fourier modes of (1 − *ĝ*^2)*q* and (1 − *ĝ*^2)*âq*, a hat marks the transform of one row, and *q* is 1/(1 − λ*ĝ*) scaled to mean 1.';
const ON_A_NETWORK =
  'To first order in ω, x_C = 1/2 + ωλ(*B* − c*C*)/4 with λ = 1 − 2μ, *C* = Σ w_l g_li g_lj τ_ij and *B* = Σ w_l g_li g_lj a_jm τ_im − Σ w_l g_li a_im τ_im, summed over all indices. Here *w* is the mean row of (1 − λ)(1 − λ*g*)^{−1}, τ_ii = 0, and otherwise τ_ij = 1 + (λ/2)Σ_l (g_il τ_lj + g_jl τ_il).';

export function weakAbundanceWords(design: Design): TheoryWords {
  return {
    name: 'the limit of weak selection',
    definitions: [WEIGHTS, hasTheory(design, 'finiteSize') ? ON_A_LATTICE : ON_A_NETWORK],
  };
}

export function predictionWords(id: PredictionId, design: Design): TheoryWords {
  const weak = weakAbundanceWords(design);
  const words: Record<PredictionId, [name: string, ...definitions: string[]]> = {
    conjecture: ['the conjecture of Bahk, Baek and Jeong (2019)', CONJECTURE],
    infiniteSize: [
      'the conjecture for an infinite ring',
      CONJECTURE,
      'Its limit for N → ∞ has Riemann’s ζ in place of ζ_n, and is 0 if either exponent is at most 1.',
    ],
    nearestInteraction: ['the conjecture for α = ∞', CONJECTURE, 'For α = ∞ it is 1/[2ζ_n(β)].'],
    finiteSize: [
      'the finite-size formula for weak selection and rare mutation',
      WEIGHTS,
      'The finite-size threshold, exact as ω → 0 and μ → 0, is (N Σ_j a_0j g_0j − 2)/(N − 2).',
    ],
    coalescence: [
      'the coalescence formula for weak selection and rare mutation',
      WEIGHTS,
      'The coalescence threshold, exact as ω → 0 and μ → 0, is [*t*(*gga*) − *t*(*a*)]/*t*(*gg*), where *t*(*M*) = Σ_ij π_i M_ij τ_ij, π_i is site *i*’s share of the weighted degree, and τ_ij is the mean time until lineages from sites *i* and *j* meet.',
    ],
    weakSelection: [
      weak.name,
      ...weak.definitions,
      definitionOf(design) === 'calibrated'
        ? 'The calibrated weak-selection threshold is the cost at which this abundance equals its value for α = β = ∞ at c = 1/2.'
        : 'The weak-selection crossing is *B*/*C*.',
    ],
  };
  const [name, ...definitions] = words[id];
  return { name, definitions };
}
