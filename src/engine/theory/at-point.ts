import { InputError } from '../errors';
import type { Curve } from '../experiment/plan';
import type { Design } from '../experiment/schema';
import { populationOf, type Networks } from '../experiment/task';
import { withoutNoise } from './noise';
import { formulaHolds } from './scope';
import { populationTheory, type Theory } from './theory';
import { weakAbundance } from './weak-selection';

type Place = Pick<Curve, 'rule' | 'values'>;

/** Every formula that holds for a curve or point of a design. */
export function theoryAt(design: Design, place: Place, networks: Networks = {}): Readonly<Theory> {
  if (!formulaHolds('weakSelection', design, place.rule)) return {};
  try {
    return withoutNoise(populationTheory(populationOf(design.structure, place.values, networks), place.values.mu ?? 0));
  } catch (error) {
    // A population that cannot be built is reported by its task.
    if (error instanceof InputError) return {};
    throw error;
  }
}

/** Abundance to first order in ω at one point. Undefined where there is no theory, or it leaves 0 to 1. */
export function weakAbundanceAt(design: Design, place: Place, networks?: Networks): number | undefined {
  const { weakSelection: threshold, slope } = theoryAt(design, place, networks);
  const { omega, cost } = place.values;
  if (threshold === undefined || slope === undefined || omega === undefined || cost === undefined) return undefined;
  const abundance = weakAbundance({ threshold, slope }, omega, cost);
  return abundance >= 0 && abundance <= 1 ? abundance : undefined;
}
