// A search of any parameter between two values. Without one, a search is for the cost between 0 and 1.
import type { ParameterId, Values } from '../../experiment/parameters';
import type { Question } from '../../experiment/schema';
import { pow } from '../../math/portable';
import type { ThresholdResult } from './schema';

export interface Range {
  id: ParameterId;
  from: number;
  to: number;
}

/** The values that a search tries first, its ends included. */
export const SCANNED = { simulated: 9, exact: 17 } as const;
/** A range that spans this factor is scanned in equal ratios. */
const WIDE_RATIO = 20;
/** As for the cost, whose range is 1. */
const WIDTHS_IN_A_RANGE = 200;

export function rangeOf(question: Question): Range | undefined {
  if (question.kind !== 'threshold' || question.vary === undefined) return undefined;
  const { vary: id, from = NaN, to = NaN } = question;
  return { id, from, to };
}

export function usualWidth({ from, to }: Pick<Range, 'from' | 'to'>): number {
  return Number((Math.abs(to - from) / WIDTHS_IN_A_RANGE).toPrecision(2));
}

export function isWide({ from, to }: Range): boolean {
  return from > 0 && to >= WIDE_RATIO * from;
}

/** Positions run from 0 to 1. Rounding cannot take a value out of the range. */
export function valueAt({ from, to }: Range, position: number): number {
  return position >= 1 ? to : Math.min(to, from + Math.max(0, position) * (to - from));
}

export function scanOf(range: Range, count: number): number[] {
  const ratio = range.to / range.from;
  return Array.from({ length: count }, (_, index) => {
    const part = index / (count - 1);
    return isWide(range) && part > 0 && part < 1 ? (pow(ratio, part) - 1) / (ratio - 1) : part;
  });
}

/** A value of the searched parameter that stands for all, in pictures and forecasts. */
export function middleOf(question: Question): Values {
  const range = rangeOf(question);
  return range ? { [range.id]: Number(valueAt(range, scanOf(range, 3)[1]).toPrecision(12)) } : {};
}

type Places = Pick<ThresholdResult, 'estimate' | 'low' | 'high' | 'crossings' | 'undecided'>;

/** What a search found at positions, as values of its parameter. */
export function inValues(range: Range, { estimate, low, high, crossings = [], undecided = [] }: Places): Places {
  const at = (position: number): number => valueAt(range, position);
  const orNull = (position: number | null): number | null => (position === null ? null : at(position));
  return {
    estimate: orNull(estimate),
    low: orNull(low),
    high: orNull(high),
    crossings: crossings.map(({ low, high, direction }) => ({ low: at(low), high: at(high), direction })),
    undecided: undecided.map(at),
  };
}
