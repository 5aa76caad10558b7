import { cosTurns, sinTurns } from '../math/portable';
import type { LatticeWeights } from '../model/weights';
import { remembered } from './remembered';

/** Complex numbers are stored in pairs: real part, imaginary part. */
type Complex = Float64Array;

/** An in-place transform for a power of two. Its output, or with `back` its input, is in bit-reversed order. */
function butterflies(size: number): (data: Complex, back?: boolean) => void {
  const roots = new Float64Array(size);
  for (let k = 0; k < size / 2; k++) roots[2 * k] = cosTurns(k / size);
  for (let k = 0; k < size / 2; k++) roots[2 * k + 1] = -roots[2 * Math.abs(size / 4 - k)];

  function forward(data: Complex, start: number, span: number): void {
    const stride = (2 * size) / span;
    for (let i = start, j = start + span, root = 0; root < size; i += 2, j += 2, root += stride) {
      const real = data[i] - data[j];
      const imaginary = data[i + 1] - data[j + 1];
      data[i] += data[j];
      data[i + 1] += data[j + 1];
      data[j] = real * roots[root] - imaginary * roots[root + 1];
      data[j + 1] = real * roots[root + 1] + imaginary * roots[root];
    }
    if (span === 2) return;
    forward(data, start, span / 2);
    forward(data, start + span, span / 2);
  }

  function backward(data: Complex, start: number, span: number): void {
    if (span > 2) {
      backward(data, start, span / 2);
      backward(data, start + span, span / 2);
    }
    const stride = (2 * size) / span;
    for (let i = start, j = start + span, root = 0; root < size; i += 2, j += 2, root += stride) {
      const real = data[j] * roots[root] + data[j + 1] * roots[root + 1];
      const imaginary = data[j + 1] * roots[root] - data[j] * roots[root + 1];
      data[j] = data[i] - real;
      data[j + 1] = data[i + 1] - imaginary;
      data[i] += real;
      data[i + 1] += imaginary;
    }
  }

  return (data, back) => (back ? backward : forward)(data, 0, size);
}

/** Replaces the values at start, start + stride… by their discrete Fourier transform. They are even: xⱼ = x₋ⱼ. */
type EvenTransform = (values: Float64Array, start: number, stride: number) => void;

/**
 * Bluestein's method, for any length: jk = (j² + k² − (k − j)²)/2 turns the transform into a convolution with a chirp.
 * Evenness leaves only half of the inputs and outputs, which halves the convolution.
 */
function evenTransform(length: number): EvenTransform {
  const half = Math.floor(length / 2);
  let size = 4;
  while (size < 2 * half) size *= 2;
  const transform = butterflies(size);
  const chirp = new Float64Array(2 * half + 2);
  const filter = new Float64Array(2 * size);
  for (let j = 0; j <= half; j++) {
    const turns = ((j * j) % (2 * length)) / (2 * length);
    const mirror = (size - j) % size;
    filter[2 * j] = filter[2 * mirror] = chirp[2 * j] = cosTurns(turns);
    filter[2 * j + 1] = filter[2 * mirror + 1] = chirp[2 * j + 1] = sinTurns(turns);
  }
  transform(filter);
  const work = new Float64Array(2 * size);

  return (values, start, stride) => {
    work.fill(0);
    for (let j = 0; j <= half; j++) {
      const value = values[start + j * stride] * (j === 0 || 2 * j === length ? 1 : 2);
      work[2 * j] = value * chirp[2 * j];
      work[2 * j + 1] = -value * chirp[2 * j + 1];
    }
    transform(work);
    for (let i = 0; i < work.length; i += 2) {
      const real = work[i] * filter[i] - work[i + 1] * filter[i + 1];
      work[i + 1] = work[i] * filter[i + 1] + work[i + 1] * filter[i];
      work[i] = real;
    }
    transform(work, true);
    for (let k = 0; k <= half; k++) {
      const value = (work[2 * k] * chirp[2 * k] + work[2 * k + 1] * chirp[2 * k + 1]) / size;
      values[start + k * stride] = values[start + ((length - k) % length) * stride] = value;
    }
  };
}

const transforms = remembered<EvenTransform>(1);

/** The eigenvalues of the weights of a ring or a square torus, one for each wave vector, in O(N log N). */
export function spectrumOf({ rows, columns, byOffset }: LatticeWeights): Float64Array {
  const transform = transforms(String(columns), () => evenTransform(columns));
  const spectrum = byOffset.slice();
  for (let row = 0; row < rows; row++) transform(spectrum, row * columns, 1);
  if (rows > 1) for (let column = 0; column < columns; column++) transform(spectrum, column, columns);
  // Weights sum to 1. Rounding here would be divided by μ.
  spectrum[0] = 1;
  return spectrum;
}
