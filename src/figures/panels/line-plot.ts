import { ensembleSize } from '../../engine/ensemble/members';
import { poolOf } from '../../engine/questions';
import { listText } from '../../engine/wording/list';
import { countText } from '../../engine/wording/rounding';
import { evenlyFrom } from '../../project/export/followed';
import type { AxisSettings, FigureSettings, PanelId } from '../../project/figure-settings';
import type { Axis, Guide, Mark, Panel, Series } from '../description';
import { THRESHOLD_TINT } from '../palette';
import { countNote, driftNote, pendingNote, tipAt } from './captions';
import { worthDrawing } from './crowding';
import { dodged } from './dodge';
import { guideEntry, heading, measuredEntries, seriesEntry, signEntries } from './legend-entries';
import { isHidden, styleTraces, type StyledTrace } from './looks';
import { neutralLines } from './neutral';
import { isNear, namesFit, numericAxis, sideBySide, verticalAxis } from './plot-axes';
import { seriesAlong } from './point-items';
import { ratioAxis, withNeverPlaced } from './ratio-axis';
import { isChosen, theorySeries } from './theory-series';
import { areOnOneAxis, isExponent, positionIn, soleFamily, tracesOf, type Layer, type Trace } from './traces';

/** More than this cannot be told apart. */
const MAX_SERIES = 24;

function evenlyChosen(traces: Trace[]): Trace[] {
  const series = [...new Set(traces.map(({ items }) => items))];
  if (series.length <= MAX_SERIES) return traces;
  const kept = new Set(evenlyFrom(series, MAX_SERIES));
  return traces.filter(({ items }) => kept.has(items));
}

const drawnMarks = (series: Series[]): Mark[] =>
  series.flatMap(({ marks }) => marks).filter(({ y }) => !Number.isNaN(y));
const heightsOf = (series: Series[]): number[] => drawnMarks(series).map(({ y }) => y);
const isInside = (axis: Axis, value: number): boolean => value >= axis.min && value <= axis.max;

interface Drawn {
  marks: Mark[];
  theory: number[];
  neutral: number[];
  isFlat: boolean;
}

/** Holds the data, and what they are to be read against. */
function axisOfValues(
  id: PanelId,
  layers: Layer[],
  { marks, theory, neutral, isFlat }: Drawn,
  settings?: AxisSettings,
): Axis {
  const { definition, searched, isRatio, bands = [], guides = [], label: own } = layers[0].quantity;
  const isMixed = id === 'threshold' && layers.some(({ quantity }) => quantity.definition !== definition);
  if (isRatio) return ratioAxis(isMixed ? 'Critical *b*/*c*' : own, marks, theory, isFlat, settings);
  const label = isMixed ? (searched ? own.replace(/ \(\w+\)$/, '') : 'Threshold c_th') : own;
  const others = [
    // Alone, the band would fill the plot.
    ...bands.flatMap(({ low, high }) => (marks.length > 0 ? [low, high] : [0.9 * low, 1.1 * high])),
    ...neutral,
    ...(id === 'threshold' ? theory : []),
    // A lone bar would otherwise fill the plot, however short it is.
    ...(id === 'difference' || (isFlat && id !== 'abundance') ? [0] : []),
  ];
  const plain = verticalAxis(label, marks, others, { log: settings?.log });
  const near = guides.filter(({ axis, at }) => axis === 'y' && (isFlat || isNear(plain, at))).map(({ at }) => at);
  return verticalAxis(label, marks, [...others, ...near], settings);
}

function theoryNote(names: string[], layers: Layer[]): string {
  if (names.length === 0) return '';
  const hasOtherRules = layers.some(({ experiment }) =>
    experiment.design.rules.some(({ kind }) => kind !== 'death-birth'),
  );
  return `Lines without markers are theory${hasOtherRules ? ' for death-birth updating' : ''}: ${names.length > 2 ? names.join('; ') : names.join(', and ')}.`;
}

function uncluttered(layers: Layer[]): Layer[] {
  const [{ experiment, quantity }] = layers;
  if (!quantity.amongSeveral || (layers.length === 1 && seriesAlong(experiment.design, quantity).length < 2))
    return layers;
  return layers.map((layer) => ({ ...layer, quantity: { ...layer.quantity, ...layer.quantity.amongSeveral } }));
}

function ensembleNote({ experiment: { design } }: Layer): string | undefined {
  const networks = ensembleSize(design);
  return networks && poolOf(design) ? `Mean over ${countText(networks)} networks` : undefined;
}

/** Measured values against one parameter, with their theory. */
export function linePlot(id: PanelId, given: Layer[], settings: FigureSettings): Panel {
  const layers = uncluttered(given);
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
  const chosen = offered.filter((line) => isChosen(line, id, settings));
  const isFlat =
    layers.some((layer) => !areOnOneAxis(layers[0], layer)) ||
    traces.every((trace) =>
      trace.items.every((item) => positionIn(trace, item) === positionIn(traces[0], traces[0].items[0])),
    );
  const named = isFlat && namesFit(traces);
  // Beside theory, a line through the points could be taken for it.
  const joined = !isFlat && (id === 'difference' || chosen.length === 0);
  const styled = styleTraces(id, traces, { joined, named }, settings);
  const shown = styled.filter(({ style }) => !isHidden(style, settings));

  const slots = isFlat ? sideBySide(shown, named, panel.x) : undefined;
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
  const read = shown.map((one, index): Series => {
    const { trace, style } = one;
    const marks = kept[index].flatMap((item): Mark[] => {
      const [reading, position] = [item.readings[trace.part], positionIn(trace, item)];
      const mark = reading && {
        ...reading,
        x: place(one, position),
        tip: tipAt(trace.layer.experiment.design, item, reading),
      };
      if (!mark || Number.isNaN(mark.x)) return [];
      return position === Infinity ? [{ x: mark.x, y: NaN }, mark] : [mark];
    });
    return { ...style, marks, intervals: trace.layer.quantity.intervals };
  });
  const theory = theorySeries(id, shown, x, place, settings);
  const neutral = neutralLines(shown, x, place);

  const levels = [...neutral.guides.map(({ at }) => at), ...heightsOf(neutral.series)];
  const drawn = { marks: drawnMarks(read), theory: heightsOf(theory.series), neutral: levels, isFlat };
  const y = axisOfValues(id, layers, drawn, panel.y);
  const placed = (series: Series[]): Series[] =>
    quantity.isRatio ? series.map((one) => withNeverPlaced(one, y)) : series;
  const inPlace = placed(read);
  const measured = slots
    ? inPlace
    : dodged(
        inPlace,
        shown.map(({ trace }) => trace.model),
        x,
        y,
      );

  const { bands = [] } = quantity;
  const guides = [...(quantity.guides ?? []), ...neutral.guides].filter(({ axis, at }) =>
    axis === 'x' ? !slots && isInside(x, at) : isInside(y, at),
  );
  const dotted: Pick<Guide, 'label' | 'meaning'>[] = [...guides, ...(neutral.words ? [neutral.words] : [])];
  const threshold = layers.length === 1 ? quantity.threshold : undefined;

  const entries = measuredEntries(shown, named, settings);
  const saysOrigin = entries.some(({ label }) => label.includes(quantity.marks));
  const family = isExponent(quantity.axes.x) ? undefined : soleFamily(shown.map(({ trace }) => trace.items[0]));
  const namesFamily = family && !entries.some(({ label }) => label.includes(family));
  const [note, ...otherNotes] = layers.map((layer) => layer.quantity.note ?? ensembleNote(layer));
  const legend = [
    ...(note && otherNotes.every((other) => other === note) ? [heading(note)] : []),
    ...entries,
    ...theory.entries.map((style) => seriesEntry(style)),
    ...signEntries(measured, bands, layers.length > 1 || (!saysOrigin && !quantity.intervals)),
    ...dotted.flatMap(({ label }) => (label ? guideEntry(label) : [])),
    ...(threshold?.label
      ? [{ label: threshold.label, sample: { kind: 'patch', colour: THRESHOLD_TINT } } as const]
      : []),
    ...(namesFamily ? [heading(family)] : []),
    ...(all.length > traces.length ? [heading(`${traces.length} of ${all.length} series`)] : []),
  ];

  const done = kept.flat().filter((item) => item.done).length;
  const visible = drawnMarks(inPlace).filter((mark) => isInside(x, mark.x) && isInside(y, mark.y));
  const meanings = dotted.flatMap(({ meaning }) => meaning ?? []);
  const words = id === 'difference' ? chosen.map((line) => line.words) : theory.words;
  const caption = [
    ...new Set(layers.map((layer) => layer.quantity.caption)),
    visible.some(({ open }) => open) ? 'An arrow gives only a limit: the value lies in its direction.' : '',
    driftNote(visible),
    y.infinity ? '“Never” means that cooperators lose at every positive cost.' : '',
    bands.length > 0
      ? `The grey reference band is the abundance for α = β = ∞ at *c* = 1/2${bands.length > 1 ? ', for each *N*, ω and μ' : ''}.`
      : '',
    meanings.length > 0
      ? `${neutral.series.length > 1 ? 'Dotted lines mark' : 'The dotted line marks'} ${listText(meanings)}.`
      : '',
    threshold?.caption,
    theoryNote([...new Set(theory.words.map(({ name }) => name))], layers),
    measured === inPlace ? '' : 'Series that would cover each other are shifted slightly sideways.',
    kept.some((items, index) => items !== shown[index].trace.items)
      ? 'Crowded curves are thinned; the tables hold every point.'
      : '',
    pendingNote([...new Set(shown.flatMap(({ trace }) => trace.items))]),
    countNote(
      done - visible.length,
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
    series: [...measured, ...placed(theory.series), ...neutral.series],
    bands,
    strip: threshold?.span,
    guides,
    legend,
    legendPlace: panel.legend ?? 'auto',
    caption: caption.filter(Boolean).join(' '),
    definitions: words.flatMap(({ definitions }) => definitions),
    overlaid: layers.slice(1).map(({ experiment }) => experiment.id),
    choices: {
      series: [...styled.map(({ style }) => style), ...theory.styles],
      theory: offered.map((line) => ({ curve: line.curve, label: line.label, shown: chosen.includes(line) })),
      slices: [],
    },
  };
}
