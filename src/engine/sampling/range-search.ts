import type { Flag } from '../experiment/result';
import { crossingsAmong, outcomeWithout } from '../math/crossings';
import { pow, square } from '../math/portable';
import { sum, Z95 } from '../math/statistics';
import { localRoot, type Interval, type LocalRoot, type Observed } from './local-root';
import { RangeReadings } from './range-readings';
import { COARSE_ERROR, SURE, type Finding, type Request, type Search } from './root-search';

/** Below this error in log odds, a difference is taken as too small to measure. */
const LEAST_ERROR = 1e-4;
/** So that one hard value of the scan cannot use up the effort of the whole search. */
const SCAN_EFFORT = 1 / 10;
/** It can have as much again, while that still shrinks its error to this part. */
const LEAST_GAIN = 0.95;
/** Further from the level, log odds say little about where it is met. */
const MOST_GAP = 2;
/** A wing speaks for the slope up to this many halves of the interval away; the fewer once it is `FAR` of the range. */
const [FEWEST_HALVES, MOST_HALVES, FAR] = [5, 8, 1 / 16];
/** The standard errors from the level at which a new wing should come out. */
const WING_SCORE = 6;
/** A bracket errs on the wide side, so it ends a search only at this part of the width asked for. */
const CLOSE_BRACKET = 1 / 8;
/** Measurements that leave the bracket much as it was, after which the curve is taken to lie on the level. */
const MOST_STALLS = 40;

/**
 * Where a noisy curve of any shape meets ½. Positions run from 0 to 1, and it asks for none beyond them. It scans them,
 * and closes in on the first change of side. The width decides only when to stop.
 */
export class RangeSearch {
  private readonly readings = new RangeReadings();
  /** Positions of the scan at which runs do not mix, or take too long. A crossing elsewhere does not rest on them. */
  private readonly failed = new Map<number, Flag[]>();
  private readonly flags = new Set<Flag>();

  constructor(
    private readonly scan: number[],
    private readonly width: number,
    /** The curve is known to be flat between jumps, so that no slope says where it crosses. */
    private readonly isStepped = false,
  ) {}

  *run(): Search<Finding> {
    const missed = yield* this.enclose();
    const undecided = this.undecided();
    const found = missed ?? (yield* this.closeIn());
    const crossings = crossingsAmong(this.readings.sided);
    const isOutside = (position: number): boolean =>
      crossings.every(({ low, high }) => position < low || position > high);
    return {
      ...(typeof found === 'string'
        ? { outcome: found, estimate: null, low: null, high: null }
        : { outcome: 'found', estimate: found.estimate, low: found.low, high: found.high }),
      flags: [...this.flags],
      crossings,
      undecided: undecided.filter(isOutside),
    };
  }

  /** The positions of the scan whose side is not known, apart from those between the wings. */
  private undecided(): number[] {
    const [left, right] = this.readings.wings() ?? [];
    return this.scan.filter((at) => !this.readings.isSided(at) && !(left && right && at > left.at && at < right.at));
  }

  /** Whether a crossing hidden at this position would have to lie within half the width asked for. */
  private isSettled(position: number): boolean {
    const { error } = this.readings.at(position);
    const distance = ({ at }: Observed): number => Math.abs(at - position);
    const [nearest] = this.readings.sided.toSorted((a, b) => distance(a) - distance(b));
    return nearest && 2 * SURE * error * distance(nearest) < (Math.abs(nearest.value) * this.width) / 2;
  }

  /** The standard errors by which a position leans to a side that has not been seen yet. */
  private promise(position: number): number {
    const [{ score }, [known]] = [this.readings.at(position), this.readings.sided];
    return known ? -Math.sign(known.value) * score : Math.abs(score);
  }

  /** Halves the error at a position of the scan. */
  private *look(position: number): Search<void> {
    const before = this.readings.at(position).error;
    const error = Math.min(COARSE_ERROR, before / 2);
    const measurement = yield { cost: position, error, level: 0.5, effort: SCAN_EFFORT };
    const isUsable = measurement.flags.every((flag) => flag === 'effort-limit');
    if (isUsable) this.readings.add(position, measurement);
    const isWorthMore = this.readings.at(position).error < LEAST_GAIN * before;
    if (measurement.flags.length > 0 && !isWorthMore) this.failed.set(position, measurement.flags);
  }

  /** Scans until there are wings, or returns why there are none. */
  private *enclose(): Search<Finding['outcome'] | undefined> {
    const { readings, failed } = this;
    const open = (): number[] =>
      this.undecided().filter((at) => !failed.has(at) && readings.at(at).error > LEAST_ERROR);
    for (const position of this.scan) yield* this.look(position);
    // One closer look beyond the wings may show a crossing before theirs, or after it.
    if (readings.wings()) for (const position of open()) yield* this.look(position);
    // The effort goes where a new side is likeliest, but no position is left behind for ever.
    const merit = (at: number): number => square(square(Math.max(1, 2 + this.promise(at)))) / readings.at(at).trials;
    while (!readings.wings() && !open().every((position) => this.isSettled(position)))
      yield* this.look(open().reduce((best, position) => (merit(position) > merit(best) ? position : best)));
    if (readings.wings()) return undefined;
    for (const position of this.undecided()) for (const flag of failed.get(position) ?? []) this.flags.add(flag);
    return this.flags.size > 0 ? 'unresolved' : outcomeWithout(readings.sided);
  }

  private *closeIn(): Search<Interval | 'flat'> {
    let [mark, stalls, isStopped] = [Infinity, 0, false];
    let before: Bracket | undefined;
    for (;;) {
      const [left, right] = this.readings.wings()!;
      const falling = (reading: Observed): Observed => ({ ...reading, value: Math.sign(left.value) * reading.value });
      const root = this.isStepped
        ? undefined
        : localRoot(this.readings.all.map(falling), falling(left), falling(right));
      const bracket = bracketOf(left, right);
      const span = right.at - left.at;
      // With no effort left to bring a wing in, it has to serve from further out.
      const isSound =
        root?.isCentred && reachOf(root, bracket) <= Math.max((isStopped ? 2 : 1) * allowedReach(root), this.width);
      const best = isSound ? root : bracket;
      const width = best.high - best.low;
      if (width <= this.width) this.flags.delete('effort-limit');
      if (isStopped || width <= (isSound || this.isStepped ? 1 : CLOSE_BRACKET) * this.width) return best;
      if (span < 0.75 * mark) [mark, stalls] = [span, 0];
      if (++stalls > MOST_STALLS) return span <= this.width ? bracket : 'flat';
      const request = this.isStepped
        ? acrossWidestGap(this.readings.all, bracket)
        : root
          ? aroundRoot(root, bracket)
          : withinBracket(bracket, stalls, before);
      before = bracket;
      const measurement = yield { ...request, error: Math.min(COARSE_ERROR, request.error), level: 0.5, width };
      for (const flag of measurement.flags) this.flags.add(flag);
      isStopped = measurement.flags.some((flag) => flag !== 'rare-events');
      // A reading at the estimate that became a wing by luck would hold the estimate next to it.
      if (measurement.flags.every((flag) => flag === 'effort-limit' || flag === 'rare-events'))
        this.readings.add(request.cost, measurement, request.cost === root?.estimate ? WING_SCORE : SURE);
    }
  }
}

/** What the wings alone say, and how far each is from the level. */
type Bracket = Interval & { gaps: number[] };
type Next = Pick<Request, 'error'> & { cost: number };

function bracketOf(left: Observed, right: Observed): Bracket {
  const gaps = [left, right].map(({ value }) => Math.min(MOST_GAP, Math.abs(value)));
  return { estimate: left.at + (gaps[0] / sum(gaps)) * (right.at - left.at), low: left.at, high: right.at, gaps };
}

/** The distance to the further wing. */
function reachOf({ estimate }: Interval, { low, high }: Interval): number {
  return Math.max(estimate - low, high - estimate);
}

function allowedReach({ half }: LocalRoot): number {
  return Math.min(MOST_HALVES * half, Math.max(FEWEST_HALVES * half, FAR));
}

/** At the estimate, to add half to what is known there, unless it is time to bring a wing in. */
function aroundRoot(root: LocalRoot, bracket: Interval): Next {
  const { estimate, error, half } = root;
  if (reachOf(root, bracket) <= allowedReach(root)) return { cost: root.next, error: Math.SQRT2 * error };
  const side = 2 * estimate > bracket.low + bracket.high ? -1 : 1;
  const step = allowedReach(root) / 2;
  return { cost: estimate + side * step, error: ((step / half) * Z95 * error) / WING_SCORE };
}

/** By a straight line between the wings. Where that has just gained little, the curve is bent, and the middle is taken. */
function withinBracket({ estimate, low, high, gaps }: Bracket, stalls: number, before?: Bracket): Next {
  const isSlow =
    before && high - low > (before.high - before.low) / 2 && Math.min(...gaps) > Math.min(...before.gaps) / 3;
  return { cost: isSlow ? (low + high) / 2 : estimate, error: sum(gaps) / (2 * WING_SCORE * stalls) };
}

/** Bisection. Each reading that told no side halves the error, as it may lie on a stair close to the level. */
function acrossWidestGap(readings: Observed[], { low, high }: Interval): Next {
  const places = readings.map(({ at }) => at).filter((at) => at >= low && at <= high);
  const gaps = places.slice(1).map((at, before) => at - places[before]);
  const widest = gaps.indexOf(Math.max(...gaps));
  return { cost: places[widest] + gaps[widest] / 2, error: COARSE_ERROR / pow(2, gaps.length - 1) };
}
