import { isExact, originIn } from '../ensemble/origin';
import { hasBand, isSearch, parametersOf } from '../experiment/design';
import { plannedCurves, type Curve } from '../experiment/plan';
import type { Origin } from '../experiment/provenance';
import { FLAGS, isConverged, type Flag, type Result, type Results, type ThresholdResult } from '../experiment/result';
import type { Design } from '../experiment/schema';
import { questionOf } from '../questions';
import { searchedIn, type Searched } from '../questions/threshold/range-words';
import type { Definition } from '../questions/threshold/schema';
import { measuredWithoutRounding } from '../theory/noise';
import { bracketOf, type CostLevel, type Level } from './bracket';
import { costCurves, type CostCurve, type CurvePoint } from './curves';

export type { Definition };

export const DEFINITIONS: Record<Definition, { label: string; meaning: string }> = {
  crossing: { label: 'Crossing', meaning: 'the cost at which half of the population cooperates' },
  calibrated: { label: 'Calibrated threshold', meaning: 'the cost at which abundance meets the reference band' },
  fixation: {
    label: 'Fixation threshold',
    meaning: 'the cost at which a lone cooperator and a lone defector are equally likely to take over',
  },
  survival: {
    label: 'Survival threshold',
    meaning: 'the value at which a strategy dies out in half of the runs from a start',
  },
};

/** The threshold of one curve, however it was measured. */
export interface ThresholdRow
  extends Curve, Pick<ThresholdResult, 'crossings' | 'undecided' | 'samples' | 'deterministic'> {
  /** Absent where the threshold is a cost, of a grid or between 0 and 1. */
  searched?: Searched;
  definition: Definition;
  /**
   * Two costs of a grid or two values around a deterministic step, the 95% interval of a search, or one value solved
   * exactly (then low = high).
   */
  interval: 'bracket' | 'confidence' | 'exact';
  origin: Origin;
  /** `open`: a bracket that lacks one side or both. `pending`: nothing to read yet. The rest as in a search. */
  outcome: ThresholdResult['outcome'] | 'open' | 'pending';
  /** For a closed bracket, its middle. */
  estimate: number | null;
  low: number | null;
  high: number | null;
  band?: Level;
  /** Results still to come, the band included. While there are any, a bracket is provisional. */
  missing: number;
  /** Those of every result behind the row. */
  flags: Flag[];
  converged: boolean;
  trials: number;
}

/** Which threshold a design measures, if it `hasThresholds`. */
export function definitionOf({ question }: Pick<Design, 'question'>): Definition {
  return questionOf(question).definition?.(question) ?? 'crossing';
}

/** The name of a design's threshold, and what it is a value of. */
export function definitionWords(design: Design): { label: string; meaning: string } {
  const { label, meaning } = DEFINITIONS[definitionOf(design)];
  return { label, meaning: searchedIn(design)?.meaning ?? meaning };
}

/** A search gives thresholds, and so does a sweep over more than one cost. */
export function hasThresholds(design: Design): boolean {
  if (isSearch(design)) return true;
  if (!questionOf(design.question).bracket) return false;
  return (
    parametersOf(design).includes('cost') && (new Set(design.values.cost).size > 1 || design.extraCosts.length > 0)
  );
}

function summary(results: (Result | undefined)[]): Pick<ThresholdRow, 'missing' | 'flags' | 'converged' | 'trials'> {
  const present = results.filter((result) => result !== undefined);
  const flagged = present.filter(({ flags }) => flags.length > 0);
  return {
    missing: results.length - present.length,
    flags: (Object.keys(FLAGS) as Flag[]).filter((flag) => flagged.some(({ flags }) => flags.includes(flag))),
    converged: flagged.every(isConverged),
    trials: present.reduce((sum, { trials }) => sum + trials, 0),
  };
}

function levelOf({ cost, result }: CurvePoint): CostLevel | undefined {
  const level = result && questionOf(result).bracket?.levelOf(result);
  return level && { cost, converged: isConverged(result), ...level };
}

/** The finished points of a curve as error bars: abundance, or for fixation ρ_C − ρ_D. */
export function levelsOf({ points }: CostCurve): CostLevel[] {
  return points.map(levelOf).filter((level) => level !== undefined);
}

/** What `levelsOf` is read against; undefined while the band has not run. */
export function referenceOf(design: Design, { band }: CostCurve): Level | undefined {
  if (hasBand(design)) return band && { mean: band.mean, standardError: band.standardError };
  const { bracket } = questionOf(design.question);
  return bracket && { mean: bracket.neutral, standardError: 0 };
}

type Reading = Omit<ThresholdRow, keyof Curve | 'definition' | 'origin'>;

/** Exact points have no error bar, but one within rounding of the reference is on neither side of it. */
const ROUNDING = 1e-12;

function readBracket(design: Design, curve: CostCurve): Reading {
  const [levels, reference] = [levelsOf(curve), referenceOf(design, curve)];
  const { low, high } = reference
    ? bracketOf(levels, { ...reference, standardError: Math.max(reference.standardError, ROUNDING) })
    : { low: null, high: null };
  const closed = low !== null && high !== null;
  return {
    interval: 'bracket',
    outcome: closed ? 'found' : reference && levels.length > 0 ? 'open' : 'pending',
    estimate: closed ? Number(((low + high) / 2).toPrecision(14)) : null,
    low,
    high,
    band: hasBand(design) ? reference : undefined,
    ...summary([...curve.points.map(({ result }) => result), ...(hasBand(design) ? [curve.band] : [])]),
  };
}

function readSearch(design: Design, searched: Searched | undefined, result: Result | undefined): Reading {
  const found = result?.kind === 'threshold' ? result : undefined;
  return {
    interval: isExact(design) ? 'exact' : found?.deterministic ? 'bracket' : 'confidence',
    outcome: found?.outcome ?? 'pending',
    ...measuredWithoutRounding(found ?? { estimate: null, low: null, high: null }),
    band: found?.band,
    ...(searched && { searched, crossings: found?.crossings, undecided: found?.undecided }),
    ...(searched?.watched && { samples: found?.samples, deterministic: found?.deterministic }),
    ...summary([found]),
  };
}

/** One row for each curve of the design, in the order of `curvesOf`; none unless `hasThresholds`. */
export function thresholdRows(design: Design, results: Results): ThresholdRow[] {
  if (!hasThresholds(design)) return [];
  const definition = definitionOf(design);
  const searched = searchedIn(design);
  const origin = originIn(design);
  const row = ({ key, family, rule, values }: Curve, reading: Reading): ThresholdRow => {
    return { key, family, rule, values, definition, origin, ...reading };
  };
  return isSearch(design)
    ? plannedCurves(design).map(({ curve }) => row(curve, readSearch(design, searched, results[curve.key])))
    : costCurves(design, results).map((curve) => row(curve, readBracket(design, curve)));
}
