import { valueText } from '../../engine/wording/rounding';
import type { Offer } from '../figure/offer';
import { valuesCaption } from '../structure/caption';
import { FORMULAS, MAP_EXPONENTS, nearWeights, thresholdText, type Formula, type Setting } from './explore';

/** What Explore draws. `map` is that of the formula and setting. */
export function exploreOffers(formula: Formula, setting: Setting, map: number[][]): Offer[] {
  const { alpha, beta, n, mu } = setting;
  const { axis, origin } = FORMULAS[formula];
  const all = Object.entries(FORMULAS).map(
    ([other, { label }]) => `${label.toLowerCase()} ${thresholdText(other as Formula, setting)}`,
  );
  const marked = { alpha, beta, label: `${valuesCaption({ alpha, beta })}: c_th = ${thresholdText(formula, setting)}` };
  const kernel = (role: string, symbol: string, exponent: number): { title: string; weights: number[] } => ({
    title: `${role}, ${symbol} = ${valueText(exponent)}`,
    weights: nearWeights(n, exponent),
  });
  return [
    {
      title: 'Threshold map',
      drawing: { kind: 'threshold-map', label: `${axis} c_th`, exponents: MAP_EXPONENTS, thresholds: map, marked },
      caption: `Theory, not simulation: ${origin}. Ring with power-law weights, donation game, death-birth updating; ${valuesCaption({ n, mu })}. Thresholds at the circle: ${all.join(', ')}.`,
    },
    {
      title: 'Weights by distance',
      drawing: { kind: 'kernels', kernels: [kernel('Partners', 'α', alpha), kernel('Competitors', 'β', beta)] },
      caption: `Power-law weights of (a) interaction and (b) competition on a ring of ${valuesCaption({ n })}. The weights of all sites, on both sides of a player, sum to 1.`,
    },
  ];
}
