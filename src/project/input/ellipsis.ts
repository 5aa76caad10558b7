import { InputError } from '../../engine/errors';
import { MAX_POINTS } from '../../engine/experiment/parameters';
import { log } from '../../engine/math/portable';

/** How a sequence goes on, in the words of a range. */
export interface Pattern {
  spacing: 'step' | 'times';
  amount: number;
}

const tidied = (value: number): number => Number(value.toPrecision(10));
const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;

function patternOf(spacing: Pattern['spacing'], from: number, to: number): Pattern {
  return { spacing, amount: tidied(spacing === 'step' ? to - from : to / from) };
}

/** It rises to exactly `end`, with at least one value on the way. */
function reaches({ spacing, amount }: Pattern, last: number, end: number): boolean {
  const isRising = spacing === 'step' ? amount > 0 : amount > 1 && last > 0;
  const steps = spacing === 'step' ? (end - last) / amount : log(end / last) / log(amount);
  return isRising && steps > 1.5 && steps < MAX_POINTS && isWhole(steps);
}

/**
 * What the dots of "16, 32, ..., 256" stand for, from the values before them. Undefined if these set no pattern that
 * leads to the end. Where adding and multiplying both do and custom does not decide, it throws, naming both.
 */
export function patternBefore(values: readonly number[], end: number): Pattern | undefined {
  if (values.length < 2) return undefined;
  const [first, last] = values.slice(-2);
  const fitting = (['step', 'times'] as const)
    .map((spacing) => patternOf(spacing, first, last))
    .filter((pattern) => reaches(pattern, last, end));
  if (fitting.length < 2) return fitting.at(0);

  const earlier = values.at(-3) ?? NaN;
  const shownTwice = fitting.find(({ spacing, amount }) => patternOf(spacing, earlier, first).amount === amount);
  if (shownTwice) return shownTwice;
  const [adding, multiplying] = fitting;
  if (adding.amount === 1) return adding;
  const arePowersOfTwo = multiplying.amount === 2 && first >= 4 && isWhole(log(first) / log(2));
  if (arePowersOfTwo || multiplying.amount === 10) return multiplying;
  throw new InputError(
    `"${first}, ${last}, ..., ${end}" could add ${adding.amount} or multiply by ${multiplying.amount}. Write "${first} to ${end} step ${adding.amount}" or "${first} to ${end} x${multiplying.amount}".`,
  );
}
