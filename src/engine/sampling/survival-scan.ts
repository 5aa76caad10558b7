// The scan of a survival search: at which of its values a strategy mostly survives, and at which it mostly dies out.
import { crossingsAmong, type Crossing } from '../math/crossings';
import { log } from '../math/portable';
import type { Outcomes } from './half-chance';

/** Runs that are asked for at a position. */
export interface Probe {
  at: number;
  runs: number;
}

export interface Scan {
  /** The values whose side is known: above 0 where the strategy survives. */
  sided: { at: number; value: number }[];
  crossings: Crossing[];
  undecided: number[];
  /** What it still needs. */
  probes: Probe[];
}

const FIRST_RUNS = 2;
/** A side is believed at this Bayes factor against a fair coin, which nine runs that all agree just reach. */
const [EVIDENCE, UNANIMOUS_RUNS] = [90, 9];
/** Once a crossing is seen, a value away from it is worth no more. */
const ASIDE_RUNS = 32;
/** Each value keeps at least this part of all the runs, so that a side given by chance is taken back in a long search. */
const KEPT_PART = 1 / 128;

/** Under Jeffreys' prior. A fair coin reaches a factor of B with a chance below 1/B, however often it is looked at. */
function isTold({ runs, survived }: Omit<Outcomes, 'at'>): boolean {
  const died = runs - survived;
  // Stirling's series for ln Γ(k + ½), after two steps of its recurrence.
  const logGamma = (x: number): number =>
    (x + 1.5) * log(x + 2) - (x + 2) + log(2 * Math.PI) / 2 + 1 / (12 * (x + 2)) - log(x * (x + 1));
  const logBeta = logGamma(survived + 0.5) + logGamma(died + 0.5) - logGamma(runs + 1);
  return runs * Math.LN2 + logBeta - log(Math.PI) >= log(EVIDENCE);
}

const unanimity = ({ runs, survived }: Outcomes): number => Number(survived === runs) - Number(survived === 0);

/** For each value, it and its neighbours if all their runs ended alike. */
function stretchesOf(scanned: Outcomes[]): Outcomes[][] {
  let stretch: Outcomes[] = [];
  return scanned.map((one) => {
    if (!unanimity(one) || stretch.length === 0 || unanimity(one) !== unanimity(stretch[0])) stretch = [];
    stretch.push(one);
    return stretch;
  });
}

function sidedAmong(scanned: Outcomes[], isKnown: (one: Outcomes, index: number) => boolean): Scan['sided'] {
  return scanned.filter(isKnown).map(({ at, runs, survived }) => ({ at, value: 2 * survived - runs }));
}

/** The values that no side was given to, but for those within a crossing. */
function undecidedAmong(positions: number[], sided: Scan['sided'], crossings: Crossing[]): number[] {
  return positions.filter(
    (position) =>
      sided.every(({ at }) => at !== position) && crossings.every(({ low, high }) => position < low || position > high),
  );
}

/** `scanned` is in rising order. A value whose side `mostRuns` cannot tell is left undecided. */
export function readScan(scanned: Outcomes[], allRuns: number, mostRuns: number): Scan {
  const stretches = stretchesOf(scanned);
  const isPooled = (one: Outcomes, index: number): boolean =>
    unanimity(one) !== 0 && stretches[index].reduce((sum, { runs }) => sum + runs, 0) >= UNANIMOUS_RUNS;
  let sided = sidedAmong(scanned, (one, index) => isTold(one) || isPooled(one, index));
  const crossings = crossingsAmong(sided);
  // A threshold may lie just inside an end, so without one the ends must speak for themselves.
  if (crossings.length === 0)
    sided = sidedAmong(
      scanned,
      (one, index) => isTold(one) || (isPooled(one, index) && index % (scanned.length - 1) > 0),
    );
  const undecided = undecidedAmong(
    scanned.map(({ at }) => at),
    sided,
    crossings,
  );
  const most = crossings.length > 0 ? ASIDE_RUNS : mostRuns;
  const probes = scanned.flatMap((one, index) => {
    const { at, runs } = one;
    if (runs === 0) return { at, runs: FIRST_RUNS };
    if (!undecided.includes(at) || runs >= most) return [];
    const sharing = isPooled(one, index) ? 1 : stretches[index].length;
    const wanted = unanimity(one) ? Math.ceil(UNANIMOUS_RUNS / sharing) : 2 * runs;
    return { at, runs: Math.max(1, Math.min(most, wanted) - runs) };
  });
  return { sided, crossings, undecided, probes: probes.length > 0 ? withUpkeep(probes, scanned, allRuns) : [] };
}

export function withUpkeep(probes: Probe[], scanned: Outcomes[], allRuns: number): Probe[] {
  const kept = Math.floor(KEPT_PART * allRuns);
  const behind = scanned.filter(({ at, runs }) => runs < kept && probes.every((probe) => probe.at !== at));
  return [...probes, ...behind.map(({ at, runs }) => ({ at, runs: kept - runs }))];
}
