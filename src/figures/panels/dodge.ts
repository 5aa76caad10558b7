import { shareOf, valueAt } from '../axis';
import type { Axis, Mark, Series } from '../description';

// All as shares of an axis.
/** About the height of a marker. */
const MARKER = 0.025;
/** Curves further apart than this both show. Shifting them would only blur which lies higher. */
const LINE = 0.003;
const STEP = { intervals: 0.03, curves: 0.012 };
/** All the shifts together stay within the axis's margins. */
const WIDEST = 0.07;

function covers(one: Mark, other: Mark, y: Axis, closest: number): boolean {
  const [from, to] = [one, other].map(({ y: value, low = value, high = value }) =>
    [low, high].map((end) => shareOf(y, y.log ? Math.max(end, y.min) : end)),
  );
  const areClose = Math.abs(shareOf(y, one.y) - shareOf(y, other.y)) < closest;
  return areClose || Math.min(from[1], to[1]) - Math.max(from[0], to[0]) > MARKER / 2;
}

/**
 * Moves series that would hide each other a little apart, each as a whole. Curves that merely meet or cross stay where
 * they are. Series of one `group`, such as an exact one laid over its simulation, are meant to coincide.
 */
export function dodged(series: Series[], groups: string[], x: Axis, y: Axis): Series[] {
  const drawn = series.map(({ marks }) => marks.filter((mark) => !Number.isNaN(mark.y)));
  const byPlace = drawn.map((marks) => new Map(marks.map((mark) => [mark.x, mark])));
  const hides = (one: number, other: number): boolean => {
    const covered = drawn[one].filter((mark) => {
      const rival = byPlace[other].get(mark.x);
      return rival && covers(mark, rival, y, series[one].intervals ? MARKER / 2 : LINE);
    }).length;
    return covered > (series[one].intervals ? 0 : drawn[one].length / 2);
  };
  const isCrowded = (group: string, one: number): boolean =>
    groups.some((rival, other) => rival !== group && (hides(one, other) || hides(other, one)));
  const crowded = [...new Set(groups.filter(isCrowded))];
  if (crowded.length === 0) return series;

  const places = [...new Set(drawn.flat().map((mark) => shareOf(x, mark.x)))].sort((a, b) => a - b);
  const gap = places.slice(1).reduce((least, place, index) => Math.min(least, place - places[index]), 1);
  const step = Math.min(
    STEP[series[0].intervals ? 'intervals' : 'curves'],
    Math.min(WIDEST, gap / 2) / (crowded.length - 1),
  );
  return series.map((one, index) => {
    const rank = crowded.indexOf(groups[index]);
    if (rank < 0) return one;
    const shift = step * (rank - (crowded.length - 1) / 2);
    return { ...one, marks: one.marks.map((mark) => ({ ...mark, x: valueAt(x, shareOf(x, mark.x) + shift) })) };
  });
}
