import { exp } from '../math/portable';
import { payoffOf, type BasicModel } from '../model/model';
import { aliasTables } from './alias';
import { LINE_BYTES, QUICK_TABLE } from './assembly/constants';
import type { Machine } from './machine';
import { shapeOf } from './shape';
import { latticeRow } from './tables';

const FLOATS_A_LINE = LINE_BYTES / Float32Array.BYTES_PER_ELEMENT;
/** Keeps products of small weights and small fitnesses clear of the slow subnormal range of single precision. */
const WINDOW_SCALE = 1e12;

/** Each role's weights by offset. */
export type RingRows = Record<'interaction' | 'competition', Float64Array>;

function setLeftover(machine: Machine, size: number, weightAt: (offset: number) => number): void {
  const row = latticeRow(size, weightAt);
  let leftoverWeight = 0;
  for (let offset = 1; offset < size; offset++) leftoverWeight += weightAt(offset);
  machine.set({ leftoverAlias: aliasTables(machine, row), leftoverCount: row.starts[1], leftoverWeight });
}

export function setQuickTable(machine: Machine, _model: BasicModel, { competition }: RingRows): void {
  const offsets: number[] = [];
  competition.forEach((weight, offset) => {
    for (let copies = Math.floor(weight * QUICK_TABLE); copies > 0; copies--) offsets.push(offset);
  });
  machine.set({ quickOffsets: machine.copy(Int32Array, offsets), quickEntries: offsets.length });
  setLeftover(machine, competition.length, (offset) => ((competition[offset] * QUICK_TABLE) % 1) / QUICK_TABLE);
}

export function setWallTables(machine: Machine, model: BasicModel, { interaction }: RingRows): void {
  const { size, partners, fourierInteraction } = shapeOf(model);
  machine.set({ walls: machine.reserve(4 * size), wallSlots: machine.reserve(4 * size) });
  if (fourierInteraction) {
    machine.set({ interactionRow: machine.fill(Float64Array, 2 * size, (index) => interaction[index % size]) });
  } else if (partners === 2) {
    const rightWins = machine.fill(Float64Array, 32, (around) => {
      const at = (place: number): number => (around >> place) & 1;
      const payoff = (place: number): number => payoffOf(model.payoffs, at(place), (at(place - 1) + at(place + 1)) / 2);
      return 1 / (1 + exp(model.omega * (payoff(1) - payoff(3))));
    });
    machine.set({ rightWins });
  }
}

/** Wide enough that a trial seldom looks outside it, and never has to look long. */
function windowFor(competition: Float64Array, spread: number): number {
  const size = competition.length;
  const allowed = Math.min(0.3 * exp(-0.35 * spread), 30 * exp(-spread));
  let outside = 0;
  let half = Math.floor(size / 2);
  while (half > 1 && (outside += 2 * competition[half]) <= allowed) half--;
  return FLOATS_A_LINE * Math.ceil(Math.min(size, 2 * half + 1) / FLOATS_A_LINE);
}

export function setCachedTables(machine: Machine, model: BasicModel, { interaction, competition }: RingRows): void {
  const { size, spread } = shapeOf(model);
  const { omega, payoffs } = model;
  const window = windowFor(competition, spread);
  const offsetAt = (entry: number): number => (entry + (size - 1) * (window / 2)) % size;
  const factors = (sign: number): number =>
    machine.fill(Float32Array, 2 * size + window, (entry) => {
      const offset = offsetAt(entry);
      if (offset === 0) return -exp(sign * omega * (payoffs[1] - payoffs[3]));
      return exp(sign * omega * (payoffs[2] - payoffs[3]) * interaction[offset]);
    });
  const weightAt = (offset: number): number => (competition[offset] < 1e-30 ? 0 : WINDOW_SCALE * competition[offset]);
  machine.set({
    signedFitness: machine.reserve(4 * (size + window)),
    window,
    windowRow: machine.fill(Float32Array, window, (entry) => (entry < size ? weightAt(offsetAt(entry)) : 0)),
    gainRow: factors(1),
    lossRow: factors(-1),
  });
  setLeftover(machine, size, (offset) => ((offset + window / 2) % size < window ? 0 : weightAt(offset)));
  machine.set({ windowWeight: WINDOW_SCALE - machine.get('leftoverWeight') });
}
