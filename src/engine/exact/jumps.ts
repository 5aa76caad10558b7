import { seededRandom } from '../math/random';
import { beyondRange, type Chain, type Work } from './chain';

/** A chain seen only when it moves: its rates are chances that sum to 1, and `leaving` holds the old sums. */
export interface Jumps extends Chain {
  leaving: Float64Array;
}

export function jumpsOf(chain: Chain, ends: number[]): Jumps {
  const { size, starts } = chain;
  const [rates, leaving] = [chain.rates.slice(), new Float64Array(size)];
  for (let state = 0; state < size; state++) {
    if (ends.includes(state)) continue;
    for (let entry = starts[state]; entry < starts[state + 1]; entry++) leaving[state] += rates[entry];
    if (!(leaving[state] > 1e-280)) throw beyondRange();
    for (let entry = starts[state]; entry < starts[state + 1]; entry++) rates[entry] /= leaving[state];
  }
  return { ...chain, rates, leaving };
}

/** Row i lists the jumps into state i, leaving out those from the `stops`. */
export function arrivalsOf({ size, starts, targets, rates }: Chain, stops: number[]): Chain {
  const forEachJump = (visit: (state: number, entry: number) => void): void => {
    for (let state = 0; state < size; state++) {
      if (stops.includes(state)) continue;
      for (let entry = starts[state]; entry < starts[state + 1]; entry++) visit(state, entry);
    }
  };
  const next = new Int32Array(size + 1);
  forEachJump((_, entry) => next[targets[entry] + 1]++);
  for (let state = 0; state < size; state++) next[state + 1] += next[state];
  const arrivals = {
    size,
    starts: next.slice(),
    targets: new Int32Array(next[size]),
    rates: new Float64Array(next[size]),
  };
  forEachJump((state, entry) => {
    const place = next[targets[entry]]++;
    arrivals.targets[place] = state;
    arrivals.rates[place] = rates[entry];
  });
  return arrivals;
}

/** Row `state` of the chain times a vector. */
export function rowTimes({ starts, targets, rates }: Chain, state: number, vector: Float64Array): number {
  let sum = 0;
  for (let entry = starts[state], end = starts[state + 1]; entry < end; entry++) {
    sum += rates[entry] * vector[targets[entry]];
  }
  return sum;
}

/** The state that a walk from `start` visits most. */
function busiestNear({ size, starts, targets, rates }: Jumps, start: number, stops: number[]): number {
  const random = seededRandom('walk');
  const visits = new Int32Array(size);
  let busiest = start;
  for (let jump = 0, state = start; jump < 50_000; jump++) {
    if (++visits[state] > visits[busiest]) busiest = state;
    let entry = starts[state];
    for (let rest = random() - rates[entry]; rest > 0 && entry + 1 < starts[state + 1];) rest -= rates[++entry];
    state = stops.includes(targets[entry]) ? start : targets[entry];
  }
  return busiest;
}

const PROBE_SWEEPS = 12;
/** A state from which the probe reaches a stop with a smaller chance than this lies in a trap. */
const LEAST_ESCAPE = 2e-3;

/**
 * One busy state in each region that the chain seldom leaves; undefined if there are more than `most`. With these as
 * further stops, no walk is long.
 */
export function* trapsOf(jumps: Jumps, ends: number[], most: number): Work<number[] | undefined> {
  const stops = [...ends];
  const escape = new Float64Array(jumps.size);
  for (const end of ends) escape[end] = 1;
  const update = (state: number): void => {
    if (escape[state] < 1) escape[state] = rowTimes(jumps, state, escape);
  };
  while (stops.length <= ends.length + most) {
    for (let sweep = 0; sweep < PROBE_SWEEPS; sweep++) {
      for (let state = 0; state < jumps.size; state++) update(state);
      for (let state = jumps.size - 1; state >= 0; state--) update(state);
      yield;
    }
    const worst = escape.reduce((least, chance, state) => (chance < escape[least] ? state : least), 0);
    if (escape[worst] >= LEAST_ESCAPE) return stops.slice(ends.length);
    const trap = busiestNear(jumps, worst, stops);
    stops.push(trap);
    escape[trap] = 1;
  }
  return undefined;
}
