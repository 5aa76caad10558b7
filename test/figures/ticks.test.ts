import { expect, test } from 'vitest';
import { categoryAxis } from '../../src/figures/axis';
import { ticksOf } from '../../src/figures/chart/ticks';

const dense = Array.from({ length: 250 }, (_, index) => `${(100 + 2 * index) / 100}`);
const ticksFor = (names) => ticksOf(categoryAxis('', names), 8);

test('a dense heat map is labelled at round values, each at its own column', () => {
  expect(ticksFor(dense)).toEqual([1, 2, 3, 4, 5].map((round) => ({ value: 50 * (round - 1), label: `${round}` })));
});

test('∞ keeps its label, and labels of uneven steps do not crowd', () => {
  expect(ticksFor([...dense, '∞']).at(-1)).toEqual({ value: 250, label: '∞' });
  const places = ticksFor([...dense, '20', '40', '60']).map(({ value }) => value);
  expect(Math.min(...places.slice(1).map((place, index) => place - places[index]))).toBeGreaterThan(253 / 8);
});
