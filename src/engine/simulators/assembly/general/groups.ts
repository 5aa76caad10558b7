// Each site's group is kept as the sums p_k from which model/groups.ts numbers it, and as the address of its payoffs.
import { strategy } from '../population';
import { size } from '../state';
import { partnersOf } from './rows';
import { groups, groupSteps, groupSums, strategyCount } from './state';

function groupAt(host: i32): usize {
  return groups + (usize(host) << 2);
}

function step(players: i32, code: i32): i32 {
  return load<i32>(groupSteps + (usize(players * strategyCount + code) << 2));
}

function changeMember(host: i32, old: i32, next: i32): void {
  const group = groupAt(host);
  const rises = i32(next < old);
  const sign = 2 * rises - 1;
  let address = load<i32>(group);
  for (let code = min(old, next), end = max(old, next); code < end; code++) {
    const sum = groupSums + (usize(host * strategyCount + code) << 2);
    const players = load<i32>(sum);
    address += sign * step(players + rises - 1, code);
    store<i32>(sum, players + sign);
  }
  store<i32>(group, address);
}

export function changeInGroups(site: i32, old: i32, next: i32): void {
  const row = partnersOf(site);
  changeMember(site, old, next);
  for (let entry = 0; entry < row.count; entry++) changeMember(row.target(site, entry), old, next);
}

export function countGroups(): void {
  memory.fill(groupSums, 0, usize(size * strategyCount) << 2);
  // With every p_k at 0, all hold the last code.
  for (let host = 0; host < size; host++) store<usize>(groupAt(host), partnersOf(host).groupTable);
  for (let site = 0; site < size; site++)
    if (strategy(site) != strategyCount - 1) changeInGroups(site, strategyCount - 1, strategy(site));
}

function earnedIn(group: usize, own: i32): f64 {
  return load<f64>(load<usize>(group) + (usize(own) << 3));
}

/** For a row that does not wrap. */
export function plainGroupPayoff(site: i32, own: i32): f64 {
  const row = partnersOf(site);
  const here = groupAt(site);
  let total = earnedIn(here, own);
  let entry = row.count;
  for (; entry >= 4; entry -= 4) {
    total +=
      earnedIn(here + (row.offset(entry - 1) << 2), own) +
      earnedIn(here + (row.offset(entry - 2) << 2), own) +
      (earnedIn(here + (row.offset(entry - 3) << 2), own) + earnedIn(here + (row.offset(entry - 4) << 2), own));
  }
  for (; entry > 0; entry--) total += earnedIn(here + (row.offset(entry - 1) << 2), own);
  return row.factor * total;
}

export function groupPayoff(site: i32): f64 {
  const row = partnersOf(site);
  const own = strategy(site);
  if (!row.wraps) return plainGroupPayoff(site, own);
  let total = earnedIn(groupAt(site), own);
  for (let entry = 0, count = row.count; entry < count; entry++)
    total += earnedIn(groupAt(row.target(site, entry)), own);
  return row.factor * total;
}
