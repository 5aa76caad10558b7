// Each site's group is kept as the address of the record of its make-up: by code, f64 payoffs, then the addresses of
// the make-ups that one such player leaves behind. Those list, by code, the addresses to which one more player leads.
import { strategy } from '../population';
import { size } from '../state';
import { partnersOf } from './rows';
import { groups, strategyCount } from './state';

function groupAt(host: i32): usize {
  return groups + (usize(host) << 2);
}

function changeMember(group: usize, leaving: usize, joining: usize): void {
  store<usize>(group, load<usize>(load<usize>(load<usize>(group) + leaving) + joining));
}

export function changeInGroups(site: i32, old: i32, next: i32): void {
  const row = partnersOf(site);
  const leaving = usize(8 * strategyCount + 4 * old);
  const joining = usize(4 * next);
  changeMember(groupAt(site), leaving, joining);
  for (let entry = 0, count = row.count; entry < count; entry++)
    changeMember(groupAt(row.target(site, entry)), leaving, joining);
}

export function countGroups(): void {
  // In the first make-up, all hold the last code.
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
