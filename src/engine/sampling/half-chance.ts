// Where a chance crosses ½, from runs that each said yes or no: the posterior of that place, over a family of curves.
// A posterior needs no correction for how the runs were placed, or for when they stopped.
import { exp, log, log1p } from '../math/portable';

/** The runs made at one position. */
export interface Outcomes {
  at: number;
  runs: number;
  survived: number;
}

export interface Span {
  low: number;
  high: number;
}

/**
 * On each side the chance leaves ½ like a logistic curve, and levels off this far from it; with its prior weight. Small
 * populations level off early, and two unlike sides make a skewed curve.
 */
const LEVELS = [
  [0.4995, 0.5],
  [0.4, 0.15],
  [0.25, 0.12],
  [0.12, 0.1],
  [0.05, 0.07],
  [0.02, 0.04],
  [0.007, 0.02],
];
/** Slopes and distances go in steps of √2, counted from the width of the last interval. Every slope is as likely. */
const STEP = Math.SQRT2;
const [NEAREST_STEPS, STEEPEST_STEPS] = [12, 8];
/** The prior weight of two sides whose slopes are 0, 1 or 2 steps apart, and of two that are unrelated. */
const [ALIKE, UNRELATED] = [[0.7, 0.1, 0.03], 0.04];
/** No family fits a whole curve, so a position more than this many widths away counts as a few runs at most. */
const [REACH, FAR_RUNS] = [4, 4];
/** The posterior is refined until no cell can hold more than this part of it. */
const CELL_PART = 1 / 24;
const MOST_NODES = 200;
const NEGLIGIBLE = -30;

const stepsTo = (ratio: number): number => Math.ceil(log(ratio) / log(STEP));

function inSteps(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => first * exp(index * log(STEP)));
}

/** The likelihood of a place, with slopes and levels summed out. */
class Likelihood {
  private readonly distances: number[];
  private readonly slopes: number;
  /** By level, then by steps of distance plus steps of slope: the log of twice the chance of each outcome. */
  private readonly tables: { usual: number[]; unusual: number[]; prior: number }[];

  /** `tried` is in rising order, and its `survived` are mostly found below the place. */
  constructor(
    private readonly tried: Outcomes[],
    width: number,
  ) {
    const runs = tried.reduce((sum, one) => sum + one.runs, 0);
    // At the least slope these runs could not tell one end of the interval from the other.
    const flatSteps = stepsTo(Math.sqrt(runs));
    this.distances = inSteps(width / exp(NEAREST_STEPS * log(STEP)), NEAREST_STEPS + stepsTo(1 / width) + 2);
    this.slopes = flatSteps + STEEPEST_STEPS + 1;
    const odds = inSteps(exp(-(NEAREST_STEPS + flatSteps) * log(STEP)), this.distances.length + this.slopes);
    this.tables = LEVELS.map(([level, weight]) => {
      const gaps = odds.map((logOdds) => 2 * level * (2 / (1 + exp(-logOdds / (2 * level))) - 1));
      return { usual: gaps.map(log1p), unusual: gaps.map((gap) => log1p(-gap)), prior: log(weight) };
    });
  }

  logAt(place: number): number {
    const [below, above] = [this.side(place, -1), this.side(place, 1)];
    let [related, belowSum, aboveSum] = [0, 0, 0];
    for (let slope = 0; slope < this.slopes; slope++) {
      belowSum += below.bySlope[slope];
      aboveSum += above.bySlope[slope];
      const last = Math.min(this.slopes - 1, slope + ALIKE.length - 1);
      for (let other = Math.max(0, slope - ALIKE.length + 1); other <= last; other++)
        related += ALIKE[Math.abs(other - slope)] * below.bySlope[slope] * above.bySlope[other];
    }
    return below.logScale + above.logScale + log(related + (UNRELATED * belowSum * aboveSum) / this.slopes);
  }

  /** The outcomes on one side, each shared between the two distances that enclose its own. */
  private binned(place: number, side: number): { step: number; usual: number; unusual: number }[] {
    const { tried, distances } = this;
    const bins = distances.map((_, step) => ({ step, usual: 0, unusual: 0 }));
    for (let index = side > 0 ? 0 : tried.length - 1, step = 0; index >= 0 && index < tried.length; index += side) {
      const { at, runs, survived } = tried[index];
      const distance = side * (at - place);
      if (distance <= 0) continue;
      while (distances[step] < distance) step++;
      const nearer = step > 0 ? distances[step - 1] : 0;
      const part = (distance - nearer) / (distances[step] - nearer);
      const usual = side < 0 ? survived : runs - survived;
      bins[step].usual += part * usual;
      bins[step].unusual += part * (runs - usual);
      if (step === 0) continue;
      bins[step - 1].usual += (1 - part) * usual;
      bins[step - 1].unusual += (1 - part) * (runs - usual);
    }
    return bins.filter(({ usual, unusual }) => usual + unusual > 0);
  }

  private side(place: number, side: number): { bySlope: number[]; logScale: number } {
    const { slopes, tables } = this;
    const bins = this.binned(place, side);
    const logs = tables.map((table) => {
      const row = new Array<number>(slopes).fill(table.prior);
      for (const { step, usual, unusual } of bins)
        for (let slope = 0; slope < slopes; slope++)
          row[slope] += usual * table.usual[step + slope] + unusual * table.unusual[step + slope];
      return row;
    });
    const logScale = Math.max(...logs.map((row) => Math.max(...row)));
    const bySlope = new Array<number>(slopes).fill(0);
    for (const row of logs)
      for (let slope = 0; slope < slopes; slope++)
        if (row[slope] - logScale > NEGLIGIBLE) bySlope[slope] += exp(row[slope] - logScale);
    return { bySlope, logScale };
  }
}

/** The density at places that lie closest where most of it is. */
function refined(first: number[], likelihood: Likelihood): { at: number; density: number }[] {
  const nodeAt = (at: number): { at: number; value: number } => ({ at, value: likelihood.logAt(at) });
  for (let nodes = first.map(nodeAt); ;) {
    const top = Math.max(...nodes.map(({ value }) => value));
    const found = nodes.map(({ at, value }) => ({ at, density: exp(value - top) }));
    const bounds = found
      .slice(1)
      .map((end, cell) => (end.at - found[cell].at) * Math.max(end.density, found[cell].density));
    const most = CELL_PART * bounds.reduce((sum, bound) => sum + bound);
    if (nodes.length >= MOST_NODES || bounds.every((bound) => bound <= most)) return found;
    nodes = nodes.flatMap((node, cell, all) =>
      bounds[cell] > most ? [node, nodeAt((node.at + all[cell + 1].at) / 2)] : [node],
    );
  }
}

/**
 * The quantiles of the place, which is as likely anywhere in `within`, a part of [0, 1]. `last` is where it was thought
 * to be before the latest runs, and sets the scale of the calculation.
 */
export function halfChance(
  tried: Outcomes[],
  survivesBelow: boolean,
  within: Span,
  last: Span,
): (chance: number) => number {
  const [centre, width] = [(last.low + last.high) / 2, last.high - last.low];
  const counted = tried
    .filter(({ at }) => at >= within.low && at <= within.high)
    .map(({ at, runs, survived }) => {
      const weight = Math.abs(at - centre) > REACH * width ? Math.min(1, FAR_RUNS / runs) : 1;
      return { at, runs: weight * runs, survived: weight * (survivesBelow ? survived : runs - survived) };
    })
    .sort((a, b) => a.at - b.at);
  const near = [-16, -4, -2, -1, -0.7, -0.5, -0.25, 0, 0.25, 0.5, 0.7, 1, 2, 4, 16].map(
    (step) => centre + step * width,
  );
  const first = [within.low, ...near.filter((at) => at > within.low && at < within.high), within.high];
  const nodes = refined(first, new Likelihood(counted, width));
  // Between two nodes the density is taken to be exponential, as its tails are.
  const cells = nodes.slice(1).map((end, cell) => {
    const [from, to] = [nodes[cell].density, end.density].map((density) => Math.max(density, exp(NEGLIGIBLE)));
    const [{ at }, growth] = [nodes[cell], log(to / from)];
    const length = end.at - at;
    return { at, length, growth, mass: length * (Math.abs(growth) < 1e-6 ? from : (to - from) / growth) };
  });
  const total = cells.reduce((sum, { mass }) => sum + mass, 0);
  return (chance) => {
    let [cell, rest] = [0, chance * total];
    while (cell < cells.length - 1 && rest > cells[cell].mass) rest -= cells[cell++].mass;
    const { at, length, growth, mass } = cells[cell];
    const part = Math.min(1, rest / mass);
    return at + length * (Math.abs(growth) < 1e-6 ? part : log1p(part * (exp(growth) - 1)) / growth);
  };
}
