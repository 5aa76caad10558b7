import type { Chain } from './chain';
import { arrivalsOf } from './jumps';

/**
 * Without mutation a population may freeze, or go round in a cycle, with both kinds left. All states from which no end
 * can be reached are led to one of them, which becomes a further end.
 */
export function withDeadlockAsEnd(chain: Chain, ends: number[]): { chain: Chain; ends: number[] } {
  const arrivals = arrivalsOf(chain, ends);
  const open = new Set(ends);
  for (const state of open) {
    for (let entry = arrivals.starts[state]; entry < arrivals.starts[state + 1]; entry++)
      if (arrivals.rates[entry] > 0) open.add(arrivals.targets[entry]);
  }
  const { size } = chain;
  if (open.size === size) return { chain, ends };
  let deadlock = 0;
  while (open.has(deadlock)) deadlock++;
  const room = chain.rates.length + size;
  const [starts, targets, rates] = [new Int32Array(size + 1), new Int32Array(room), new Float64Array(room)];
  for (let state = 0; state < size; state++) {
    const [first, end] = [chain.starts[state], chain.starts[state + 1]];
    const isOpen = open.has(state);
    const row = isOpen ? chain.targets.subarray(first, end) : state === deadlock ? [] : [deadlock];
    targets.set(row, starts[state]);
    rates.set(isOpen ? chain.rates.subarray(first, end) : row.map(() => 1), starts[state]);
    starts[state + 1] = starts[state] + row.length;
  }
  return { chain: { size, starts, targets, rates }, ends: [...ends, deadlock] };
}
