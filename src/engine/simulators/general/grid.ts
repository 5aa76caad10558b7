// The tables of assembly/general/grid.ts.
import { exp } from '../../math/portable';
import { sum } from '../../math/statistics';
import { payoffBounds } from '../../model/earnings';
import type { Model } from '../../model/model';
import { playOf, strategyOf } from '../../model/strategies';
import type { LatticeWeights } from '../../model/weights';
import { GRID_MARGIN, WINDOW_MIDDLE } from '../assembly/constants';
import type { Machine } from '../machine';
import { earningsOf } from './keys';

type Step = [down: number, across: number];

const ADJACENT = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((across): Step => [down, across]));

/** To the neighbours, in the order of a row's entries. */
function stepsOf({ rows, columns, byOffset }: LatticeWeights): Step[] {
  const offsetOf = ([down, across]: Step): number => ((down + rows) % rows) * columns + ((across + columns) % columns);
  return ADJACENT.filter((step) => byOffset[offsetOf(step)] > 0).sort((a, b) => offsetOf(a) - offsetOf(b));
}

function bitsIn(number: number): number {
  let count = 0;
  for (; number > 0; number &= number - 1) count++;
  return count;
}

/** The bits of a window that hold the site and its partners, or those of each of its groups. */
function circlesOf(model: Model, steps: Step[]): number[][] {
  const members = [0, ...steps.map(([down, across]) => down + 8 * across)];
  const hosts = playOf(model).kind === 'groups' ? members : [0];
  return hosts.map((host) => members.map((member) => WINDOW_MIDDLE + host + member));
}

/** The payoff of the site in the middle of each pattern of `length` bits. */
function patternPayoffs(model: Model, circles: number[][], length: number): Float64Array {
  const [members] = circles;
  const bitOf = (bit: number): number => 1 << (bit % length);
  const masks = circles.map((circle) => sum(circle.map(bitOf)));
  const earnings = earningsOf(model);
  // By the earner's code, and the members that hold code 1.
  const earned = [0, 1].map((code) =>
    Array.from({ length: members.length + 1 }, (_, ones) => {
      const counts = [ones, members.length - ones];
      return counts[strategyOf(code)] > 0 ? earnings(strategyOf(code), counts, members.length - 1) : 0;
    }),
  );
  const [middle, divisor] = [bitOf(WINDOW_MIDDLE), model.accounting === 'sum' ? 1 : masks.length];
  return new Float64Array(1 << length).map((_, pattern) => {
    let total = 0;
    for (const mask of masks) total += earned[pattern & middle ? 1 : 0][bitsIn(pattern & mask)];
    return total / divisor;
  });
}

export function setGrid(machine: Machine, model: Model, lattice: LatticeWeights): void {
  const { rows, columns } = lattice;
  const steps = stepsOf(lattice);
  const circles = circlesOf(model, steps);
  const bits = [...new Set(circles.flat())];
  let length = bits.length;
  while (new Set(bits.map((bit) => bit % length)).size < bits.length) length++;
  machine.call.setPattern(
    bits.reduce((mask, bit) => mask | (1n << BigInt(bit)), 0n),
    length,
  );
  const payoffs = patternPayoffs(model, circles, length);
  const middle = sum(payoffBounds(model)) / 2;
  const fitnessOf = (payoff: number): number =>
    model.fitness === 'linear' ? 1 + model.omega * payoff : exp(model.omega * (payoff - middle));
  const gridPitch = columns + 2 * GRID_MARGIN;
  // A change in the margin is noted up to two rows beyond it.
  const spare = (GRID_MARGIN + 3) * gridPitch;
  machine.set({
    grid: machine.reserve(rows * gridPitch + 2 * spare) + spare,
    gridRows: rows,
    gridPitch,
    rowFinder: Math.ceil(0x1_0000_0000 / columns),
    cellRowFinder: Math.ceil(0x1_0000_0000 / gridPitch),
    gridSteps: machine.copy(
      Int32Array,
      steps.map(([down, across]) => down * gridPitch + across),
    ),
    patternPayoffs: machine.copy(Float64Array, payoffs),
    worths: machine.copy(Float64Array, model.rule === 'proportional' ? payoffs : payoffs.map(fitnessOf)),
  });
}
