import { familyLabel, positionOn } from '../../engine/analysis/axes';
import { isExact } from '../../engine/ensemble/origin';
import type { ParameterId } from '../../engine/experiment/parameters';
import { keyOf } from '../../engine/experiment/plan';
import { playIn } from '../../engine/experiment/play';
import type { Design } from '../../engine/experiment/schema';
import type { Source } from '../../project/export/columns';
import { essenceOf } from '../../engine/games';
import { literal } from '../../project/export/markup';
import type { Dash } from '../../project/figure-settings';
import { withValues } from '../model-caption';
import { seriesAlong } from './point-items';
import type { Item, Quantity } from './quantity';

/** One experiment's share of a panel. The first is the figure's own, and the rest are overlays. */
export interface Layer extends Source {
  quantity: Quantity;
}

/** One part of one series: what gets a marker, a colour and a line of the legend. */
export interface Trace {
  /** Its handle in the settings, within a panel. */
  key: string;
  label: string;
  /** Names the series without its part. */
  seriesLabel: string;
  layer: Layer;
  items: Item[];
  part: number;
  dash: Dash;
  origin: 'simulated' | 'exact';
  /** Equal for traces of the same quantity in the same model, however it was found. */
  model: string;
}

export function isExponent(id: ParameterId): boolean {
  return id === 'alpha' || id === 'beta';
}

/** The name of the family that all the items belong to, if there is one and it ties α to β. */
export function soleFamily(items: Item[]): string | undefined {
  const names = new Set(
    items.map(({ family }) => (family && family.kind !== 'grid' ? familyLabel(family) : undefined)),
  );
  return names.size === 1 ? [...names][0] : undefined;
}

function modelName(design: Design, { family, rule, values }: Item, axis: ParameterId): string {
  const coupled = family && family.kind !== 'grid' && isExponent(axis);
  const fixed = { ...values, [axis]: undefined, ...(coupled && { alpha: undefined, beta: undefined }) };
  const { structure, game } = design;
  return JSON.stringify([
    structure,
    essenceOf(game),
    playIn(design),
    coupled && familyLabel(family),
    keyOf(rule, fixed),
  ]);
}

export function tracesOf(layers: Layer[]): Trace[] {
  const definitions = new Set(layers.map(({ quantity }) => quantity.definition));
  const simulated = layers.filter(({ experiment }) => !isExact(experiment.design));
  const { x } = layers[0].quantity.axes;
  const all = isExponent(x) ? layers.flatMap(({ quantity }) => quantity.items) : [];
  // The axis's label names a family that all series share.
  const onAxis = new Set(all.map((item) => positionOn(x, item))).size > 1 ? soleFamily(all) : undefined;
  return layers.flatMap((layer, index) => {
    const { experiment, quantity } = layer;
    const origin = isExact(experiment.design) ? 'exact' : 'simulated';
    // A lone simulation among exact overlays is known by its markers.
    const isNamed = layers.length > 1 && (origin === 'exact' || simulated.length > 1);
    const series = seriesAlong(experiment.design, quantity);
    // The caption gives what all the strategies of a lone series share.
    const isLone = quantity.areShares && layers.length === 1 && series.length === 1;
    return series.flatMap(({ id, label, items }) => {
      const own = label
        .split(', ')
        .filter((part) => part !== onAxis)
        .join(', ');
      const name = [isNamed ? literal(experiment.name) : '', withValues(own)].filter(Boolean).join(': ');
      const seriesLabel = definitions.size > 1 ? `${name || quantity.marks} (${quantity.definition})` : name;
      return quantity.parts.map(({ label: partLabel, dash }, part): Trace => ({
        key: [index === 0 ? '' : experiment.id, id, partLabel].join('|'),
        label: [partLabel, isLone ? '' : seriesLabel].filter(Boolean).join(', '),
        seriesLabel,
        layer,
        items,
        part,
        dash,
        origin,
        model: `${modelName(experiment.design, items[0], quantity.axes.x)} ${quantity.definition} ${part}`,
      }));
    });
  });
}

/** Whether all of a layer lies at one place on its horizontal axis, which then says nothing. */
export function isAtOnePlace({ quantity: { items, axes } }: Layer): boolean {
  return items.every((item) => positionOn(axes.x, item) === positionOn(axes.x, items[0]));
}

export function areOnOneAxis({ quantity: one }: Layer, { quantity: other }: Layer): boolean {
  return one.axes.x === other.axes.x || (isExponent(one.axes.x) && isExponent(other.axes.x));
}

export function positionIn({ layer }: Trace, item: Item): number {
  return positionOn(layer.quantity.axes.x, item);
}
