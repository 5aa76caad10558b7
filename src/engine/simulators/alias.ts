import { ALIAS_BYTES } from './assembly/constants';
import type { Machine } from './machine';

/** Rows of weighted outcomes: row r's entries are starts[r] up to starts[r + 1]. */
export interface Rows {
  starts: ArrayLike<number>;
  outcome(entry: number): number;
  weight(entry: number): number;
}

const WORDS = ALIAS_BYTES / Uint32Array.BYTES_PER_ELEMENT;
const CERTAIN = 0xffffffff;

/**
 * Alias tables, laid out as `drawAlias` reads them. Two cursors sweep each row, one over its light entries and one
 * over its heavy ones, so that a row of a million entries needs no work lists.
 */
export function aliasTables(machine: Machine, { starts, outcome, weight }: Rows): number {
  const entries = starts[starts.length - 1];
  const address = machine.reserve(ALIAS_BYTES * entries);
  const table = machine.view(Uint32Array, address, WORDS * entries);
  const write = (entry: number, kept: number, other: number): void => {
    table[WORDS * entry] = Math.min(CERTAIN, Math.max(0, Math.round(kept * (CERTAIN + 1))));
    table[WORDS * entry + 1] = outcome(entry);
    table[WORDS * entry + 2] = outcome(other);
  };
  for (let row = 0; row + 1 < starts.length; row++) {
    const [first, end] = [starts[row], starts[row + 1]];
    let total = 0;
    for (let entry = first; entry < end; entry++) {
      total += weight(entry);
      write(entry, 1, entry);
    }
    const height = (entry: number): number => (weight(entry) * (end - first)) / total;
    const next = (from: number, heavy: boolean): number => {
      while (from < end && height(from) > 1 !== heavy) from++;
      return from;
    };
    let light = next(first, false);
    let heavy = next(first, true);
    let spare = heavy < end ? height(heavy) : 0;
    while (heavy < end) {
      if (spare > 1) {
        if (light === end) break;
        write(light, height(light), heavy);
        spare -= 1 - height(light);
        light = next(light + 1, false);
      } else {
        const following = next(heavy + 1, true);
        if (following === end) break;
        write(heavy, spare, following);
        spare = height(following) - (1 - spare);
        heavy = following;
      }
    }
  }
  return address;
}
