// The search for the position, from 0 to 1, at which a strategy is extinct in half of the runs. It only plans and reads:
// each round asks for runs, and their outcomes are noted before the next.
import type { ThresholdResult } from '../experiment/result';
import { crossingsAmong, outcomeWithout } from '../math/crossings';
import { goldenPlace } from '../math/random';
import { halfChance, type Outcomes } from './half-chance';
import { readScan, withUpkeep, type Probe, type Scan } from './survival-scan';

export interface SurvivalGoal {
  /** The positions to try first, from 0 to 1. */
  scan: number[];
  /** It decides only when to stop, so a search for a narrower interval begins with the same runs. */
  width: number;
  fewestRuns: number;
  /** At one value of the scan whose side is hard to tell. */
  mostScanRuns: number;
}

export interface SurvivalState {
  /** The scan comes first. `certain`: chance played no part in the run there. */
  tried: (Outcomes & { certain?: boolean })[];
  runs: number;
  /** Every value so far, or one right beside it, gave a run without chance. */
  deterministic: boolean;
  /** Of the interval, once there is one. */
  width?: number;
  /** When the interval last became clearly narrower. */
  gain?: { runs: number; width: number };
}

export type SurvivalFinding = Pick<ThresholdResult, 'outcome' | 'estimate' | 'low' | 'high'> &
  Required<Pick<ThresholdResult, 'crossings' | 'undecided'>>;

/** What the runs so far say, and the runs to make next: none once the goal is met or cannot be. */
export interface SurvivalStep {
  finding: SurvivalFinding;
  probes: Probe[];
}

/** A round makes its runs at this many places, evenly spread over this part of the interval. */
const [PLACES, SPREAD] = [8, 0.85];
/** A round adds this part to the runs. */
const GROWTH = 1 / 4;
/** The chance stays at ½ over a stretch if this many times the runs leave the interval nearly as wide. */
const STALL = { times: 64, fromRuns: 1024, narrowing: 1.5 };
/** Where a tie is broken by chance at one value, such as b = 3/2, the run is made again this far beside it. */
const BESIDE = 1e-7;
/** A step is enclosed by cutting its interval at these parts, which keep clear of such values. */
const CUTS = [0.2501, 0.5002, 0.7503];
/** As a part of the range. */
export const LEAST_WIDTH = 1e-6;

const NOWHERE = { estimate: null, low: null, high: null };

export function openSurvival(scan: number[], mayBeDeterministic: boolean): SurvivalState {
  return { tried: scan.map((at) => ({ at, runs: 0, survived: 0 })), runs: 0, deterministic: mayBeDeterministic };
}

export function noteRuns(state: SurvivalState, { at, runs, survived }: Outcomes, certain = false): void {
  let there = state.tried.find((one) => one.at === at);
  if (!there) state.tried.push((there = { at, runs: 0, survived: 0 }));
  there.runs += runs;
  there.survived += survived;
  if (certain) there.certain = true;
  state.runs += runs;
}

/** Undefined once chance is seen to play a part over a stretch. */
function bisected({ tried }: SurvivalState, { width }: SurvivalGoal): SurvivalStep | undefined {
  const once = (at: number): Probe => ({ at, runs: 1 });
  const besideOf = (at: number): number => (at < 0.5 ? at + BESIDE : at - BESIDE);
  const chancy = tried.filter(({ runs, certain }) => runs > 0 && !certain).map(({ at }) => at);
  if (chancy.some((at) => chancy.includes(besideOf(at)))) return undefined;
  const open = [
    ...tried.filter(({ runs }) => runs === 0).map(({ at }) => at),
    ...chancy.map(besideOf).filter((beside) => tried.every(({ at }) => at !== beside)),
  ];
  const sided = tried
    .filter(({ certain }) => certain)
    .map(({ at, survived }) => ({ at, value: survived > 0 ? 1 : -1 }))
    .sort((a, b) => a.at - b.at);
  const crossings = crossingsAmong(sided);
  if (crossings.length === 0) {
    const outcome = open.length > 0 ? 'unresolved' : outcomeWithout(sided);
    return { finding: { outcome, ...NOWHERE, crossings, undecided: [] }, probes: open.map(once) };
  }
  const [{ low, high }] = crossings;
  const cuts = high - low > width ? CUTS.map((part) => low + part * (high - low)) : [];
  return {
    finding: { outcome: 'found', estimate: (low + high) / 2, low, high, crossings, undecided: [] },
    probes: (open.length > 0 ? open : cuts).map(once),
  };
}

function narrowed(state: SurvivalState, goal: SurvivalGoal, scan: Scan): SurvivalStep {
  const [{ direction }, ...others] = scan.crossings;
  const { low, high } = halfChance(state.tried, direction === 'falling', { low: 0, high: others[0]?.low ?? 1 });
  const estimate = (low + high) / 2;
  state.width = high - low;
  if (!state.gain || high - low < state.gain.width / STALL.narrowing)
    state.gain = { runs: state.runs, width: high - low };

  const seen = { crossings: [{ low, high, direction }, ...others], undecided: scan.undecided };
  const finding = { outcome: 'found', estimate, low, high, ...seen } as const;
  const isNarrow = high - low <= goal.width;
  if (isNarrow && state.runs >= goal.fewestRuns) return { finding, probes: [] };
  if (!isNarrow && state.runs > STALL.times * Math.max(STALL.fromRuns, state.gain.runs))
    return { finding: { outcome: 'flat', ...NOWHERE, ...seen }, probes: [] };
  // A step would shrink the interval without end while the fewest runs are made up.
  const each = (high - low < LEAST_WIDTH ? goal.fewestRuns - state.runs : GROWTH * state.runs) / PLACES;
  const shift = goldenPlace(state.tried.length);
  const probes = Array.from({ length: PLACES }, (_, index) => ({
    at: estimate + SPREAD * (high - low) * ((index + shift) / PLACES - 0.5),
    runs: Math.max(1, Math.floor(each)),
  }));
  return { finding, probes: withUpkeep(probes, state.tried.slice(0, goal.scan.length), state.runs) };
}

/** It notes in `state` how narrow the interval has become. Asked again without new runs, it says the same. */
export function nextStep(state: SurvivalState, goal: SurvivalGoal): SurvivalStep {
  const step = state.deterministic ? bisected(state, goal) : undefined;
  if (step) return step;
  state.deterministic = false;
  const scan = readScan(state.tried.slice(0, goal.scan.length), state.runs, goal.mostScanRuns);
  const { sided, crossings, undecided, probes } = scan;
  if (crossings.length > 0) {
    const step = narrowed(state, goal, scan);
    return probes.length > 0 ? { ...step, probes } : step;
  }
  const outcome = probes.length > 0 ? 'unresolved' : outcomeWithout(sided);
  return { finding: { outcome, ...NOWHERE, crossings, undecided }, probes };
}
