import { InputError } from '../errors';
import { pow } from '../math/portable';
import type { Comparison, Formula } from './formula';

/** Beyond this a payoff is a mistake, such as a division by what rounding left of 0. */
export const MAX_PAYOFF = 1e9;
/** Sides of a comparison that differ by this part are equal, so that 0.1 + 0.2 ≤ 0.3 holds. */
const ROUNDING = 1e-12;

/** What the names of a formula stand for. */
export interface Setting {
  parameters: ReadonlyMap<string, number>;
  /** Of each strategy in the group. */
  counts: ArrayLike<number>;
  size: number;
}

function quotient(above: number, below: number): number {
  if (below === 0) throw new InputError('It divides by zero');
  return above / below;
}

/** Whole powers are products, so that 3^2 is 9 to the last bit. */
function power(base: number, exponent: number): number {
  if (exponent < 0) return quotient(1, power(base, -exponent));
  if (!Number.isInteger(exponent)) {
    if (base < 0) throw new InputError('It takes a root of a negative number');
    return exponent === 0.5 ? Math.sqrt(base) : pow(base, exponent);
  }
  let product = 1;
  for (let [factor, left] = [base, exponent]; left > 0; factor *= factor, left = Math.floor(left / 2))
    if (left % 2 === 1) product *= factor;
  return product;
}

function holds(comparison: Comparison, left: number, right: number): boolean {
  if (Math.abs(left - right) <= ROUNDING * Math.max(Math.abs(left), Math.abs(right)))
    return comparison === '==' || comparison === '<=' || comparison === '>=';
  return comparison === '!=' || comparison[0] === (left < right ? '<' : '>');
}

function compute(formula: Formula, setting: Setting): number {
  switch (formula.kind) {
    case 'number':
      return formula.value;
    case 'parameter':
      return setting.parameters.get(formula.name) ?? NaN;
    case 'count':
      return setting.counts[formula.strategy];
    case 'size':
      return setting.size;
    case 'negative':
      return -valueOf(formula.parts[0], setting);
    case 'if':
      return valueOf(formula.parts[valueOf(formula.parts[0], setting) !== 0 ? 1 : 2], setting);
    case 'min':
    case 'max':
      return Math[formula.kind](...formula.parts.map((part) => valueOf(part, setting)));
  }
  const left = valueOf(formula.parts[0], setting);
  const right = valueOf(formula.parts[1], setting);
  switch (formula.kind) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return quotient(left, right);
    case '^':
      return power(left, right);
    default:
      return Number(holds(formula.kind, left, right));
  }
}

function valueOf(formula: Formula, setting: Setting): number {
  const value = compute(formula, setting);
  if (!Number.isFinite(value)) throw new InputError('It gives too large a number');
  return value;
}

/** Throws an `InputError` whose sentence lacks its end, which says where: "It divides by zero". */
export function evaluate(formula: Formula, setting: Setting): number {
  const value = valueOf(formula, setting);
  if (Math.abs(value) > MAX_PAYOFF) throw new InputError('It gives a payoff beyond ±10⁹');
  return value + 0;
}
