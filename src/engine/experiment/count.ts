import { hasBand, couplesExponents, isSearch, sweepsCost, listedParameters, usesOmega } from './design';
import { MAX_POINTS, PARAMETER_IDS, type ParameterId } from './parameters';
import { costsOf, curvesOf, type Curve } from './plan';
import type { Design } from './schema';

function distinct(design: Design, id: ParameterId): number {
  return new Set(design.values[id]).size;
}

function product(design: Design, ids: ParameterId[]): number {
  return ids.reduce((count, id) => count * distinct(design, id), 1);
}

/** The distinct curves of one rule, with only the first value of each parameter in `fixed`. */
function curvesWith(design: Design, fixed: ParameterId[]): Curve[] {
  const values = { ...design.values, ...Object.fromEntries(fixed.map((id) => [id, design.values[id]?.slice(0, 1)])) };
  const curves = curvesOf({ ...design, values, rules: design.rules.slice(0, 1) });
  return [...new Map(Array.from(curves, (curve) => [curve.key, curve])).values()];
}

/** Pairs (α, β). Families may overlap each other and the grid, which alone is too large to list. */
function exponentPairs(design: Design, others: ParameterId[]): number {
  const families = design.families.filter(({ kind }) => kind !== 'grid');
  const coupled = curvesWith({ ...design, families }, others);
  if (families.length === design.families.length) return coupled.length;
  const [alphas, betas] = [new Set(design.values.alpha), new Set(design.values.beta)];
  const offGrid = coupled.filter(({ values: { alpha = NaN, beta = NaN } }) => !alphas.has(alpha) || !betas.has(beta));
  return alphas.size * betas.size + offGrid.length;
}

/**
 * The number of distinct points, bands included, from the lengths of the lists. Above `MAX_POINTS` it leaves out extra
 * costs and bands.
 */
export function countPoints(design: Design): number {
  const sorts = [true, false].map((uses) => design.rules.filter((rule) => usesOmega({ rules: [rule] }) === uses));
  if (sorts.some(({ length }) => length === 0)) return countAlike(design);
  return sorts.reduce((count, rules) => count + countAlike({ ...design, rules }), 0);
}

/** For rules whose points have the same parameters. */
function countAlike(design: Design): number {
  const coupled = couplesExponents(design);
  const others = listedParameters(design).filter(
    (id) => (id !== 'cost' || isSearch(design)) && !(coupled && (id === 'alpha' || id === 'beta')),
  );
  const rules = new Set(design.rules.map(({ kind }) => kind)).size;
  const curves = rules * product(design, others) * (coupled ? exponentPairs(design, others) : 1);
  if (!sweepsCost(design)) return curves;
  const common = curves * distinct(design, 'cost');
  const banded = hasBand(design);
  if (common > MAX_POINTS || curves > MAX_POINTS || (design.extraCosts.length === 0 && !banded)) return common;

  // Curves that differ only in parameters that no extra cost names have the same costs: one stands for them all.
  const named: ParameterId[] = PARAMETER_IDS.filter((id) =>
    design.extraCosts.some(({ where }) => where[id] !== undefined),
  );
  const unnamed = others.filter((id) => !named.includes(id));
  let count = 0;
  for (const { values } of curvesWith(design, unnamed)) {
    const costs = design.extraCosts.length > 0 ? costsOf(design, values).length : distinct(design, 'cost');
    const holdsBand =
      banded && values.alpha === Infinity && values.beta === Infinity && costsOf(design, values).includes(0.5);
    count += rules * costs - Number(holdsBand);
  }
  return count * product(design, unnamed) + (banded ? product(design, ['n', 'omega', 'mu']) : 0);
}
