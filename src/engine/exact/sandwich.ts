// Stationary means of a synchronous chain whose transitions are too many to keep. For any function h of the state, the
// mean of f is that of f + Ph − h, and so lies between the least and the greatest value of that. GMRES finds an h that
// makes it nearly constant, and the two values prove the answer.
import { InputError } from '../errors';
import type { Model } from '../model/model';
import type { Work } from './chain';
import { updateRates } from './rates';
import type { StateSpace } from './space';
import { sitesIn } from './symmetry';
import { addMultiple, dot } from './visits';

const MOST_STEPS = 200;
/** The two values may be this far apart, both absolutely and as a part of the mean. */
const [WIDEST, WIDEST_PART] = [1e-9, 1e-6];
const OPERATIONS_A_SLICE = 3e7;

type Operator = (h: Float64Array) => Work<Float64Array>;

/** The chance of each configuration of the sites from `first` up to `end`. */
function jointChances(chances: Float64Array, codes: number, first: number, end: number, joint: Float64Array): void {
  joint[0] = 1;
  for (let site = first, count = 1; site < end; site++, count *= codes)
    for (let code = codes - 1; code >= 0; code--)
      for (let index = 0; index < count; index++)
        joint[code * count + index] = joint[index] * chances[site * codes + code];
}

/** uᵀHv, four rows of H at a time. The arrays are padded with zeros to that. */
function form(u: Float64Array, values: Float64Array, v: Float64Array): number {
  const width = v.length;
  let total = 0;
  for (let row = 0; row < u.length; row += 4) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let index = 0, at = row * width; index < width; index++, at++) {
      const chance = v[index];
      a += chance * values[at];
      b += chance * values[at + width];
      c += chance * values[at + 2 * width];
      d += chance * values[at + 3 * width];
    }
    total += u[row] * a + u[row + 1] * b + u[row + 2] * c + u[row + 3] * d;
  }
  return total;
}

/** h − Ph, plus the mean entry of h so that it can be inverted. */
function* operatorFor(space: StateSpace, model: Model): Work<Operator> {
  const { members, classOf, codes, places } = space;
  const chancesIn = updateRates(model, space.interaction, space.competition);
  const chances: Float64Array[] = [];
  for (const member of members) if (chances.push(chancesIn(sitesIn(space, member)).slice()) % 2048 === 0) yield;
  const half = Math.floor(places.length / 2);
  const low = new Float64Array(places[half]);
  const high = new Float64Array(4 * Math.ceil(classOf.length / low.length / 4));
  const values = new Float64Array(high.length * low.length);
  const rowsASlice = Math.ceil(OPERATIONS_A_SLICE / values.length);
  return function* (h) {
    classOf.forEach((state, configuration) => (values[configuration] = h[state]));
    const level = h.reduce((sum, value) => sum + value, 0) / h.length;
    const image = new Float64Array(h.length);
    for (let state = 0; state < h.length; state++) {
      jointChances(chances[state], codes, 0, half, low);
      jointChances(chances[state], codes, half, places.length, high);
      image[state] = h[state] - form(high, values, low) + level;
      if (state % rowsASlice === 0) yield;
    }
    return image;
  };
}

/** Solves A h = f until the residual's length is below `goal`, or for the most steps. */
function* gmres(apply: Operator, f: Float64Array, goal: number): Work<Float64Array> {
  const length = Math.sqrt(dot(f, f));
  const basis: Float64Array[] = [f.map((value) => value / length)];
  const columns: number[][] = [];
  const rotations: [cosine: number, sine: number][] = [];
  const right = [length];
  while (columns.length < MOST_STEPS && Math.abs(right[columns.length]) > goal) {
    const step = columns.length;
    const next = yield* apply(basis[step]);
    const column = basis.map((earlier) => {
      const overlap = dot(next, earlier);
      addMultiple(next, -overlap, earlier);
      return overlap;
    });
    const left = Math.sqrt(dot(next, next));
    basis.push(next.map((value) => value / left));
    rotations.forEach(([cosine, sine], at) => {
      const [upper, lower] = [column[at], column[at + 1]];
      [column[at], column[at + 1]] = [cosine * upper + sine * lower, cosine * lower - sine * upper];
    });
    const pivot = Math.sqrt(column[step] * column[step] + left * left);
    const [cosine, sine] = [column[step] / pivot, left / pivot];
    rotations.push([cosine, sine]);
    columns.push(column.with(step, pivot));
    right.splice(step, 1, cosine * right[step], -sine * right[step]);
  }
  const h = new Float64Array(f.length);
  for (let step = columns.length - 1; step >= 0; step--) {
    const part = right[step] / columns[step][step];
    addMultiple(h, part, basis[step]);
    for (let row = 0; row < step; row++) right[row] -= part * columns[step][row];
  }
  return h;
}

/** The stationary mean of each function, which is given by state. */
export function* sandwichedMeans(space: StateSpace, model: Model, functions: Float64Array[]): Work<number[]> {
  const apply = yield* operatorFor(space, model);
  const means: number[] = [];
  for (const f of functions) {
    // No share is below about μ/q.
    const h = yield* gmres(apply, f, Math.min(WIDEST, (WIDEST_PART * model.mu) / space.codes) / 2);
    const level = h.reduce((sum, value) => sum + value, 0) / h.length;
    const bounds = (yield* apply(h)).map((image, state) => f[state] - image + level).sort();
    const rounding = 1e-15 * h.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const [least, most] = [bounds[0] - rounding, bounds[bounds.length - 1] + rounding];
    if (!(most - least <= Math.min(WIDEST, WIDEST_PART * least))) {
      throw new InputError(
        'The exact method could not reach nine decimals here: this synchronous population has too many long-lived states. Lower the selection strength, raise the mutation rate, or use fewer sites.',
      );
    }
    means.push((least + most) / 2);
  }
  return means;
}
