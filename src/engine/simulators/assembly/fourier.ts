// Convolution by an FFT that leaves the spectrum in bit-reversed order. Each block then has a single twiddle factor,
// exp(iπ · reversed bits of its number), which is the product of one from each of two short tables.
import { TWIDDLE_BITS } from './constants';
import { fourierSize, scratch, twiddles } from './state';

/** Complex numbers that fit in the first-level cache. */
const CACHED_LENGTH = 1024;

function swapped(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

function realParts(w: v128): v128 {
  return v128.shuffle<f64>(w, w, 0, 0);
}

function imaginaryParts(w: v128): v128 {
  return f64x2.mul(v128.shuffle<f64>(w, w, 1, 1), f64x2(-1, 1));
}

function twiddle(block: i32): v128 {
  const low = v128.load(twiddles + (usize(block & ((1 << TWIDDLE_BITS) - 1)) << 4));
  if (block >> TWIDDLE_BITS == 0) return low;
  const high = v128.load(twiddles + (usize((1 << TWIDDLE_BITS) + (block >> TWIDDLE_BITS)) << 4));
  return f64x2.add(f64x2.mul(low, realParts(high)), f64x2.mul(swapped(low), imaginaryParts(high)));
}

/** One level of butterflies over `blocks` consecutive blocks, the first of which is number `block`. */
function level(start: usize, half: usize, block: i32, blocks: i32, forward: bool): void {
  for (let at = start, last = block + blocks; block < last; block++, at += half) {
    const w = twiddle(block);
    const re = realParts(w);
    const im = imaginaryParts(w);
    for (const end = at + half; at < end; at += 16) {
      const a = v128.load(at);
      const b = v128.load(at + half);
      if (forward) {
        const turned = f64x2.add(f64x2.mul(b, re), f64x2.mul(swapped(b), im));
        v128.store(at, f64x2.add(a, turned));
        v128.store(at + half, f64x2.sub(a, turned));
      } else {
        const difference = f64x2.sub(a, b);
        v128.store(at, f64x2.add(a, b));
        v128.store(at + half, f64x2.sub(f64x2.mul(difference, re), f64x2.mul(swapped(difference), im)));
      }
    }
  }
}

/** A symmetric row's spectrum is mirrored within each octave of this order, so only half of it is stored. */
export function spectrumPlace(index: i32): i32 {
  if (index < 2) return index;
  const octave = 1 << (31 - clz(index));
  return min(index, 3 * octave - 1 - index) - (octave >> 1) + 1;
}

/** Transforms a block. With a spectrum, goes on to multiply by it and transform back, while the block is in cache. */
function descend(first: i32, length: i32, block: i32, spectrum: usize): void {
  const start = scratch + (usize(first) << 4);
  const levels = length > CACHED_LENGTH ? 1 : ctz(length);
  for (let depth = 0; depth < levels; depth++) {
    level(start, usize(length >> depth) << 3, block << depth, 1 << depth, true);
  }
  if (length > CACHED_LENGTH) {
    descend(first, length >> 1, 2 * block, spectrum);
    descend(first + (length >> 1), length >> 1, 2 * block + 1, spectrum);
  } else if (spectrum) {
    for (let index = first; index < first + length; index++) {
      const at = scratch + (usize(index) << 4);
      v128.store(at, f64x2.mul(v128.load(at), v128.load64_splat(spectrum + (usize(spectrumPlace(index)) << 3))));
    }
  }
  if (!spectrum) return;
  for (let depth = levels - 1; depth >= 0; depth--) {
    level(start, usize(length >> depth) << 3, block << depth, 1 << depth, false);
  }
}

/** Transforms `scratch` in place; or, given a real spectrum already divided by its length, convolves with it. */
export function transform(spectrum: usize): void {
  descend(0, fourierSize, 0, spectrum);
}
