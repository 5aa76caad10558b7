import type { RuleKind } from '../model/model';
import { bandPoint } from './band';
import { hasBand, couplesExponents, isSearch, sweepsCost, parametersOf } from './design';
import { keyOf, keysAlong } from './key';
import { PARAMETER_IDS, type ParameterId, type Values } from './parameters';
import type { Design, Family } from './schema';

export { bandPoint, keyOf };

/** One place in a sweep. Points of several families, and a band, can share a key: they are then one task. */
export interface Point {
  key: string;
  role: 'point' | 'band';
  /** Absent for a band, and where the kernels are not both power laws. */
  family?: Family;
  rule: RuleKind;
  values: Values;
}

/** A parameter's distinct values, rising. */
export function listOf(design: Design, id: ParameterId): number[] {
  return [...new Set(design.values[id])].sort((a, b) => a - b);
}

type Lists = [id: ParameterId, values: number[]][];

function listsOf(design: Design, ids: ParameterId[]): Lists {
  return ids.map((id) => [id, listOf(design, id)]);
}

/** Every choice of a value from each list, the last changing fastest. One at a time: a draft may have billions. */
export function* combinations(lists: Lists, fixed: Values = {}): Generator<Values> {
  const places = lists.map(() => 0);
  if (lists.some(([, values]) => values.length === 0)) return;
  for (let turning = 0; turning >= 0;) {
    const choice = Object.assign({}, fixed);
    lists.forEach(([id, values], index) => (choice[id] = values[places[index]]));
    yield choice;
    turning = lists.length - 1;
    while (turning >= 0 && ++places[turning] === lists[turning][1].length) places[turning--] = 0;
  }
}

function exponentsOf(design: Design, family: Family | undefined): Iterable<Values> {
  const betas = listOf(design, 'beta');
  switch (family?.kind) {
    case undefined:
      return [{}];
    case 'grid':
      return combinations(listsOf(design, ['alpha', 'beta']));
    case 'nearest-competition':
      return listOf(design, 'alpha').map((alpha) => ({ alpha, beta: Infinity }));
    case 'nearest-interaction':
      return betas.map((beta) => ({ alpha: Infinity, beta }));
    case 'equal':
      return betas.map((beta) => ({ alpha: beta, beta }));
    case 'ratio':
      // Rounded so that 3 × 1.1 is the 3.3 that a user would type.
      return betas.map((beta) => ({ alpha: Number((family.ratio * beta).toPrecision(14)), beta }));
  }
}

/** A curve is all the points that differ in cost alone. */
export type Curve = Omit<Point, 'role'>;

export function* curvesOf(design: Design): Generator<Curve> {
  const coupled = couplesExponents(design);
  for (const { kind: rule } of design.rules) {
    const others = parametersOf({ ...design, rules: [{ kind: rule }] }).filter(
      (id) => (id !== 'cost' || isSearch(design)) && !(coupled && (id === 'alpha' || id === 'beta')),
    );
    const lists = listsOf(design, others);
    for (const family of coupled ? design.families : [undefined]) {
      for (const exponents of exponentsOf(design, family)) {
        for (const values of combinations(lists, exponents)) yield { key: keyOf(rule, values), family, rule, values };
      }
    }
  }
}

/** A curve's costs in rising order: the common list and its own extra ones. */
export function costsOf(design: Design, curve: Values): number[] {
  const extra = design.extraCosts
    .filter(({ where }) => PARAMETER_IDS.every((id) => where[id] === undefined || where[id] === curve[id]))
    .flatMap(({ costs }) => costs);
  return [...new Set([...(design.values.cost ?? []), ...extra])].sort((a, b) => a - b);
}

/** A curve with the cost and key of each of its points. Where points have no cost, its own key is the only one. */
export interface PlannedCurve {
  curve: Curve;
  costs: number[];
  keys: string[];
}

const plans = new WeakMap<Design, PlannedCurve[]>();

/**
 * Made once for a design, which is replaced and never altered. A key that has been looked up before is found several
 * times as fast, and every figure and table looks them all up.
 */
export function plannedCurves(design: Design): readonly PlannedCurve[] {
  return plans.get(design) ?? [...planning(design)];
}

/** The curves of the plan one at a time, for a caller that must not be held up by a large one. */
function* planning(design: Design): Generator<PlannedCurve> {
  const hasCost = sweepsCost(design);
  const common = listOf(design, 'cost');
  const plan: PlannedCurve[] = [];
  for (const curve of curvesOf(design)) {
    const costs = !hasCost ? [] : design.extraCosts.length > 0 ? costsOf(design, curve.values) : common;
    yield (plan[plan.length] = { curve, costs, keys: hasCost ? keysAlong(curve.key, costs) : [curve.key] });
  }
  plans.set(design, plan);
}

/** The reference bands that a design needs. */
export function bandsOf(design: Design): Point[] {
  if (!hasBand(design)) return [];
  return Array.from(combinations(listsOf(design, ['n', 'omega', 'mu'])), bandPoint);
}

/** Every point of a valid design, bands first. */
export function* pointsOf(design: Design): Generator<Point> {
  yield* bandsOf(design);
  for (const { curve, costs, keys } of plans.get(design) ?? planning(design)) {
    const { family, rule, values } = curve;
    for (const [index, key] of keys.entries())
      yield { key, role: 'point', family, rule, values: costs.length ? { ...values, cost: costs[index] } : values };
  }
}

/** The keys of `distinctPointsOf`, for those who need no more. */
export function distinctKeysOf(design: Design): string[] {
  const bands = new Set(bandsOf(design).map(({ key }) => key));
  const curves = new Map(plannedCurves(design).map(({ curve, keys }) => [curve.key, keys]));
  const distinct = [...bands];
  for (const keys of curves.values()) for (const key of keys) if (!bands.has(key)) distinct.push(key);
  return distinct;
}

/** The points that are work: one for each key. */
export function* distinctPointsOf(design: Design): Generator<Point> {
  const seen = new Set<string>();
  for (const point of pointsOf(design)) {
    if (seen.has(point.key)) continue;
    seen.add(point.key);
    yield point;
  }
}
