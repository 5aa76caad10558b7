import { InputError } from '../errors';

/** A computation that pauses often, so that a worker can report and be stopped. */
export type Work<Outcome> = Generator<void, Outcome, void>;

/**
 * A Markov chain by compressed rows: state i moves to targets[e] at rates[e] a step, for e from starts[i] up to
 * starts[i + 1]. No state moves to itself.
 */
export interface Chain {
  size: number;
  starts: Int32Array;
  targets: Int32Array;
  rates: Float64Array;
}

/**
 * Given how much probability starts in each state, the time spent in each before the chain reaches an end state. An
 * end state's own entry is the probability that arrives there.
 */
export type Occupancy = (source: Float64Array) => Work<Float64Array>;

export function chainOf(rows: Map<number, number>[]): Chain {
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, state) => (starts[state + 1] = starts[state] + row.size));
  return {
    size: rows.length,
    starts,
    targets: Int32Array.from(rows.flatMap((row) => [...row.keys()])),
    rates: Float64Array.from(rows.flatMap((row) => [...row.values()])),
  };
}

/** The rates out of one state, as a source. */
export function exitsOf({ size, starts, targets, rates }: Chain, state: number): Float64Array {
  const source = new Float64Array(size);
  for (let entry = starts[state]; entry < starts[state + 1]; entry++) source[targets[entry]] += rates[entry];
  return source;
}

export function beyondRange(): InputError {
  return new InputError(
    'The exact method cannot solve this case: the population can be stuck for longer than a computer’s numbers can express. Lower the selection strength or raise the mutation rate.',
  );
}
