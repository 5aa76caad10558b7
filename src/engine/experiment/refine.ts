import { costCurves, type CostCurve } from '../analysis/curves';
import { predictionAt } from '../analysis/predictions';
import { thresholdRows, type ThresholdRow } from '../analysis/thresholds';
import { sweepsCost } from './design';
import { PARAMETERS } from './parameters';
import { costsOf, curvesOf, type Curve } from './plan';
import type { Results } from './result';
import type { Design } from './schema';
import type { Networks } from './task';

const FINE_STEP = 0.005;
/** How far past the grid an open bracket is followed, at least. */
const OUTWARD_STEP = 0.05;

/** The multiples of `step` nearest to `centre`, `eachSide` on each side of the middle one. */
export function costsAround(centre: number, step: number, eachSide: number): number[] {
  const middle = Math.round(centre / step);
  return Array.from({ length: 2 * eachSide + 1 }, (_, index) =>
    Number(((middle + index - eachSide) * step).toFixed(10)),
  );
}

function withCosts(design: Design, additions: [Curve, number[]][]): Design {
  const { min, max } = PARAMETERS.cost;
  const entries = new Map(design.extraCosts.map((entry, index) => [`${index}`, entry]));
  for (const [{ key, rule, values }, wanted] of additions) {
    // Extra costs do not name a rule, so the curves of all rules share one entry.
    const name = key.slice(rule.length);
    const present = new Set(costsOf(design, values));
    const fresh = wanted.filter((cost) => cost >= min && cost <= max && !present.has(cost));
    const costs = [...new Set([...(entries.get(name)?.costs ?? []), ...fresh])].sort((a, b) => a - b);
    if (costs.length > 0) entries.set(name, { where: values, costs });
  }
  return entries.size === design.extraCosts.length ? design : { ...design, extraCosts: [...entries.values()] };
}

/**
 * Gives each curve five costs around its weak-selection threshold. Theory only chooses where to look. The design itself
 * is returned if there is nothing to add.
 */
export function addCostsNearTheory(design: Design, networks?: Networks): Design {
  if (!sweepsCost(design)) return design;
  return withCosts(
    design,
    Array.from(curvesOf(design), (curve) => {
      const centre = predictionAt('weakSelection', design, curve, networks);
      return [curve, centre === undefined ? [] : costsAround(centre, FINE_STEP, 2)];
    }),
  );
}

/** The largest step of 1, 2 or 5 times a power of ten that is at most `most`. */
function roundStep(most: number): number {
  const [digit, exponent] = most.toExponential(6).split('e').map(Number);
  return Number(`${digit >= 5 ? 5 : digit >= 2 ? 2 : 1}e${exponent}`);
}

function nextCosts(curve: CostCurve, { low, high }: ThresholdRow): number[] {
  const costs = curve.points.map(({ cost }) => cost);
  const [first, last] = [costs[0], costs[costs.length - 1]];
  if (low === null || high === null) {
    const step = roundStep(Math.max(OUTWARD_STEP, (last - first) / 4));
    const below = low === null ? costsAround(first - 2 * step, step, 1) : [];
    const above = high === null ? costsAround(last + 2 * step, step, 1) : [];
    // Outside 0 to 1 there is no dilemma, so the search goes there only if the user's own grid does.
    return [...below, ...above].filter((cost) => cost >= Math.min(0, first) && cost <= Math.max(1, last));
  }
  // Error bars that already overlap the band over most of the bracket cannot be told apart by a finer grid.
  const inside = costs.filter((cost) => cost > low && cost < high);
  if (inside.length >= 4) return [];
  const step = roundStep((high - low) / 4);
  return costsAround((low + high) / 2, step, 5).filter((cost) => cost > low && cost < high);
}

/**
 * Adds costs inside each finished bracket, and beyond the grid where one is open. The design itself is returned if
 * there is nothing to add.
 */
export function refineBrackets(design: Design, results: Results): Design {
  const rows = thresholdRows(design, results);
  return withCosts(
    design,
    costCurves(design, results).map((curve, index) => {
      const row = rows.at(index);
      return [curve, row?.missing === 0 ? nextCosts(curve, row) : []];
    }),
  );
}
