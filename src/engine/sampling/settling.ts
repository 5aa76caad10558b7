import { log } from '../math/portable';
import type { Simulation } from '../simulators/simulation';
import { loadChain, saveChain, type ChainState } from './chain-state';
import { CHAINS, CHAINS_A_START, MEASURED_BURN_IN, type Schedule } from './schedule';

/**
 * The burn-in of a large population, which measures how long it needs. The chains go side by side, in stretches, until
 * those from the different starts meet. Lengths are in trials of one chain.
 */
export interface Settling {
  /** Before the present stretch. */
  elapsed: number;
  /** The chain under way, and its trials in this stretch. */
  chain: number;
  done: number;
  /** Mean abundance from the one start less that from the other, as far as this stretch has gone. */
  gap: number;
  /** In its place, under the general loop: each start's mean shares. */
  shares?: number[][];
  /** Known once the starts have met. */
  relaxation?: number;
}

/** The starts have met when this is left of their gap, which takes ln 10 relaxation times. */
const MET = 0.1;
/** The meeting of four chains is a noisy clock: a time that exceeds the neutral one by less than this is taken for it. */
const NEARLY_NEUTRAL = 1.4;
/** In neutral relaxation times. The noise of the clock seldom goes this far. */
const BARRIER = 3;
/** A stretch adds this part to the time so far. */
const GROWTH = 1 / 16;

export function beginSettling(): Settling {
  return { elapsed: 0, chain: 0, done: 0, gap: 0 };
}

function endOf({ relaxation = Infinity }: Settling, { burnIn }: Schedule): number {
  return Math.min(burnIn, Math.ceil(MEASURED_BURN_IN * relaxation));
}

function relaxationFrom(meeting: number, { neutral }: Schedule): number {
  const measured = meeting / log(1 / MET);
  return measured < NEARLY_NEUTRAL * neutral ? Math.min(measured, neutral) : measured;
}

/** The relaxation time, once the burn-in is over. */
export function settledRelaxation(settling: Settling, schedule: Schedule): number | undefined {
  if (settling.elapsed < endOf(settling, schedule)) return undefined;
  // Starts that stay apart for the whole neutral burn-in relax no faster than if they had met at its end.
  return settling.relaxation ?? relaxationFrom(schedule.burnIn, schedule);
}

function addChain(settling: Settling, simulation: Simulation): void {
  const { size, strategyCount } = simulation;
  const start = settling.chain % strategyCount;
  if (!simulation.sumsCounts) {
    settling.gap += ((start ? -2 : 2) * simulation.cooperators()) / (CHAINS * size);
    return;
  }
  const shares = (settling.shares ??= []);
  shares[start] = simulation.counts().map((count, at) => (shares[start]?.[at] ?? 0) + count / (CHAINS_A_START * size));
}

/** Shares that go round in cycles can pass each other long before they settle, so all must be close at once. */
function gapOf({ gap, shares }: Settling): number {
  if (!shares) return gap;
  const byStrategy = shares.map((_, strategy) => shares.map((ofStart) => ofStart[strategy]));
  return Math.max(...byStrategy.map((values) => Math.max(...values) - Math.min(...values)));
}

/** Goes on for about `budget` trials, and returns how many it ran. */
export function settle(
  settling: Settling,
  simulation: Simulation,
  chains: ChainState[],
  schedule: Schedule,
  budget: number,
): number {
  const { size } = simulation;
  let spent = 0;
  while (spent < budget && settledRelaxation(settling, schedule) === undefined) {
    const { elapsed, chain, relaxation } = settling;
    const wanted = relaxation === undefined ? Math.max(8 * size, Math.ceil(GROWTH * elapsed)) : Infinity;
    const stretch = Math.min(wanted, endOf(settling, schedule) - elapsed);
    loadChain(simulation, chains[chain]);
    const trials = simulation.run(Math.min(budget - spent, stretch - settling.done));
    chains[chain] = saveChain(simulation);
    spent += trials;
    if ((settling.done += trials) < stretch) break;
    settling.done = 0;
    addChain(settling, simulation);
    settling.chain = (chain + 1) % schedule.chains;
    if (settling.chain > 0) continue;
    settling.elapsed += stretch;
    if (gapOf(settling) <= MET) settling.relaxation ??= relaxationFrom(settling.elapsed, schedule);
    settling.gap = 0;
    delete settling.shares;
  }
  return spent;
}

/**
 * How long a start held out, in trials, if it was for far longer than mutation needs. It then lies behind a barrier, and
 * a population that has left it may yet return.
 */
export function lifetimeBehindBarrier(relaxation: number | undefined, { neutral }: Schedule): number {
  return relaxation !== undefined && relaxation > BARRIER * neutral ? relaxation * log(1 / MET) : 0;
}
