import { beyondRange, type Chain, type Occupancy, type Work } from './chain';

/** A rate below 1e-308 is lost. That cannot matter while no state is further than this many steps from an end. */
const LONGEST_TIME = 1e280;
const GROUPS_A_SLICE = 4;
/** States removed in one pass over the others' rows, which is where the time goes. */
const GROUP = 4;

/** For each state, the lowest state that it or any later one is joined to: elimination fills in nothing below it. */
function reachOf({ size, starts, targets }: Chain): Int32Array {
  const reach = Int32Array.from({ length: size }, (_, state) => state);
  for (let state = 0; state < size; state++) {
    for (let entry = starts[state]; entry < starts[state + 1]; entry++) {
      const high = Math.max(state, targets[entry]);
      reach[high] = Math.min(reach[high], state, targets[entry]);
    }
  }
  for (let state = size - 1; state > 0; state--) reach[state - 1] = Math.min(reach[state - 1], reach[state]);
  return reach;
}

/** The multiplications that `eliminate` takes, at most. */
export function eliminationOperations(chain: Chain): number {
  return reachOf(chain).reduce((sum, lowest, state) => sum + (state - lowest) * (state - lowest), 0);
}

function sumOf(rates: Float64Array): number {
  return rates.reduce((sum, rate) => sum + rate, 0);
}

function addMultiple(to: Float64Array, at: number, from: Float64Array, count: number, factor: number): void {
  for (let index = 0; index < count; index++) to[at + index] += factor * from[index];
}

function addFour(to: Float64Array, at: number, from: Float64Array[], count: number, factors: Float64Array): void {
  const [a, b, c, d] = from;
  const p = factors[0];
  const q = factors[1];
  const r = factors[2];
  const s = factors[3];
  for (let index = 0; index < count; index++)
    to[at + index] += p * a[index] + q * b[index] + (r * c[index] + s * d[index]);
}

/**
 * Removes the states one by one from the last, passing each one's traffic on to its neighbours (Grassmann, Taksar and
 * Heyman). Nothing is ever subtracted, so even the rarest passage between two long-lived states keeps all its digits.
 */
export function* eliminate(chain: Chain, ends: number[]): Work<Occupancy> {
  const { size, starts, targets, rates } = chain;
  const reach = reachOf(chain);
  const isEnd = new Uint8Array(size);
  for (const end of ends) isEnd[end] = 1;

  // rows[i][j − reach[i]] is the rate from i to j; the rates into end states are kept apart.
  const rows: Float64Array[] = [];
  const toEnds = Array.from({ length: size }, () => new Float64Array(ends.length));
  for (let state = 0, past = 0; state < size; state++) {
    while (past < size && reach[past] <= state) past++;
    rows.push(new Float64Array(past - reach[state]));
    for (let entry = starts[state]; entry < starts[state + 1] && !isEnd[state]; entry++) {
      const target = targets[entry];
      if (isEnd[target]) toEnds[state][ends.indexOf(target)] += rates[entry];
      else rows[state][target - reach[state]] += rates[entry];
    }
  }

  const leaving = new Float64Array(size);
  const factors = new Float64Array(GROUP);
  /** Passes on the traffic of `other` through `state`, to the ends and to the states from `first` on. */
  function reroute(other: number, state: number, first: number): number {
    const to = rows[other];
    const from = rows[state];
    const factor = to[state - reach[other]] / leaving[state];
    if (factor === 0) return 0;
    for (let target = first; target < state; target++)
      to[target - reach[other]] += factor * from[target - reach[state]];
    addMultiple(toEnds[other], 0, toEnds[state], ends.length, factor);
    return factor;
  }

  /** Removes the states from `top` down to `bottom`, which have the same reach. */
  function remove(top: number, bottom: number): void {
    const lowest = reach[top];
    for (let state = top; state >= bottom; state--) {
      leaving[state] = sumOf(toEnds[state]) + sumOf(rows[state].subarray(0, state - lowest));
      if (!(leaving[state] * LONGEST_TIME > 1)) throw beyondRange();
      for (let other = bottom; other < state; other++) reroute(other, state, lowest);
    }
    const group = Array.from({ length: GROUP }, (_, index) => rows[Math.max(bottom, top - index)]);
    factors.fill(0);
    for (let other = lowest; other < bottom; other++) {
      for (let state = top; state >= bottom; state--) factors[top - state] = reroute(other, state, bottom);
      if (sumOf(factors) > 0) addFour(rows[other], lowest - reach[other], group, bottom - lowest, factors);
    }
  }

  for (let top = size - 1, groups = 0; top >= 0; top--) {
    if (isEnd[top]) continue;
    let bottom = top;
    while (top - bottom + 1 < GROUP && bottom > reach[top] && reach[bottom - 1] === reach[top] && !isEnd[bottom - 1])
      bottom--;
    remove(top, bottom);
    top = bottom;
    if (++groups % GROUPS_A_SLICE === 0) yield;
  }

  function solve(source: Float64Array): Float64Array {
    const time = source.slice();
    for (let state = size - 1; state >= 0; state--) {
      if (isEnd[state]) continue;
      const factor = time[state] / leaving[state];
      addMultiple(time, reach[state], rows[state], state - reach[state], factor);
      ends.forEach((end, index) => (time[end] += factor * toEnds[state][index]));
    }
    for (let state = 0; state < size; state++) {
      if (isEnd[state]) continue;
      let inflow = time[state];
      for (let other = reach[state]; other < state; other++) inflow += time[other] * rows[other][state - reach[other]];
      time[state] = inflow / leaving[state];
    }
    return time;
  }

  if (!solve(new Float64Array(size).fill(1)).every((time) => time < LONGEST_TIME)) throw beyondRange();
  return function* (source) {
    yield;
    return solve(source);
  };
}
