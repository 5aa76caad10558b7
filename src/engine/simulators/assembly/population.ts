import { below, failures, gapScale, nextBits } from './random';
import { logPunishment, logReward, logSucker, logTemptation, mu, shares, sites, size } from './state';

export function strategy(site: i32): i32 {
  return load<u8>(sites + site);
}

export function real(array: usize, index: i32): f64 {
  return load<f64>(array + (usize(index) << 3));
}

export function setReal(array: usize, index: i32, value: f64): void {
  store<f64>(array + (usize(index) << 3), value);
}

/** `Math.max` takes branches, to care for NaN and the sign of zero. */
export function greater(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

/** Valid while `shares` is up to date. Never above 0. */
export function logFitness(site: i32): f64 {
  const cooperates = strategy(site);
  const alone = select(logSucker, logPunishment, cooperates);
  return alone + (select(logReward, logTemptation, cooperates) - alone) * real(shares, site);
}

/** A bit for each of the 16 sites from `first` that holds this code. The padding holds 0. */
export function holders(first: i32, code: i32): i32 {
  return i8x16.bitmask(i8x16.eq(v128.load(sites + first), i8x16.splat(i8(code))));
}

/** Likewise, for each site that holds another code. */
export function others(first: i32, code: i32): i32 {
  return ~holders(first, code) & ((1 << min(16, size - first)) - 1);
}

export function countCooperators(): i32 {
  let sums = i32x4.splat(0);
  for (let at = sites, end = sites + size; at < end; at += 16) {
    sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(v128.load(at))));
  }
  return (
    i32x4.extract_lane(sums, 0) +
    i32x4.extract_lane(sums, 1) +
    i32x4.extract_lane(sums, 2) +
    i32x4.extract_lane(sums, 3)
  );
}

export function anySite(): i32 {
  return below(nextBits(), size);
}

export function randomise(): void {
  for (let site = 0; site < size; site++) store<u8>(sites + site, u8(nextBits() >> 63));
}

export function isUniform(cooperators: i32): bool {
  return cooperators == 0 || cooperators == size;
}

/** The trials before the next one that mutates, capped at `most`. In a uniform population they change nothing. */
export function trialsToMutation(most: i32): i32 {
  return mu == 0 ? most : failures(gapScale(mu), most);
}
