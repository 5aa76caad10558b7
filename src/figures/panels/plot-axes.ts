import { parameterOf } from '../../engine/experiment/parameters';
import { plainText } from '../../project/export/markup';
import type { AxisSettings } from '../../project/figure-settings';
import { axisFor, categoryAxis, shareOf, spansDecades, valueAt } from '../axis';
import type { Axis, Mark } from '../description';
import { populationName } from '../model-caption';
import { axisLabel } from './captions';
import type { StyledTrace } from './looks';
import { isExponent, positionIn, type Layer, type Trace } from './traces';

/** The most characters of category names that fit under a one-column plot. */
const CATEGORY_ROOM = 48;
/** Room for the arrow of an open bracket, as a share of the axis. */
const ARROW_ROOM = 0.08;

/** A guide is worth some empty space, but not most of the plot. */
export function isNear(axis: Axis, value: number): boolean {
  return Math.abs(shareOf(axis, value) - 0.5) < 1.5;
}

export function numericAxis(layers: Layer[], traces: Trace[], settings: AxisSettings = {}): Axis {
  const { axes, guides = [] } = layers[0].quantity;
  const positions = [...new Set(traces.flatMap((trace) => trace.items.map((item) => positionIn(trace, item))))];
  const log = settings.log ?? (axes.x !== 'cost' && !isExponent(axes.x) && spansDecades(positions));
  const label = axisLabel(
    layers[0].experiment.design,
    axes.x,
    traces.map(({ items }) => items[0]),
  );
  const plain = axisFor(label, positions, { ...settings, log });
  const near = guides.filter(({ axis, at }) => axis === 'x' && isNear(plain, at)).map(({ at }) => at);
  return { ...axisFor(label, [...positions, ...near], { ...settings, log }), whole: parameterOf(axes.x).whole };
}

const groupOf = (trace: Trace): string => `${trace.model.slice(0, -1)}${positionIn(trace, trace.items[0])}`;

/** Whether the series of a plot without a numeric axis are few and short enough to be named under it. */
export function namesFit(traces: Trace[]): boolean {
  const names = [...new Map(traces.toReversed().map((trace) => [groupOf(trace), trace.seriesLabel])).values()];
  return Math.max(0, ...names.map((name) => plainText(name).length)) * names.length <= CATEGORY_ROOM;
}

function categoryTitle(traces: Trace[]): string {
  const differ = (read: (trace: Trace) => unknown): boolean => new Set(traces.map(read)).size > 1;
  const byRule = traces.some(({ layer }) => layer.experiment.design.rules.length > 1);
  if (differ(({ layer }) => layer)) {
    if (byRule) return 'Experiment and update rule';
    return differ(({ layer }) => JSON.stringify(layer.experiment.design.structure)) ? 'Population' : 'Experiment';
  }
  return byRule ? 'Update rule' : differ(groupOf) ? 'Case' : 'Population';
}

export interface Slots {
  axis: Axis;
  slotOf: (styled: StyledTrace) => number;
}

/** Where nothing numeric varies, series stand side by side: under their names if `named`, else with a legend. */
export function sideBySide(traces: StyledTrace[], named: boolean, settings?: AxisSettings): Slots {
  const groups = [...new Set(traces.map(({ trace }) => groupOf(trace)))];
  const names = groups.map((group) => {
    const first = traces.find(({ trace, isTwin }) => groupOf(trace) === group && !isTwin);
    if (!first || !named) return '';
    const { label, seriesLabel, layer, items } = first.trace;
    if (!seriesLabel) return populationName(layer, items[0].values);
    return label === seriesLabel ? first.style.label : seriesLabel;
  });
  const title = categoryTitle(traces.map(({ trace }) => trace)) + (named ? '' : ' (see the legend)');
  return {
    axis: categoryAxis(title, names, settings),
    slotOf({ trace }) {
      const { length } = trace.layer.quantity.parts;
      return groups.indexOf(groupOf(trace)) + Math.min(0.25, 0.7 / length) * (trace.part - (length - 1) / 2);
    },
  };
}

export function verticalAxis(label: string, marks: Mark[], others: number[], settings?: AxisSettings): Axis {
  const values = [...marks.flatMap(({ y, low = y, high = y }) => [low, y, high]), ...others];
  const plain = axisFor(label, values, { log: settings?.log });
  const tips = marks.flatMap(({ y, open }) =>
    open ? valueAt(plain, shareOf(plain, y) + (open === 'up' ? ARROW_ROOM : -ARROW_ROOM)) : [],
  );
  return axisFor(label, [...values, ...tips], settings);
}
