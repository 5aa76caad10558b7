// Where partners have equal weights and few make-ups, each site keeps the make-up of itself and its partners as one
// number, its key: the sum of their codes' strides, from a first key for its number of partners. Tables are by code and key.
import { real, strategy } from '../population';
import { size } from '../state';
import { partnersOf } from './rows';
import { alikeKeys, inGroups, keyCount, keyedPayoffs, keys, keyStrides } from './state';

export function keyAt(site: i32): i32 {
  return load<u16>(keys + (usize(site) << 1));
}

export function addToKey(address: usize, change: i32): void {
  store<u16>(address, load<u16>(address) + u16(change));
}

export function strideOf(code: i32): i32 {
  return load<i32>(keyStrides + (usize(code) << 2));
}

export function changeKeys(site: i32, old: i32, next: i32): void {
  const row = partnersOf(site);
  const here = keys + (usize(site) << 1);
  const change = strideOf(next) - strideOf(old);
  addToKey(here, change);
  for (let entry = 0, count = row.count; entry < count; entry++) addToKey(here + (row.offset(entry) << 1), change);
}

/** It is quickest if most sites hold `usual`. */
export function countKeys(usual: i32): void {
  const stride = strideOf(usual);
  for (let site = 0; site < size; site++) {
    const row = partnersOf(site);
    store<u16>(keys + (usize(site) << 1), u16(row.firstKey + (row.count + 1) * stride));
  }
  for (let site = 0; site < size; site++) if (strategy(site) != usual) changeKeys(site, usual, strategy(site));
}

export function keyedPayoff(site: i32): f64 {
  const table = keyedPayoffs + (usize(strategy(site) * keyCount) << 3);
  let total = real(table, keyAt(site));
  if (!inGroups) return total;
  const row = partnersOf(site);
  for (let entry = 0, count = row.count; entry < count; entry++) total += real(table, keyAt(site + row.offset(entry)));
  return row.factor * total;
}

/** Whether its key shows that a site and all its rivals hold one code. */
export function isSheltered(site: i32): bool {
  return alikeKeys != 0 && load<bool>(alikeKeys + keyAt(site));
}
