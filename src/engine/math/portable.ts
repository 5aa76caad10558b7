/**
 * Elementary functions built from +, −, × and ÷, which IEEE 754 fixes to the last bit. JavaScript leaves Math.exp,
 * Math.pow and their kin to the runtime, and one differing bit would send a seeded chain down another path.
 */

const bits = new DataView(new ArrayBuffer(8));
// ln 2 in two parts, so that a whole number times the first is exact.
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

export function exp(x: number): number {
  if (x > 710) return Infinity;
  if (x < -746) return 0;
  const twos = Math.round(x * Math.LOG2E);
  const rest = x - twos * LN2_HIGH - twos * LN2_LOW;
  let sum = 1;
  for (let term = 14; term > 0; term--) sum = 1 + (sum * rest) / term;
  const half = twos >> 1;
  return sum * powerOfTwo(half) * powerOfTwo(twos - half);
}

/** ln((1 + z)/(1 − z)) for |z| < 0.18. */
function logRatio(z: number): number {
  let sum = 0;
  for (let odd = 23; odd > 0; odd -= 2) sum = 1 / odd + sum * z * z;
  return 2 * z * sum;
}

export function log(x: number): number {
  if (!(x > 0)) return x === 0 ? -Infinity : NaN;
  if (x === Infinity) return x;
  if (x < 1e-300) return log(x * powerOfTwo(200)) - 200 * Math.LN2;
  bits.setFloat64(0, x);
  let twos = (bits.getUint32(0) >>> 20) - 1023;
  let rest = x / powerOfTwo(twos);
  if (rest > Math.SQRT2) {
    rest /= 2;
    twos++;
  }
  return twos * LN2_HIGH + (logRatio((rest - 1) / (rest + 1)) + twos * LN2_LOW);
}

/** ln(1 + x), accurate for small x. */
export function log1p(x: number): number {
  return Math.abs(x) < 0.25 ? logRatio(x / (2 + x)) : log(1 + x);
}

/** For a positive base. One to any power, infinite too, is one: that makes exponent ∞ mean nearest neighbours. */
export function pow(base: number, exponent: number): number {
  return base === 1 || exponent === 0 ? 1 : exp(exponent * log(base));
}

/** cos(2π · turns). */
export function cosTurns(turns: number): number {
  const folded = Math.abs(turns - Math.round(turns));
  const angle = 2 * Math.PI * (0.25 - folded);
  let sum = 1;
  for (let even = 22; even > 0; even -= 2) sum = 1 - (sum * angle * angle) / (even * (even + 1));
  return angle * sum;
}

/** sin(2π · turns). */
export function sinTurns(turns: number): number {
  return cosTurns(turns - 0.25);
}

export function square(x: number): number {
  return x * x;
}
