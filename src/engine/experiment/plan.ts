import type { RuleKind } from '../model/model';
import { hasFamilies, parametersOf } from './design';
import { PARAMETER_IDS, type ParameterId, type Values } from './parameters';
import type { Design, Family } from './schema';

/** One place in a sweep. Points of several families, and a band, can share a key: they are then one task. */
export interface Point {
  key: string;
  role: 'point' | 'band';
  /** Absent for a band, and where the kernels are not both power laws. */
  family?: Family;
  rule: RuleKind;
  values: Values;
}

/** Names a result within its experiment: "death-birth n=128 alpha=2 beta=inf omega=0.02 mu=0.001 cost=0.2". */
export function keyOf(rule: RuleKind, values: Values): string {
  let key: string = rule;
  for (const id of PARAMETER_IDS) {
    const value = values[id];
    if (value !== undefined) key += ` ${id}=${value === Infinity ? 'inf' : value}`;
  }
  return key;
}

/** The reference band that a point is read against: nearest neighbours at c = ½, with its N, ω and μ. */
export function bandPoint({ n, omega, mu }: Values): Point {
  const values = { n, alpha: Infinity, beta: Infinity, omega, mu, cost: 0.5 };
  return { key: keyOf('death-birth', values), role: 'band', rule: 'death-birth', values };
}

function listOf(design: Design, id: ParameterId): number[] {
  return [...new Set(design.values[id])].sort((a, b) => a - b);
}

function* combinations(design: Design, ids: ParameterId[], fixed: Values = {}): Generator<Values> {
  if (ids.length === 0) yield fixed;
  else
    for (const value of listOf(design, ids[0]))
      yield* combinations(design, ids.slice(1), { ...fixed, [ids[0]]: value });
}

function exponentsOf(design: Design, family: Family | undefined): Values[] {
  const betas = listOf(design, 'beta');
  switch (family?.kind) {
    case undefined:
      return [{}];
    case 'grid':
      return [...combinations(design, ['alpha', 'beta'])];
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
  const coupled = hasFamilies(design.structure);
  const others = parametersOf(design).filter((id) => id !== 'cost' && !(coupled && (id === 'alpha' || id === 'beta')));
  for (const { kind: rule } of design.rules) {
    for (const family of coupled ? design.families : [undefined]) {
      for (const exponents of exponentsOf(design, family)) {
        for (const values of combinations(design, others, exponents))
          yield { key: keyOf(rule, values), family, rule, values };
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

/** Every point of a valid design, bands first. */
export function* pointsOf(design: Design): Generator<Point> {
  if (design.question.kind === 'abundance' && design.question.reference === 'band') {
    for (const values of combinations(design, ['n', 'omega', 'mu'])) yield bandPoint(values);
  }
  const hasCost = parametersOf(design).includes('cost');
  for (const { key, family, rule, values } of curvesOf(design)) {
    if (!hasCost) yield { key, role: 'point', family, rule, values };
    else {
      for (const cost of costsOf(design, values)) {
        yield { key: `${key} cost=${cost}`, role: 'point', family, rule, values: { ...values, cost } };
      }
    }
  }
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
