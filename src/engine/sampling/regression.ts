import { centred, dot, mean } from '../math/statistics';

/** Abundance regressed on control variates, whose true means are zero: the intercept estimates its mean. */
export interface Fit {
  intercept: number;
  /** By control; 0 for one that was left out. */
  coefficients: number[];
  /**
   * The jackknife's, one a batch. Their mean is free of the first-order bias that fitting causes, and their spread
   * includes the error of the coefficients.
   */
  pseudoValues: number[];
}

const MOST_LEVERAGE = 0.6;

/** A combination of the controls, centred and of length 1 over the batches. */
interface Direction {
  values: number[];
  /** The mean that centring removed. */
  offset: number;
  recipe: number[];
}

/** What is left of control number `index` beside the earlier directions, if anything is. */
function newDirection(controls: number[][], index: number, basis: Direction[]): Direction | undefined {
  let values = centred(controls[index]);
  let offset = mean(controls[index]);
  let recipe = controls.map((_, other) => Number(other === index));
  const length = Math.sqrt(dot(values, values));
  for (const earlier of basis) {
    const overlap = dot(values, earlier.values);
    values = values.map((value, batch) => value - overlap * earlier.values[batch]);
    recipe = recipe.map((part, control) => part - overlap * earlier.recipe[control]);
    offset -= overlap * earlier.offset;
  }
  const left = Math.sqrt(dot(values, values));
  // Some controls coincide: on a lattice, or when the population is tiny.
  if (left <= 1e-6 * length || length < 1e-13) return undefined;
  const scaled = (list: number[]): number[] => list.map((value) => value / left);
  return { values: scaled(values), offset: offset / left, recipe: scaled(recipe) };
}

/** Least squares by Gram–Schmidt. Undefined if no control is of use. */
export function regress(abundances: number[], controls: number[][]): Fit | undefined {
  const count = abundances.length;
  const residuals = centred(abundances);
  const leverages = residuals.map(() => 1 / count);
  // The intercept is Σ influence_i · abundance_i.
  const influences = leverages.slice();
  const coefficients = controls.map(() => 0);
  const basis: Direction[] = [];
  for (let index = 0; index < controls.length; index++) {
    const direction = newDirection(controls, index, basis);
    // A control that one batch dominates would be fitted to that batch alone.
    if (!direction || direction.values.some((value, batch) => leverages[batch] + value * value > MOST_LEVERAGE))
      continue;
    basis.push(direction);
    const slope = dot(residuals, direction.values);
    direction.recipe.forEach((part, control) => (coefficients[control] += slope * part));
    direction.values.forEach((value, batch) => {
      residuals[batch] -= slope * value;
      leverages[batch] += value * value;
      influences[batch] -= direction.offset * value;
    });
  }
  if (basis.length === 0) return undefined;
  const intercept = dot(influences, abundances);
  const pseudoValues = residuals.map(
    (residual, batch) => intercept + ((count - 1) * influences[batch] * residual) / (1 - leverages[batch]),
  );
  return { intercept, coefficients, pseudoValues };
}
