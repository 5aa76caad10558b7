import { hasBand, sweepsCost } from '../experiment/design';
import { bandPoint, plannedCurves, type Curve } from '../experiment/plan';
import type { AbundanceResult, Result, Results } from '../experiment/result';
import type { Design } from '../experiment/schema';

export interface CurvePoint {
  key: string;
  cost: number;
  /** Absent until the point has run. */
  result?: Result;
}

/** The points that differ in cost alone, in order of cost. */
export interface CostCurve extends Curve {
  points: CurvePoint[];
  /** The reference band, if the design asks for one and it has run. */
  band?: AbundanceResult;
}

export function bandOf(
  design: Design,
  results: Results,
  { values }: Pick<Curve, 'values'>,
): AbundanceResult | undefined {
  const result = hasBand(design) ? results[bandPoint(values).key] : undefined;
  return result?.kind === 'abundance' ? result : undefined;
}

/** Empty where points have no cost: in a threshold search, and with a free payoff matrix. */
export function costCurves(design: Design, results: Results): CostCurve[] {
  if (!sweepsCost(design)) return [];
  return plannedCurves(design).map(({ curve, costs, keys }) => ({
    ...curve,
    band: bandOf(design, results, curve),
    points: keys.map((key, index) => ({ key, cost: costs[index], result: results[key] })),
  }));
}
