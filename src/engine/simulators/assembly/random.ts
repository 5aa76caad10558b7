// SplitMix64. Its state is one counter, which a hot loop can keep in a register and pass through `mix`.
import { ALIAS_BYTES } from './constants';

export const INCREMENT: u64 = 0x9e3779b97f4a7c15;

let stream: u64 = 0;

export function setStream(value: u64): void {
  stream = value;
}

export function getStream(): u64 {
  return stream;
}

export function mix(counter: u64): u64 {
  let z = (counter ^ (counter >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

export function nextBits(): u64 {
  stream += INCREMENT;
  return mix(stream);
}

/** In (0, 1). */
export function fractionOf(bits: u64): f64 {
  return f64(i64(bits >> 11) | 1) * 1.1102230246251565e-16;
}

export function uniform(): f64 {
  return fractionOf(nextBits());
}

/** A whole number below `count` (at most 2^20) from the top 44 bits; the low 20 stay free for another use. */
export function below(bits: u64, count: i32): i32 {
  return i32(((bits >> 20) * u64(count)) >> 44);
}

/** 1/ln(1 − chance), the argument of `failures`. */
export function gapScale(chance: f64): f64 {
  return chance >= 1 ? 0 : 1 / Math.log1p(-chance);
}

/** The number of failures before a success, capped at `most`. */
export function failures(scale: f64, most: i32): i32 {
  const gap = Math.log(uniform()) * scale;
  return gap < f64(most) ? i32(gap) : most;
}

/** Walker's alias method. */
export function drawAlias(table: usize, count: i32): i32 {
  const scaled = (nextBits() >> 20) * u64(count);
  const entry = table + usize(scaled >> 44) * ALIAS_BYTES;
  return select(load<i32>(entry, 4), load<i32>(entry, 8), u32(scaled >> 12) < load<u32>(entry));
}
