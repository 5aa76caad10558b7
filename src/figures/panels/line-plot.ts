import { PARAMETERS } from '../../engine/experiment/parameters';
import { plainText } from '../../project/export/markup';
import type { AxisSettings, FigureSettings, PanelId } from '../../project/figure-settings';
import { axisFor, categoryAxis, shareOf, spansDecades, valueAt } from '../axis';
import type { Axis, Mark, Panel, Series } from '../description';
import { axisLabel, countNote, pendingNote, tipAt } from './captions';
import { heading, intervalEntry, seriesEntry, signEntries, withSharedHeading } from './legend-entries';
import { isHidden, styleTraces, type StyledTrace } from './looks';
import { isChosen, theorySeries } from './theory-series';
import { worthDrawing } from './crowding';
import { isExponent, positionIn, soleFamily, tracesOf, type Layer, type Trace } from './traces';

/** More than this cannot be told apart. */
const MAX_SERIES = 24;
/** The most characters of category names that fit under a one-column plot. */
const CATEGORY_ROOM = 48;
/** Room for the arrow of an open bracket, as a share of the axis. */
const ARROW_ROOM = 0.08;

function evenlyChosen(traces: Trace[]): Trace[] {
  const series = [...new Set(traces.map(({ items }) => items))];
  if (series.length <= MAX_SERIES) return traces;
  const kept = new Set(
    Array.from(
      { length: MAX_SERIES },
      (_, index) => series[Math.round((index * (series.length - 1)) / (MAX_SERIES - 1))],
    ),
  );
  return traces.filter(({ items }) => kept.has(items));
}

function numericAxis(layers: Layer[], traces: Trace[], settings: AxisSettings = {}): Axis {
  const { axes, guides = [] } = layers[0].quantity;
  const positions = [...new Set(traces.flatMap((trace) => trace.items.map((item) => positionIn(trace, item))))];
  const log = settings.log ?? (axes.x !== 'cost' && !isExponent(axes.x) && spansDecades(positions));
  const label = axisLabel(
    axes.x,
    traces.map(({ items }) => items[0]),
  );
  const plain = axisFor(label, positions, { ...settings, log });
  // A guide is worth some empty space, but not most of the plot.
  const near = guides
    .filter(({ axis, at }) => axis === 'x' && Math.abs(shareOf(plain, at) - 0.5) < 1.5)
    .map(({ at }) => at);
  return { ...axisFor(label, [...positions, ...near], { ...settings, log }), whole: PARAMETERS[axes.x].whole };
}

/** Where nothing numeric varies, series stand side by side: under their names if those fit, else with a legend. */
function sideBySide(
  traces: StyledTrace[],
  settings?: AxisSettings,
): { axis: Axis; named: boolean; slotOf: (styled: StyledTrace) => number } {
  const groupOf = ({ trace }: StyledTrace): string => trace.model.slice(0, -1);
  const groups = [...new Set(traces.map(groupOf))];
  const names = groups.map((group) => {
    const first = traces.find((styled) => groupOf(styled) === group && !styled.isTwin);
    return !first
      ? ''
      : first.trace.label && first.trace.label === first.trace.seriesLabel
        ? first.style.label
        : first.trace.seriesLabel;
  });
  const named = Math.max(0, ...names.map((name) => plainText(name).length)) * names.length <= CATEGORY_ROOM;
  const slotOf = (styled: StyledTrace): number =>
    groups.indexOf(groupOf(styled)) + 0.25 * (styled.trace.part - (styled.trace.layer.quantity.parts.length - 1) / 2);
  return { axis: categoryAxis('', named ? names : names.map(() => ''), settings), named, slotOf };
}

function verticalAxis(label: string, marks: Mark[], others: number[], settings?: AxisSettings): Axis {
  const values = [...marks.flatMap(({ y, low = y, high = y }) => [low, y, high]), ...others];
  const plain = axisFor(label, values, { log: settings?.log });
  const tips = marks.flatMap(({ y, open }) =>
    open ? valueAt(plain, shareOf(plain, y) + (open === 'up' ? ARROW_ROOM : -ARROW_ROOM)) : [],
  );
  return axisFor(label, [...values, ...tips], settings);
}

/** Measured values against one parameter, with their theory. */
export function linePlot(id: PanelId, layers: Layer[], settings: FigureSettings): Panel {
  const panel = settings.panels?.[id] ?? {};
  const { quantity } = layers[0];
  const all = tracesOf(layers);
  const traces = evenlyChosen(all);
  const offered = [
    ...new Map(
      layers
        .toReversed()
        .flatMap((layer) => layer.quantity.theory)
        .map((line) => [line.curve, line]),
    ).values(),
  ];
  const hasTheory = id !== 'difference' && offered.some((line) => isChosen(line, id, settings));
  const isFlat = traces.every((trace) =>
    trace.items.every((item) => positionIn(trace, item) === positionIn(traces[0], traces[0].items[0])),
  );
  // Beside theory, a line through the points could be taken for it.
  const styled = styleTraces(id, traces, !hasTheory && !isFlat, settings);
  const shown = styled.filter(({ style }) => !isHidden(style, settings));

  const slots = isFlat ? sideBySide(shown, panel.x) : undefined;
  const x =
    slots?.axis ??
    numericAxis(
      layers,
      shown.map(({ trace }) => trace),
      panel.x,
    );
  const place = (one: StyledTrace, position: number): number =>
    slots?.slotOf(one) ?? (position === Infinity ? (x.infinity?.at ?? NaN) : x.log && position <= 0 ? NaN : position);
  const kept = shown.map(({ trace }) => worthDrawing(trace.items, trace.part, shown.length));
  const measured = shown.map((one, index): Series => {
    const { trace, style } = one;
    const marks = kept[index].flatMap((item): Mark[] => {
      const [reading, position] = [item.readings[trace.part], positionIn(trace, item)];
      const mark = reading && { ...reading, x: place(one, position), tip: tipAt(item, reading) };
      if (!mark || Number.isNaN(mark.x)) return [];
      return position === Infinity ? [{ x: mark.x, y: NaN }, mark] : [mark];
    });
    return { ...style, marks, intervals: trace.layer.quantity.intervals };
  });
  const theory = theorySeries(id, shown, x, place, settings);

  const marks = measured.flatMap((one) => one.marks).filter(({ y }) => !Number.isNaN(y));
  const { bands = [], guides = [] } = quantity;
  const others = [
    // Alone, the band would fill the plot.
    ...bands.flatMap(({ low, high }) => (marks.length > 0 ? [low, high] : [0.9 * low, 1.1 * high])),
    ...(id === 'threshold' ? theory.series.flatMap((one) => one.marks.map(({ y }) => y)) : []),
    ...(id === 'difference' ? [0] : []),
  ];
  const isMixed = layers.some((layer) => layer.quantity.definition !== quantity.definition);
  const y = verticalAxis(isMixed && id === 'threshold' ? 'Threshold c_th' : quantity.label, marks, others, panel.y);

  const isNamedOnAxis = ({ trace }: StyledTrace): boolean =>
    !!slots?.named && trace.label !== '' && trace.label === trace.seriesLabel;
  const listed = shown.filter((one) => !one.isTwin && !isNamedOnAxis(one));
  const entries = listed.map(({ style, trace }) => seriesEntry(style, trace.layer.quantity.intervals));
  const saysOrigin = listed.some(({ style }) => style.label.startsWith(quantity.marks));
  const family = isExponent(quantity.axes.x) ? undefined : soleFamily(shown.map(({ trace }) => trace.items[0]));
  const namesFamily = family && !listed.some(({ style }) => style.label.includes(family));
  const legend = [
    ...(quantity.intervals && layers.length === 1 && !saysOrigin
      ? [intervalEntry(quantity.marks, traces[0]?.origin)]
      : []),
    ...withSharedHeading(entries),
    ...theory.styles.filter((style) => !isHidden(style, settings)).map((style) => seriesEntry(style)),
    ...signEntries(measured, bands, layers.length > 1 || (!saysOrigin && !quantity.intervals)),
    ...(namesFamily ? [heading(family)] : []),
    ...(all.length > traces.length ? [heading(`${traces.length} of ${all.length} series`)] : []),
  ];

  const done = kept.flat().filter((item) => item.done).length;
  const isInside = (axis: Axis, value: number): boolean => value >= axis.min && value <= axis.max;
  const visible = marks.filter((mark) => isInside(x, mark.x) && isInside(y, mark.y)).length;
  const caption = [
    ...new Set(layers.map((layer) => layer.quantity.caption)),
    bands.length > 0
      ? `Grey marks the abundance for α = β = ∞ at *c* = 1/2${bands.length > 1 ? ', for each *N*, ω and μ' : ''}.`
      : '',
    theory.series.length > 0 ? 'Lines are theory.' : '',
    kept.some((items, index) => items !== shown[index].trace.items)
      ? 'Crowded curves are thinned; the tables hold every point.'
      : '',
    pendingNote([...new Set(shown.flatMap(({ trace }) => trace.items))]),
    countNote(
      done - visible,
      'result has no value within the axes and is not drawn.',
      'results have no value within the axes and are not drawn.',
    ),
    all.length > traces.length
      ? `Only ${traces.length} of ${all.length} series are drawn: a heat map would show them all.`
      : '',
  ];
  return {
    id,
    x,
    y,
    series: [...measured, ...theory.series],
    bands,
    guides: guides.filter(({ axis, at }) => (axis === 'x' ? !slots && isInside(x, at) : isInside(y, at))),
    legend,
    legendPlace: panel.legend ?? 'auto',
    caption: caption.filter(Boolean).join(' '),
    choices: {
      series: [...styled.map(({ style }) => style), ...theory.styles],
      theory: offered.map((line) => ({ curve: line.curve, label: line.label, shown: isChosen(line, id, settings) })),
      slices: [],
    },
  };
}
