import { seriesOf, type Series } from '../../engine/analysis/axes';
import { costCurves } from '../../engine/analysis/curves';
import type { Values } from '../../engine/experiment/parameters';
import type { Curve } from '../../engine/experiment/plan';
import type { Result } from '../../engine/experiment/result';
import type { Design } from '../../engine/experiment/schema';
import { pointRows } from '../../project/export/points';
import type { Experiment } from '../../project/project';
import type { Item, Quantity } from './quantity';

type Read = (result: Result) => Item['readings'];

/** Works out its values and readings only when asked, since most points of a very large sweep are never drawn. */
class PointItem implements Item {
  readonly family: Item['family'];
  readonly rule: Item['rule'];
  readonly done: boolean;
  private known: Partial<Pick<Item, 'values' | 'readings'>> | undefined;

  constructor(
    readonly curve: Curve,
    private readonly cost: number | undefined,
    private readonly result: Result | undefined,
    private readonly read: Read,
  ) {
    this.family = curve.family;
    this.rule = curve.rule;
    this.done = result !== undefined;
  }

  get values(): Values {
    const { curve, cost } = this;
    return cost === undefined ? curve.values : ((this.known ??= {}).values ??= Object.assign({ cost }, curve.values));
  }

  get readings(): Item['readings'] {
    return ((this.known ??= {}).readings ??= this.result ? this.read(this.result) : []);
  }
}

/** An item for each point but the bands, in the order of the plan. */
export function pointItems<Kind extends Result['kind']>(
  experiment: Experiment,
  kind: Kind,
  readingsOf: (result: Extract<Result, { kind: Kind }>) => Item['readings'],
): Item[] {
  const read: Read = (result) => (result.kind === kind ? readingsOf(result as Extract<Result, { kind: Kind }>) : []);
  const curves = costCurves(experiment.design, experiment.results);
  if (curves.length === 0) return pointRows(experiment).map((row) => new PointItem(row, undefined, row.result, read));
  return curves.flatMap((curve) => curve.points.map(({ cost, result }) => new PointItem(curve, cost, result, read)));
}

/** `seriesOf` for a line plot. Against cost each curve is a series, and one of its points can speak for all. */
export function seriesAlong(design: Design, { items, axes }: Quantity): Series<Item>[] {
  if (axes.x !== 'cost' || !(items[0] instanceof PointItem)) return seriesOf(design, items, axes);
  const byCurve = new Map<Curve, PointItem[]>();
  for (const item of items as PointItem[])
    (byCurve.get(item.curve) ?? byCurve.set(item.curve, []).get(item.curve))?.push(item);
  const firsts = Array.from(byCurve.values(), ([first]) => first);
  return seriesOf(design, firsts, axes).map((series) => ({
    ...series,
    items: byCurve.get(series.items[0].curve) ?? [],
  }));
}
