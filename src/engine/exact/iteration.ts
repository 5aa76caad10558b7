import { InputError } from '../errors';
import { chainOf, exitsOf, type Chain, type Occupancy, type Work } from './chain';
import { eliminate } from './elimination';
import { arrivalsOf, jumpsOf, trapsOf } from './jumps';
import { visitsFrom } from './visits';

const MOST_TRAPS = 40;

function unproved(): InputError {
  return new InputError(
    'The exact method could not reach eight digits here: this population has too many long-lived states. Lower the selection strength, raise the mutation rate, or use at most 12 sites (7 with three strategies).',
  );
}

/**
 * For chains too large to eliminate. Iteration alone would stall in long-lived states, so walks are cut at one state in
 * each trap. The short walks between these are found by iteration, and the small chain of traps by elimination.
 */
export function* iterate(chain: Chain, ends: number[], mostOperations: number): Work<Occupancy> {
  const jumps = jumpsOf(chain, ends);
  const traps = yield* trapsOf(jumps, ends, MOST_TRAPS);
  if (!traps) throw unproved();
  const stops = [...ends, ...traps];
  const arrivals = arrivalsOf(jumps, stops);
  const budget = { sweeps: mostOperations / (2 * chain.rates.length) };

  function* walk(source: Float64Array): Work<Float64Array> {
    const visits = yield* visitsFrom(arrivals, source, budget);
    if (!visits) throw unproved();
    return visits;
  }

  const excursions: Float64Array[] = [];
  for (const trap of traps) excursions.push(yield* walk(exitsOf(jumps, trap)));
  const passages = stops.map((from, index) => {
    const visits = excursions[index - ends.length];
    return new Map(stops.flatMap((to, place) => (index < ends.length || to === from ? [] : [[place, visits[to]]])));
  });
  const amongStops = yield* eliminate(chainOf(passages), [...ends.keys()]);

  return function* (source) {
    const visits = yield* walk(source);
    const atStops = yield* amongStops(Float64Array.from(stops, (stop) => visits[stop]));
    excursions.forEach((excursion, index) => {
      for (let state = 0; state < chain.size; state++) visits[state] += atStops[ends.length + index] * excursion[state];
    });
    stops.forEach((stop, index) => (visits[stop] = atStops[index]));
    return visits.map((count, state) => (ends.includes(state) ? count : count / jumps.leaving[state]));
  };
}
