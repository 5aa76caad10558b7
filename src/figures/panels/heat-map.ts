import { positionOn, seriesOf } from '../../engine/analysis/axes';
import type { ParameterId } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import { exactText, valueText } from '../../engine/wording/rounding';
import type { AxisSettings, FigureSettings, PanelId, PanelSettings } from '../../project/figure-settings';
import { axisFor, categoryAxis } from '../axis';
import type { Axis, Cell, HeatMap, LegendEntry, Panel } from '../description';
import { withValues } from '../model-caption';
import { NO_VALUE_COLOUR, RAMPS } from '../palette';
import { axisLabel, driftNote, pendingNote, tipAt } from './captions';
import { DRIFTING, heading } from './legend-entries';
import { phaseDiagram, type PlacedItem } from './phases';
import type { Item, Quantity } from './quantity';
import { isChosen } from './theory-series';
import type { Layer } from './traces';

/** Each value gets a row or column of the same width, so ∞ and uneven steps need no special place. */
function gridAxis(
  design: Design,
  id: ParameterId,
  items: Item[],
  settings: AxisSettings = {},
): { axis: Axis; indexOf: (item: Item) => number | undefined } {
  const { min = -Infinity, max = Infinity } = settings;
  const values = [...new Set(items.map((item) => positionOn(id, item)))]
    .filter((value) => value >= min && value <= max)
    .sort((a, b) => a - b);
  const indices = new Map(values.map((value, index) => [value, index]));
  const names = values.map((value) =>
    value === Infinity || Number.isInteger(value) ? valueText(value) : exactText(value, 4),
  );
  return {
    axis: categoryAxis(axisLabel(design, id, items), names, settings),
    indexOf: (item) => indices.get(positionOn(id, item)),
  };
}

/** A diverging ramp has its white at the quantity's centre, unless limits set by the user have moved that. */
function coloursFor(
  { label, centre, parts }: Quantity,
  part: number,
  values: number[],
  panel: PanelSettings,
): Omit<HeatMap, 'cells'> {
  const wanted = panel.ramp ?? parts[part].ramp ?? 'viridis';
  const plain = axisFor(label, values, panel.colour, 0);
  const tint = parts[part].ramp ? undefined : parts[part].colour;
  if (tint) return { scale: plain, ramp: panel.ramp, tint };
  if (!RAMPS[wanted].diverging || centre === undefined) return { scale: plain, ramp: wanted };
  const scale = axisFor(label, [...values, ...values.map((value) => 2 * centre - value)], panel.colour, 0);
  const isCentred = !scale.log && Math.abs(scale.min + scale.max - 2 * centre) < 1e-9 * (scale.max - scale.min);
  // Values that lie far to one side would all get the same colour.
  const isSpread = centre === 0 || plain.max - plain.min > (scale.max - scale.min) / 4;
  if (isCentred && (isSpread || panel.ramp)) return { scale, ramp: wanted };
  return { scale: plain, ramp: panel.ramp ?? (wanted === 'strategies' ? 'cooperator' : 'viridis') };
}

type Body = Pick<Panel, 'legend' | 'caption'> & { map: HeatMap };

interface Slice {
  id: string;
  label: string;
  items: Item[];
  /** Absent for the phase diagram, which reads all parts. */
  part?: number;
}

/** The maps that a sweep holds. The first is drawn unless the user chooses. */
export function slicesOf(design: Design, { items: all, axes, parts, areShares, withoutPhases }: Quantity): Slice[] {
  const views = parts.map(({ label }, part): Pick<Slice, 'label' | 'part'> => ({ label, part }));
  // With two strategies, one share says it all.
  if (areShares && !withoutPhases)
    views.splice(parts.length > 2 ? 0 : parts.length, 0, { label: 'Strategies present' });
  return seriesOf(design, all, axes).flatMap(({ id, label, items }) =>
    views.map((view) => ({
      id: `${id}|${view.label}`,
      label: [view.label, withValues(label)].filter(Boolean).join(', '),
      items,
      part: view.part,
    })),
  );
}

function valueMap(
  id: PanelId,
  { experiment, quantity }: Layer,
  placed: PlacedItem[],
  part: number,
  panel: PanelSettings,
): Body {
  const log = panel.colour?.log ?? false;
  const cells = placed.map(({ item, x, y }): Cell => {
    const reading = item.readings[part];
    const value = !reading || reading.open || reading.y === Infinity || (log && reading.y <= 0) ? undefined : reading.y;
    const tip = tipAt(experiment.design, item, reading ?? { y: NaN, tip: () => ['No value'] });
    return { x, y, value, notConverged: reading?.notConverged, drifting: reading?.drifting, tip };
  });
  const values = cells.flatMap(({ value }) => value ?? []);
  const map = { cells, ...coloursFor(quantity, part, values, panel) };
  if (values.length === cells.length) return { map, legend: [], caption: quantity.caption };
  return {
    map,
    legend: [{ label: 'No value', sample: { kind: 'patch', colour: NO_VALUE_COLOUR } }],
    caption: `${quantity.caption} Grey cells have no value, as where ${quantity.definition ? 'a bracket is open or no threshold exists' : id === 'difference' ? 'the theory does not hold' : id === 'abundance' || id === 'shares' ? 'a share is 0 on a logarithmic scale' : id === 'extinct' ? 'it is 0 on a logarithmic scale' : 'no takeover was seen'}.`,
  };
}

/** One value for each pair of two parameters. Where others vary too, it shows one choice of them. */
export function heatMap(id: PanelId, layer: Layer, y: ParameterId, settings: FigureSettings): Panel {
  const {
    experiment: { design },
    quantity,
  } = layer;
  const panel = settings.panels?.[id] ?? {};
  const slices = slicesOf(design, quantity);
  const { items, part, label } = slices.find((slice) => slice.id === panel.slice) ??
    slices.at(0) ?? { items: [], part: 0, label: '' };
  const [columns, rows] = [gridAxis(design, quantity.axes.x, items, panel.x), gridAxis(design, y, items, panel.y)];
  const placed = items.flatMap((item) => {
    const [column, row] = [columns.indexOf(item), rows.indexOf(item)];
    return !item.done || column === undefined || row === undefined ? [] : { item, x: column, y: row };
  });
  const body = part === undefined ? phaseDiagram(design, placed) : valueMap(id, layer, placed, part, panel);

  const entries: [boolean, LegendEntry][] = [
    [label !== '', { label, sample: { kind: 'none' } }],
    ...body.legend.map((entry): [boolean, LegendEntry] => [true, entry]),
    [
      body.map.cells.some(({ notConverged }) => notConverged),
      { label: 'Not converged', sample: { kind: 'not-converged' } },
    ],
    [body.map.cells.some(({ drifting }) => drifting), DRIFTING],
    [!!quantity.note, heading(quantity.note ?? '')],
  ];
  const caption = [
    body.caption,
    part === undefined ? quantity.basis : '',
    driftNote(body.map.cells),
    slices.length > 1 ? `This is one of ${slices.length} maps: ${label}.` : '',
    pendingNote(items),
  ];
  const theory = id === 'difference' ? quantity.theory : [];
  return {
    id,
    x: columns.axis,
    y: rows.axis,
    series: [],
    bands: [],
    guides: [],
    map: body.map,
    legend: entries.filter(([needed]) => needed).map(([, entry]) => entry),
    legendPlace: panel.legend ?? 'auto',
    caption: caption.filter(Boolean).join(' '),
    definitions: theory.filter((line) => isChosen(line, id, settings)).flatMap(({ words }) => words.definitions),
    choices: {
      series: [],
      theory: theory.map((line) => ({ curve: line.curve, label: line.label, shown: isChosen(line, id, settings) })),
      slices: slices.map((slice) => ({ id: slice.id, label: slice.label })),
    },
  };
}
