import { valueText } from '../../engine/wording/rounding';
import type { Axis } from '../description';

export interface Tick {
  value: number;
  /** Empty for a minor tick. */
  label: string;
}

function multiples(step: number, min: number, max: number): number[] {
  const first = Math.ceil(min / step - 1e-9);
  const length = Math.max(0, Math.floor(max / step + 1e-9) - first + 1);
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(14)) + 0);
}

/** An axis that stays below this would be all zeros. */
const LEAST_PLAIN = 1e-4;

function scientific(value: number): string {
  const [digits, power] = value
    .toExponential()
    .split('e')
    .map((part) => valueText(Number(part)));
  return value === 0 ? '0' : `${digits}×10^{${power}}`;
}

function linearTicks(min: number, max: number, most: number, whole = false): Tick[] {
  const least = Math.max((max - min) / most, whole ? 1 : 0);
  const power = Math.floor(Math.log10(least));
  const digit = [1, 2, 5, 10].find((candidate) => Number(`${candidate}e${power}`) >= least) ?? 10;
  const places = Math.min(20, Math.max(0, -power - (digit === 10 ? 1 : 0)));
  const step = Number(`${digit}e${power}`);
  if (Math.max(-min, max) < LEAST_PLAIN)
    return multiples(step, min, max).map((value) => ({ value, label: scientific(value) }));
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  return multiples(step, min, max).map((value) => ({
    value,
    label: value.toLocaleString('en', { ...digits, useGrouping: max >= 1e4 }).replace('-', '−'),
  }));
}

function logTicks(min: number, max: number, most: number, whole = false): Tick[] {
  const decades = Math.log10(max / min);
  if (decades < 0.8) return linearTicks(min, max, most - 1, whole);
  const stride = Math.ceil(decades / most);
  const plain = min > 5e-4 && max < 2e4 && decades < 3.5;
  const named = decades > 2.6 ? [1] : decades * 3 <= most ? [1, 2, 5] : decades * 2 <= most ? [1, 3] : [1];
  const ticks: Tick[] = [];
  for (let power = Math.floor(Math.log10(min)); power <= Math.log10(max) + 1e-9; power++) {
    for (let digit = 1; digit <= (decades > 7 ? 1 : 9); digit++) {
      const value = Number(`${digit}e${power}`);
      const text = plain ? valueText(value) : `${digit > 1 ? `${digit}×` : ''}10^{${valueText(power)}}`;
      const label = named.includes(digit) && power % stride === 0 ? text : '';
      if (value >= min && value <= max) ticks.push({ value, label });
    }
  }
  return ticks;
}

/** Of a long row of rising numbers, the places of round ones, if there are enough and none closer than `stride`. */
function roundPlaces(categories: string[], shown: number[], stride: number): number[] | undefined {
  const numbers = shown.map((place) => Number(categories[place].replace('−', '-')));
  const [first, last] = [numbers[0], numbers[numbers.length - 1]];
  if (stride < 3 || !(first < last)) return undefined;
  const places = linearTicks(first, last, shown.length / stride).flatMap(
    ({ value }) => shown[numbers.indexOf(value)] ?? [],
  );
  const areApart = places.every((place, index) => index === 0 || place - places[index - 1] >= stride);
  return areApart && places.length >= 3 ? places : undefined;
}

function categoryTicks(categories: string[], min: number, max: number, most: number): Tick[] {
  const shown = multiples(1, Math.max(0, min), Math.min(categories.length - 1, max));
  const stride = Math.ceil(shown.length / most);
  // Counted from the end, so that ∞ keeps its label.
  const even = shown.filter((_, index) => (shown.length - 1 - index) % stride === 0);
  return (roundPlaces(categories, shown, stride) ?? even).map((value) => ({ value, label: categories[value] }));
}

/** Round values between the axis's ends, with about `most` labels at most. */
export function ticksOf(axis: Axis, most: number): Tick[] {
  const { min, max, categories, infinity, zero } = axis;
  if (categories) return categoryTicks(categories, min, max, most);
  if (zero && min < 1) {
    const rest = max > 1 ? ticksOf({ ...axis, min: 1 }, most) : [];
    return zero.at < min ? rest : [{ value: zero.at, label: '0' }, ...rest];
  }
  const end = Math.min(max, infinity?.breakAt ?? max);
  const ticks =
    end <= min ? [] : axis.log ? logTicks(min, end, most, axis.whole) : linearTicks(min, end, most, axis.whole);
  if (!infinity || infinity.at > max) return ticks;
  const clear = infinity.breakAt - 0.2 * (infinity.at - infinity.breakAt);
  return [...ticks.filter(({ value }) => value < clear), { value: infinity.at, label: infinity.label ?? '∞' }];
}
