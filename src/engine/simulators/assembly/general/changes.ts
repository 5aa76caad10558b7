// Changing a site, with all that the loop keeps about it.
import { CACHED } from '../constants';
import { holders, real, setReal, strategy } from '../population';
import { below, nextBits } from '../random';
import { sites, size } from '../state';
import { changeFields } from './fields';
import { followFitness } from './fitness';
import { toggleSite } from './grid';
import { changeInGroups } from './groups';
import { changeKeys } from './keys';
import { updatePayoffs } from './payoffs';
import {
  counts,
  countSums,
  fields,
  followsFitness,
  grid,
  groups,
  isSynchronous,
  keys,
  payoffMode,
  strategyCount,
} from './state';

export function countOf(code: i32): i32 {
  return load<i32>(counts + (usize(code) << 2));
}

/** `summed` is the change times the trials of this call that end with it in place. */
export function recount(code: i32, change: i32, summed: f64): void {
  store<i32>(counts + (usize(code) << 2), countOf(code) + change);
  setReal(countSums, code, real(countSums, code) + summed);
}

export function countCodes(): void {
  memory.fill(counts, 0, usize(strategyCount) << 2);
  recount(0, size, 0);
  for (let code = 1; code < strategyCount; code++) {
    let count = 0;
    for (let first = 0; first < size; first += 16) count += popcnt(holders(first, code));
    recount(code, count, 0);
    recount(0, -count, 0);
  }
}

export function commonestCode(): i32 {
  let commonest = 0;
  for (let code = 1; code < strategyCount; code++) if (countOf(code) > countOf(commonest)) commonest = code;
  return commonest;
}

export function isUniform(): bool {
  return countOf(strategy(0)) == size;
}

/** `lasting` is the trials of this call that end with the change in place. */
export function change(site: i32, next: i32, lasting: i32): void {
  const old = strategy(site);
  store<u8>(sites + site, u8(next));
  recount(old, -1, -f64(lasting));
  recount(next, 1, lasting);
  if (keys) changeKeys(site, old, next);
  else if (grid) toggleSite(site);
  else if (groups) changeInGroups(site, old, next);
  else if (fields) changeFields(site, old, next);
  else if (payoffMode == CACHED && !isSynchronous) updatePayoffs(site, old, next);
  if (followsFitness) followFitness(site);
}

export function mutated(code: i32): i32 {
  const other = strategyCount == 2 ? 0 : below(nextBits(), strategyCount - 1);
  return other + i32(other >= code);
}
