import { pointAxes, thresholdAxes } from '../../engine/analysis/axes';
import { hasBenefitToCost, ratioOf, ratioText } from '../../engine/analysis/benefit-to-cost';
import { parityOf, predictionLabel, thresholdLine, type PredictionId } from '../../engine/analysis/predictions';
import {
  definitionOf,
  definitionWords,
  hasThresholds,
  thresholdRows,
  type ThresholdRow,
} from '../../engine/analysis/thresholds';
import { isExact } from '../../engine/ensemble/origin';
import { intervalText } from '../../engine/analysis/verdicts';
import type { Design } from '../../engine/experiment/schema';
import {
  criticalSymbol,
  favouredText,
  searchedIn,
  sharedSide,
  spanText,
  type Searched,
} from '../../engine/questions/threshold/range-words';
import { FINITE } from '../../engine/questions/threshold/survival-words';
import type { Source } from '../../project/export/columns';
import { withSymbols } from '../../project/export/markup';
import { countText, roundedTo } from '../../engine/wording/rounding';
import { hasTheory } from '../../engine/theory/scope';
import type { Dash, TheoryCurve } from '../../project/figure-settings';
import { isLoneCurve } from './marked-threshold';
import { predictionWords } from './theory-words';
import { originName, type PanelKind, type Quantity, type Reading, type TheoryLine } from './quantity';

const DASH_OF: Record<PredictionId, Dash> = {
  conjecture: 'solid',
  infiniteSize: 'dotted',
  finiteSize: 'long-dash',
  coalescence: 'dash-dot-dot',
  weakSelection: 'dashed',
  nearestInteraction: 'dash-dot',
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

/** What follows the name of the marks in a legend, the caption of a line plot, and that of a heat map. */
type Words = (design: Design, isRatio: boolean) => [marks: string, bars: string, cells: string];

/** The curves that can hold for a design, the usual ones first, and how many of them are usual. */
function curvesFor(design: Design): [curves: TheoryCurve[], usual: number] {
  if (!hasTheory(design)) return [[], 0];
  // Without mutation the two exact formulas are the same.
  const exact: TheoryCurve[] =
    definitionOf(design) === 'fixation' ? ['finite-size'] : ['weak-selection', 'finite-size'];
  if (!hasTheory(design, 'conjecture')) return [exact, 1];
  const [first, ...rest] = exact;
  return [['conjecture', first, 'conjecture-limit', ...rest, 'comparison'], 2];
}

function curveLabel(curve: TheoryCurve, design: Design): string {
  const sizes = [...new Set(design.values.n)];
  const size = sizes.length === 1 ? sizes[0] : undefined;
  if (curve === 'comparison') return `1/(2ζ_{${size ? Math.floor(size / 2) : 'N/2'}}(β))`;
  const label = predictionLabel(predictionOf(curve, design), design);
  if (curve !== 'conjecture') return withSymbols(label);
  const isEvenOnly = thresholdAxes(design).x === 'n' && parityOf(sizes) === undefined;
  return withSymbols(size ? `${label}, N = ${size}` : isEvenOnly ? `${label}, even N` : label);
}

function theoryLines({ experiment: { design }, networks }: Source, isRatio: boolean): TheoryLine[] {
  const [curves, usual] = curvesFor(design);
  return curves.map((curve, index) => {
    const id = predictionOf(curve, design);
    return {
      curve,
      label: curveLabel(curve, design),
      dash: DASH_OF[id],
      byDefault: index < usual,
      words: predictionWords(id, design),
      along(places, axis) {
        const line = thresholdLine(id, design, places, axis, networks);
        return isRatio ? line.map(({ x, y }) => ({ x, y: y > 0 ? 1 / y : Infinity })) : line;
      },
    };
  });
}

function tipOf(row: ThresholdRow): string[] {
  const { estimate, low, high, interval, outcome, trials, missing } = row;
  const isSearch = interval === 'confidence' && estimate !== null;
  const symbol = row.searched ? withSymbols(criticalSymbol(row.searched)) : 'c_th';
  const kind = isSearch
    ? `${symbol} = ${roundedTo(estimate, ((high ?? 0) - (low ?? 0)) / 2)}, 95% interval`
    : interval === 'bracket'
      ? 'Bracket'
      : symbol;
  return [
    `${kind}${isSearch || outcome === 'open' ? '' : ':'} ${intervalText(row)}`,
    ...(row.crossings && row.crossings.length > 1 ? [`The lowest of ${row.crossings.length} crossings`] : []),
    ...(trials > 0 ? [`${countText(trials)} trials`] : []),
    ...(missing > 0 ? [`Provisional: ${countText(missing)} more to run`] : []),
  ];
}

function readingOf(row: ThresholdRow): Reading | undefined {
  const { outcome, estimate, low, high } = row;
  const common = { notConverged: !row.converged, tip: () => tipOf(row) };
  // Where a range has no crossing, there is no telling on which side of it one lies.
  if (row.searched && outcome !== 'found') return undefined;
  if (outcome === 'below') return { ...common, y: 0, open: 'down' };
  if (outcome === 'above') return { ...common, y: 1, open: 'up' };
  if (estimate !== null && low !== null && high !== null) {
    return row.interval === 'exact' ? { ...common, y: estimate } : { ...common, y: estimate, low, high };
  }
  if (low !== null) return { ...common, y: low, open: 'up' };
  return high === null ? undefined : { ...common, y: high, open: 'down' };
}

function ratioReadingOf(row: ThresholdRow): Reading | undefined {
  const ratio = ratioOf(row);
  const { outcome, estimate, low, high } = ratio;
  const common = { notConverged: !row.converged, tip: () => [`*b*/*c*: ${ratioText(ratio)}`, ...tipOf(row)] };
  if (outcome === 'never' || outcome === 'spite') return { ...common, y: Infinity };
  if (estimate !== null && low !== null && high !== null)
    return { ...common, y: estimate, ...(row.interval !== 'exact' && { low, high }) };
  if (low !== null) return { ...common, y: low, open: 'up' };
  return high === null ? undefined : { ...common, y: high, open: 'down' };
}

function rangeCaption(searched: Searched, rows: ThresholdRow[]): string {
  const found = rows.filter(({ outcome }) => outcome === 'found');
  const hasSeveral = found.some(({ crossings = [] }) => crossings.length > 1);
  const sentences = [
    `The search covered ${spanText(searched)}.`,
    sharedSide(searched, found),
    hasSeveral ? 'Where there was more than one crossing, the lowest is shown.' : '',
    rows.some(({ outcome }) => outcome !== 'found' && outcome !== 'pending')
      ? 'Points where none was found are left out.'
      : '',
    found.some(({ deterministic }) => deterministic)
      ? 'Where runs were deterministic, the interval encloses a step for certain.'
      : '',
    searched.watched ? FINITE : '',
  ];
  return ` ${withSymbols(sentences.filter(Boolean).join(' '), searched.symbol)}`;
}

/** A phase boundary says in its legend on which side the strategy lives. */
function survivingSide(searched: Searched | undefined, rows: ThresholdRow[]): string {
  if (!searched?.watched) return '';
  const sides = new Set(rows.flatMap((row) => (row.outcome === 'found' ? favouredText(searched, row) : [])));
  return sides.size === 1 ? `; ${withSymbols([...sides][0])}` : '';
}

function quantity(source: Source, words: Words, asRatio = false): Quantity {
  const { design, results } = source.experiment;
  const isRatio = asRatio && hasBenefitToCost(design);
  const definition = definitionOf(design);
  const { label, meaning } = definitionWords(design);
  const searched = searchedIn(design);
  const rows = thresholdRows(design, results);
  const axes = thresholdAxes(design);
  const [marks, bars, cells] = words(design, isRatio);
  const what = isRatio
    ? `critical benefit-to-cost ratio: the inverse of ${meaning}.`
    : `${searched?.watched ? 'survival ' : ''}threshold: ${meaning}.`;
  return {
    label: isRatio
      ? `Critical *b*/*c* (${definition})`
      : searched
        ? withSymbols(
            `${searched.watched ? 'Threshold' : 'Critical'} ${searched.symbol} (${definition})`,
            searched.symbol,
          )
        : `${definition === 'crossing' ? 'Crossing threshold' : label} c_th`,
    axes,
    parts: [{ label: '', dash: 'none' }],
    items: rows.map((row) => {
      const { family, rule, values, outcome } = row;
      return {
        family,
        rule,
        values,
        done: outcome !== 'pending',
        readings: [(isRatio ? ratioReadingOf : readingOf)(row)],
      };
    }),
    marks: originName(design) + marks + survivingSide(searched, rows),
    definition,
    searched: searched?.symbol,
    caption: `${originName(design)} ${what}${axes.y ? cells : bars}${searched ? rangeCaption(searched, rows) : ''}`,
    intervals: true,
    isRatio,
    theory: theoryLines(source, isRatio),
  };
}

function thresholdPanel(words: Words): PanelKind {
  return {
    title: 'Threshold',
    isOffered: hasThresholds,
    // A map of abundance over cost shows the threshold already, and a lone curve has it marked.
    isShown: (design, hasOverlays) =>
      (!pointAxes(design).y || !!thresholdAxes(design).y) && (hasOverlays || !isLoneCurve(design)),
    quantity: (source, { ratio }) => quantity(source, words, ratio),
  };
}

/** Thresholds read from a grid of costs. */
export const brackets = thresholdPanel((_design, isRatio) => [
  isRatio ? ' bracket' : ' [c_min, c_max]',
  ` Bars are the ${isRatio ? 'inverted ' : ''}brackets [c_min, c_max] on the grid of costs.`,
  ` Colours are the ${isRatio ? 'inverted ' : ''}middles of the brackets.`,
]);

/** Thresholds that were searched for. */
export const searches = thresholdPanel((design) =>
  isExact(design) ? ['', '', ''] : [', 95% interval', ' Bars are 95% intervals.', ''],
);
