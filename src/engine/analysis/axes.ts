import { freeExponents, couplesExponents, isSearch, listedParameters, parametersOf } from '../experiment/design';
import { parameterIn } from '../experiment/labels';
import { parameterOf, type ParameterId } from '../experiment/parameters';
import type { Curve } from '../experiment/plan';
import type { Design, Family } from '../experiment/schema';

/** With `y`, a heat map. */
export interface Axes {
  x: ParameterId;
  y?: ParameterId;
}

/** Anything that has a place in a sweep: a point, a curve or a threshold row. */
export type Placed = Pick<Curve, 'family' | 'rule' | 'values'>;

/** The parameters that take more than one value. */
export function sweptParameters(design: Design): ParameterId[] {
  return listedParameters(design).filter(
    (id) => new Set(design.values[id]).size > 1 || (id === 'cost' && !isSearch(design) && design.extraCosts.length > 0),
  );
}

function axesAmong(design: Design, usable: ParameterId[], preferred: ParameterId[]): Axes {
  const swept = sweptParameters(design).filter((id) => usable.includes(id));
  const [x, y] = [design.axes.x, design.axes.y].map((id) => (id && usable.includes(id) ? id : undefined));
  const listed = listedParameters(design);
  const chosen =
    x ??
    [...preferred, ...swept].find((id) => swept.includes(id) && id !== y) ??
    [...preferred, ...usable].find((id) => usable.includes(id) && listed.includes(id)) ??
    usable[0];
  // Thresholds use up the cost, so a map of abundance over cost and another parameter leaves them a line plot.
  if (design.axes.x && !x && y) return { x: y };
  return y && y !== chosen ? { x: chosen, y } : { x: chosen };
}

/** The axes of panel (a), where each point is an abundance or a pair of fixation probabilities. */
export function pointAxes(design: Design): Axes {
  return axesAmong(design, parametersOf(design), ['cost', 'beta', 'alpha']);
}

/** The axes of panel (b), where each point is a threshold. */
export function thresholdAxes(design: Design): Axes {
  const usable = parametersOf(design).filter((id) => id !== 'cost' || isSearch(design));
  return axesAmong(design, usable, ['beta', 'alpha']);
}

/** Families share an exponent axis, each with the exponent that it varies: β = ∞ is drawn against α. */
export function axisParameter(axis: ParameterId, family: Family | undefined): ParameterId {
  if (!family || (axis !== 'alpha' && axis !== 'beta')) return axis;
  if (family.kind === 'nearest-competition') return 'alpha';
  return family.kind === 'nearest-interaction' ? 'beta' : axis;
}

export function positionOn(axis: ParameterId, { family, values }: Placed): number {
  return values[axisParameter(axis, family)] ?? NaN;
}

/** "Competition exponent β", or "Exponent α or β" where families differ in the one that they vary. */
export function axisTitle(axis: ParameterId, items: Pick<Placed, 'family'>[], design?: Design): string {
  const ids = new Set(items.map(({ family }) => axisParameter(axis, family)));
  if (ids.size > 1) return 'Exponent α or β';
  const id = [...ids][0] ?? axis;
  const { label, symbol } = design ? parameterIn(design, id) : parameterOf(id);
  return `${label} ${symbol}`;
}

export function valueLabel(id: ParameterId, value: number, design?: Design): string {
  const { symbol } = design ? parameterIn(design, id) : parameterOf(id);
  return `${symbol} = ${value === Infinity ? '∞' : String(value).replace('-', '−')}`;
}

export function familyLabel(family: Family): string {
  if (family.kind === 'ratio') return `α = ${family.ratio}β`;
  return { 'nearest-competition': 'β = ∞', 'nearest-interaction': 'α = ∞', equal: 'α = β', grid: 'α and β' }[
    family.kind
  ];
}

export interface Series<Item extends Placed> {
  /** Stays the same when the design is extended along an axis: a handle for figure settings. */
  id: string;
  /** What sets this series apart from the others, in words for a legend. Empty if there is nothing to say. */
  label: string;
  /** In order along the first axis. */
  items: Item[];
}

function exponentLabels(
  { family, values }: Placed,
  axes: ParameterId[],
  swept: ParameterId[],
  alone: boolean,
): string[] {
  if (!family) return [];
  const onAxis = axes.map((axis) => axisParameter(axis, family));
  const label = (id: ParameterId): string => valueLabel(id, values[id] ?? NaN);
  const free = freeExponents(family);
  if (family.kind === 'grid') {
    return free.filter((id) => !onAxis.includes(id) && (!alone || swept.includes(id))).map(label);
  }
  if (onAxis.includes('alpha') || onAxis.includes('beta')) return [familyLabel(family)];
  if (family.kind === 'equal') return [`α = ${label('beta')}`];
  return alone ? free.map(label) : [label('alpha'), label('beta')];
}

/** Groups what differs only along the axes. With no axes, each curve is a series, and its label names it. */
export function seriesOf<Item extends Placed>(design: Design, items: Iterable<Item>, axes?: Axes): Series<Item>[] {
  const along = [axes?.x, axes?.y].filter((id) => id !== undefined);
  const swept = sweptParameters(design);
  const coupled = couplesExponents(design);
  const others = swept.filter((id) => !along.includes(id) && !(coupled && (id === 'alpha' || id === 'beta')));
  const series = new Map<string, Series<Item>>();
  for (const item of items) {
    const { family, rule, values } = item;
    const parts = [
      ...(design.rules.length > 1 ? [rule] : []),
      ...exponentLabels(item, along, swept, design.families.length === 1),
      ...others.flatMap((id) => (values[id] === undefined ? [] : valueLabel(id, values[id], design))),
    ];
    const label = parts.join(', ');
    const id = `${family ? familyLabel(family) : ''}: ${label}`;
    const found = series.get(id);
    if (found) found.items.push(item);
    else series.set(id, { id, label, items: [item] });
  }
  const all = [...series.values()];
  if (axes) for (const { items } of all) items.sort((a, b) => positionOn(axes.x, a) - positionOn(axes.x, b) || 0);
  return all;
}
