import { exp, log, pow } from '../math/portable';
import { remembered } from './remembered';

const TERMS_SUMMED = 32;
/** B₂ₖ / (2k)!, the coefficients of the Euler–Maclaurin formula. */
const BERNOULLI = [1 / 12, -1 / 720, 1 / 30240, -1 / 1209600];

/** (eˣ − 1)/x, without the cancellation near 0. */
function growth(x: number): number {
  if (Math.abs(x) > 0.5) return (exp(x) - 1) / x;
  let sum = 1;
  for (let term = 18; term > 1; term--) sum = 1 + (sum * x) / term;
  return sum;
}

/** What the Euler–Maclaurin formula adds to the integral of r^−s at an end r. */
function endTerm(s: number, r: number): number {
  let derivative = (s * pow(r, -s)) / r;
  let sum = -pow(r, -s) / 2;
  BERNOULLI.forEach((coefficient, k) => {
    sum += coefficient * derivative;
    derivative *= ((s + 2 * k + 1) * (s + 2 * k + 2)) / (r * r);
  });
  return sum;
}

/** Σ r^−s for r from 1 to `terms`, in constant time. With infinitely many terms it is Riemann's ζ. */
export function zeta(s: number, terms = Infinity): number {
  if (s === Infinity) return 1;
  if (terms === Infinity && s <= 1) return Infinity;
  let sum = 0;
  for (let r = Math.min(terms, TERMS_SUMMED); r >= 1; r--) sum += pow(r, -s);
  if (terms <= TERMS_SUMMED) return sum;
  const start = pow(TERMS_SUMMED, 1 - s);
  if (terms === Infinity) return sum + start / (s - 1) + endTerm(s, TERMS_SUMMED);
  const span = log(terms / TERMS_SUMMED);
  return sum + start * span * growth((1 - s) * span) + endTerm(s, TERMS_SUMMED) - endTerm(s, terms);
}

/** A map over α and β asks for the same few sums again and again. */
const sums = remembered<number>(10_000);

/** The paper's threshold ζₙ(α+β) / (2 ζₙ(α) ζₙ(β)), with n = ⌊N/2⌋. The size may be infinite. */
export function conjecture(alpha: number, beta: number, size: number): number {
  if (size === Infinity && Math.min(alpha, beta) <= 1) return 0;
  const terms = Math.floor(size / 2);
  const sum = (s: number): number => sums(`${s} ${terms}`, () => zeta(s, terms));
  return sum(alpha + beta) / (2 * sum(alpha) * sum(beta));
}
