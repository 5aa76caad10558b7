import { pointAxes, thresholdAxes } from '../../engine/analysis/axes';
import { predictionLabel, thresholdLine, type PredictionId } from '../../engine/analysis/predictions';
import {
  definitionOf,
  DEFINITIONS,
  hasThresholds,
  thresholdRows,
  type ThresholdRow,
} from '../../engine/analysis/thresholds';
import { intervalText } from '../../engine/analysis/verdicts';
import type { Design } from '../../engine/experiment/schema';
import type { Source } from '../../project/export/columns';
import { withSymbols } from '../../project/export/markup';
import { countText, roundedTo } from '../../engine/wording/rounding';
import { hasTheory } from '../../engine/theory/scope';
import type { Dash, TheoryCurve } from '../../project/figure-settings';
import { originName, type PanelKind, type Quantity, type Reading, type TheoryLine } from './quantity';

const DASH_OF: Record<TheoryCurve, Dash> = {
  conjecture: 'solid',
  'conjecture-limit': 'dotted',
  'finite-size': 'long-dash',
  'weak-selection': 'dashed',
  comparison: 'dash-dot',
};

export function predictionOf(curve: TheoryCurve, design: Design): PredictionId {
  if (curve === 'finite-size') return hasTheory(design, 'finiteSize') ? 'finiteSize' : 'coalescence';
  const ids = {
    conjecture: 'conjecture',
    'conjecture-limit': 'infiniteSize',
    'weak-selection': 'weakSelection',
    comparison: 'nearestInteraction',
  } as const;
  return ids[curve];
}

/** How thresholds were measured, as a panel tells it. */
interface Measurement {
  /** What follows the name of the marks in a legend, the caption of a line plot, and that of a heat map. */
  words: (design: Design) => [marks: string, bars: string, cells: string];
  /** It is sharp enough to tell the exact formula from the conjecture, so both are drawn. */
  isSharp: boolean;
}

/** The curves that can hold for a design, the usual ones first, and how many of them are usual. */
function curvesFor(design: Design, isSharp: boolean): [curves: TheoryCurve[], usual: number] {
  if (!hasTheory(design)) return [[], 0];
  // Without mutation the two exact formulas are the same.
  const exact: TheoryCurve[] =
    definitionOf(design) === 'fixation' ? ['finite-size'] : ['weak-selection', 'finite-size'];
  if (!hasTheory(design, 'conjecture')) return [exact, 1];
  const [first, ...rest] = exact;
  return isSharp
    ? [['conjecture', first, 'conjecture-limit', ...rest, 'comparison'], 2]
    : [['conjecture', 'conjecture-limit', ...exact, 'comparison'], 2];
}

function curveLabel(curve: TheoryCurve, design: Design): string {
  const sizes = [...new Set(design.values.n)];
  const size = sizes.length === 1 ? sizes[0] : undefined;
  if (curve === 'comparison') return `1/(2ζ_{${size ? Math.floor(size / 2) : 'N/2'}}(β))`;
  const label = predictionLabel(predictionOf(curve, design), design);
  return withSymbols(curve === 'conjecture' && size ? `${label}, N = ${size}` : label);
}

function theoryLines({ experiment: { design }, networks }: Source, isSharp: boolean): TheoryLine[] {
  const [curves, usual] = curvesFor(design, isSharp);
  return curves.map((curve, index) => ({
    curve,
    label: curveLabel(curve, design),
    dash: DASH_OF[curve],
    byDefault: index < usual,
    along: (places, axis) => thresholdLine(predictionOf(curve, design), design, places, axis, networks),
  }));
}

function tipOf(row: ThresholdRow): string[] {
  const { estimate, low, high, interval, outcome, trials, missing } = row;
  const isSearch = interval === 'confidence' && estimate !== null;
  const kind = isSearch
    ? `c_th = ${roundedTo(estimate, ((high ?? 0) - (low ?? 0)) / 2)}, 95% interval`
    : interval === 'bracket'
      ? 'Bracket'
      : 'c_th';
  return [
    `${kind}${isSearch || outcome === 'open' ? '' : ':'} ${intervalText(row)}`,
    ...(trials > 0 ? [`${countText(trials)} trials`] : []),
    ...(missing > 0 ? [`Provisional: ${countText(missing)} more to run`] : []),
  ];
}

function readingOf(row: ThresholdRow): Reading | undefined {
  const { outcome, estimate, low, high } = row;
  const common = { notConverged: !row.converged, tip: () => tipOf(row) };
  if (outcome === 'below') return { ...common, y: 0, open: 'down' };
  if (outcome === 'above') return { ...common, y: 1, open: 'up' };
  if (estimate !== null && low !== null && high !== null) {
    return row.interval === 'exact' ? { ...common, y: estimate } : { ...common, y: estimate, low, high };
  }
  if (low !== null) return { ...common, y: low, open: 'up' };
  return high === null ? undefined : { ...common, y: high, open: 'down' };
}

function quantity(source: Source, { words, isSharp }: Measurement): Quantity {
  const { design, results } = source.experiment;
  const definition = definitionOf(design);
  const { label, meaning } = DEFINITIONS[definition];
  const axes = thresholdAxes(design);
  const [marks, bars, cells] = words(design);
  return {
    label: `${definition === 'crossing' ? 'Crossing threshold' : label} c_th`,
    axes,
    parts: [{ label: '', dash: 'none' }],
    items: thresholdRows(design, results).map((row) => {
      const { family, rule, values, outcome } = row;
      return { family, rule, values, done: outcome !== 'pending', readings: [readingOf(row)] };
    }),
    marks: originName(design) + marks,
    definition,
    caption: `${originName(design)} threshold: ${meaning}.${axes.y ? cells : bars}`,
    intervals: true,
    theory: theoryLines(source, isSharp),
  };
}

function thresholdPanel(measurement: Measurement): PanelKind {
  return {
    title: 'Threshold',
    isOffered: hasThresholds,
    // A map of abundance over cost shows the threshold already.
    isShown: (design) => !pointAxes(design).y || !!thresholdAxes(design).y,
    quantity: (source) => quantity(source, measurement),
  };
}

/** Thresholds read from a grid of costs. */
export const brackets = thresholdPanel({
  words: () => [
    ' [c_min, c_max]',
    ' Bars are the brackets [c_min, c_max] on the grid of costs.',
    ' Colours are the middles of the brackets.',
  ],
  isSharp: false,
});

/** Thresholds that were searched for. */
export const searches = thresholdPanel({
  words: ({ method }) => (method.kind === 'exact' ? ['', '', ''] : [', 95% interval', ' Bars are 95% intervals.', '']),
  isSharp: true,
});
