import { InputError } from '../../engine/errors';
import { MAX_POINTS } from '../../engine/experiment/parameters';
import { log, pow } from '../../engine/math/portable';
import { parseNumber, quote, type NumberOptions } from './number';

export interface Range {
  text: string;
  from: string;
  to: string;
  /** `step` or `by` adds the amount, `times` multiplies by it, and `in` spreads that many values evenly. */
  spacing?: string;
  amount?: string | number;
}

// Keeps the last value of "0 to 0.3 step 0.1", where the quotient is 2.9999999999999996.
const SLACK = 1e-9;

export function refuseTooMany(count: number): void {
  if (count <= MAX_POINTS) return;
  throw new InputError(`A list can hold ${MAX_POINTS.toLocaleString('en')} values at most. Take a larger step.`);
}

function sequence(count: number, valueAt: (index: number) => number): number[] {
  refuseTooMany(count);
  return Array.from({ length: count }, (_, index) => valueAt(index) + 0);
}

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

/** Each value is the one that typing it would give (0.3, not 0.30000000000000004), so that it names the same point. */
export function evenSteps(from: number, step: number): (index: number) => number {
  const decimals = Math.min(100, Math.max(decimalsOf(from), decimalsOf(step)));
  return (index) => Number(Number((from + index * step).toPrecision(15)).toFixed(decimals));
}

function evenlySpaced(from: number, step: number, count: number): number[] {
  return sequence(count, evenSteps(from, step));
}

export function expandRange({ text, spacing, ...given }: Range, options: NumberOptions): number[] {
  const refuse = (reason: string): never => {
    throw new InputError(`The range ${quote(text)} ${reason}`);
  };
  const from = parseNumber(given.from, options);
  const to = parseNumber(given.to, options);
  const amount = typeof given.amount === 'string' ? parseNumber(given.amount, options) : (given.amount ?? 1);
  if (![from, to, amount].every(Number.isFinite)) refuse('has no end. List ∞ after it, as in "1 to 6, inf".');
  if (to < from) refuse('is empty: it ends below its start. Put the smaller number first.');
  if (spacing === 'in') {
    if (!Number.isInteger(amount) || amount < 2) refuse('needs a whole number of values, at least 2.');
    const values = evenlySpaced(from, Number(((to - from) / (amount - 1)).toPrecision(15)), amount);
    return values.with(-1, to);
  }
  if (spacing === 'times') {
    if (from <= 0 || amount <= 1) refuse('needs a start above 0 and a factor above 1.');
    const count = Math.floor(log(to / from) / log(amount) + SLACK) + 1;
    return sequence(count, (index) => Number((from * pow(amount, index)).toPrecision(13)));
  }
  if (!spacing && !(Number.isInteger(to - from) && to - from > 1)) refuse('needs a step, as in "0 to 0.5 step 0.05".');
  if (amount <= 0) refuse('needs a step above 0.');
  return evenlySpaced(from, amount, Math.floor((to - from) / amount + SLACK) + 1);
}
