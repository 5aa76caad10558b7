// Payoffs are summed when they are asked for, or cached where a site has many partners or all are needed at once.
import { CACHED, MATRIX_STRIDE } from '../constants';
import { real, setReal, strategy } from '../population';
import { slot } from '../shares';
import { interactionTable, sites, size } from '../state';
import { convolve, fieldOf } from './fields';
import { gridPayoff } from './grid';
import { groupPayoff } from './groups';
import { keyedPayoff } from './keys';
import { partnersOf } from './rows';
import { fieldGain, fields, grid, groups, keys, matrix, payoffMode, payoffs, strategyCount } from './state';

export function rowOf(table: usize, own: i32): usize {
  return table + (usize(own * MATRIX_STRIDE) << 3);
}

/** For a row of equal weights that does not wrap. */
export function plainPairPayoff(site: i32, own: i32): f64 {
  const row = partnersOf(site);
  const earned = rowOf(matrix, own);
  const here = sites + site;
  let total = 0.0;
  let entry = row.count;
  for (; entry >= 4; entry -= 4) {
    total +=
      real(earned, load<u8>(here + row.offset(entry - 1))) +
      real(earned, load<u8>(here + row.offset(entry - 2))) +
      (real(earned, load<u8>(here + row.offset(entry - 3))) + real(earned, load<u8>(here + row.offset(entry - 4))));
  }
  for (; entry > 0; entry--) total += real(earned, load<u8>(here + row.offset(entry - 1)));
  return row.factor * total + row.self * real(earned, own);
}

function fieldPayoff(site: i32): f64 {
  const own = strategy(site);
  const earned = rowOf(matrix, own);
  let mean = real(earned, 0);
  for (let code = 1; code < strategyCount; code++)
    mean += (real(earned, code) - real(earned, 0)) * real(fieldOf(code), site);
  return fieldGain * mean + partnersOf(site).self * real(earned, own);
}

function summedPayoff(site: i32): f64 {
  if (groups) return groupPayoff(site);
  if (grid) return gridPayoff(site);
  if (fields) return fieldPayoff(site);
  const row = partnersOf(site);
  const own = strategy(site);
  if (!(row.weights | row.wraps)) return plainPairPayoff(site, own);
  const earned = rowOf(matrix, own);
  let total = 0.0;
  for (let entry = 0, count = row.count; entry < count; entry++)
    total += row.weight(entry) * real(earned, strategy(row.target(site, entry)));
  return row.factor * total + row.self * real(earned, own);
}

export function payoffAt(site: i32): f64 {
  if (payoffMode == CACHED) return real(payoffs, site);
  return keys ? keyedPayoff(site) : summedPayoff(site);
}

/** One convolution for each code but 0. */
function transformPayoffs(): void {
  const row = partnersOf(0);
  const gain = fieldGain;
  for (let site = 0; site < size; site++) {
    const earned = rowOf(matrix, strategy(site));
    setReal(payoffs, site, gain * real(earned, 0) + row.self * real(earned, strategy(site)));
  }
  for (let code = 1; code < strategyCount; code++) {
    convolve(code);
    for (let site = 0; site < size; site++) {
      const earned = rowOf(matrix, strategy(site));
      setReal(
        payoffs,
        site,
        real(payoffs, site) + gain * (real(earned, code) - real(earned, 0)) * load<f64>(slot(site)),
      );
    }
  }
}

export function cachePayoffs(): void {
  if (interactionTable) transformPayoffs();
  else for (let site = 0; site < size; site++) setReal(payoffs, site, keys ? keyedPayoff(site) : summedPayoff(site));
}

/** After a site of a game in pairs has changed. Raw weights are symmetric. */
export function updatePayoffs(site: i32, old: i32, next: i32): void {
  const row = partnersOf(site);
  const earned = rowOf(matrix, next);
  let total = 0.0;
  for (let entry = 0, count = row.count; entry < count; entry++) {
    const partner = row.target(site, entry);
    const weight = row.weight(entry);
    const theirs = rowOf(matrix, strategy(partner));
    const change = partnersOf(partner).factor * weight * (real(theirs, next) - real(theirs, old));
    setReal(payoffs, partner, real(payoffs, partner) + change);
    total += weight * real(earned, strategy(partner));
  }
  setReal(payoffs, site, row.factor * total + row.self * real(earned, next));
}
