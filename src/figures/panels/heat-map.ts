import { positionOn, seriesOf } from '../../engine/analysis/axes';
import type { ParameterId } from '../../engine/experiment/parameters';
import { withSymbols } from '../../project/export/markup';
import { exactText, valueText } from '../../engine/wording/rounding';
import type { AxisSettings, FigureSettings, PanelId, PanelSettings } from '../../project/figure-settings';
import { axisFor, categoryAxis } from '../axis';
import type { Axis, Cell, HeatMap, LegendEntry, Panel } from '../description';
import { NO_VALUE_COLOUR, RAMPS } from '../palette';
import { axisLabel, pendingNote, tipAt } from './captions';
import type { Item, Quantity } from './quantity';
import { isChosen } from './theory-series';
import type { Layer } from './traces';

/** Each value gets a row or column of the same width, so ∞ and uneven steps need no special place. */
function gridAxis(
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
    axis: categoryAxis(axisLabel(id, items), names, settings),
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
  if (!RAMPS[wanted].diverging || centre === undefined) return { scale: plain, ramp: wanted };
  const scale = axisFor(label, [...values, ...values.map((value) => 2 * centre - value)], panel.colour, 0);
  const isCentred = !scale.log && Math.abs(scale.min + scale.max - 2 * centre) < 1e-9 * (scale.max - scale.min);
  // Values that lie far to one side would all get the same colour.
  const isSpread = centre === 0 || plain.max - plain.min > (scale.max - scale.min) / 4;
  if (isCentred && (isSpread || panel.ramp)) return { scale, ramp: wanted };
  return { scale: plain, ramp: panel.ramp ?? (wanted === 'strategies' ? 'cooperator' : 'viridis') };
}

/** One value for each pair of two parameters. Where others vary too, it shows one choice of them. */
export function heatMap(id: PanelId, { experiment, quantity }: Layer, y: ParameterId, settings: FigureSettings): Panel {
  const panel = settings.panels?.[id] ?? {};
  const slices = seriesOf(experiment.design, quantity.items, quantity.axes).flatMap(({ id: series, label, items }) =>
    quantity.parts.map(({ label: partLabel }, part) => ({
      id: `${series}|${partLabel}`,
      label: [partLabel, withSymbols(label)].filter(Boolean).join(', '),
      items,
      part,
    })),
  );
  const { items = [], part = 0, label = '' } = slices.find((slice) => slice.id === panel.slice) ?? slices.at(0) ?? {};
  const [columns, rows] = [gridAxis(quantity.axes.x, items, panel.x), gridAxis(y, items, panel.y)];
  const log = panel.colour?.log ?? false;
  const cells = items.flatMap((item): Cell[] => {
    const [reading, column, row] = [item.readings[part], columns.indexOf(item), rows.indexOf(item)];
    if (!item.done || column === undefined || row === undefined) return [];
    const value = !reading || reading.open || reading.y === Infinity || (log && reading.y <= 0) ? undefined : reading.y;
    return [
      {
        x: column,
        y: row,
        value,
        notConverged: reading?.notConverged,
        tip: tipAt(item, reading ?? { y: NaN, tip: () => ['No value'] }),
      },
    ];
  });

  const values = cells.flatMap(({ value }) => value ?? []);
  const colours = coloursFor(quantity, part, values, panel);

  const entries: [boolean, LegendEntry][] = [
    [label !== '', { label, sample: { kind: 'none' } }],
    [values.length < cells.length, { label: 'No value', sample: { kind: 'patch', colour: NO_VALUE_COLOUR } }],
    [cells.some(({ notConverged }) => notConverged), { label: 'Not converged', sample: { kind: 'not-converged' } }],
  ];
  const caption = [
    quantity.caption,
    values.length < cells.length
      ? `Grey cells have no value, as where ${quantity.definition ? 'a bracket is open or no threshold exists' : id === 'difference' ? 'the theory does not hold' : 'no takeover was seen'}.`
      : '',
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
    map: { cells, ...colours },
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
