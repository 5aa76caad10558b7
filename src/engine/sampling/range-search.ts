import { crossingsAmong, outcomeWithout } from '../math/crossings';
import {
  COARSE_ERROR,
  readingOf,
  RootSearch,
  Stop,
  SURE,
  WING_REACH,
  type Finding,
  type Reading,
  type Search,
} from './root-search';

/** Below this error in log odds, a difference is taken as too small to measure. */
const LEAST_ERROR = 1e-4;
/** Where all strategies earn alike, control variates leave no error but this. */
const ROUNDING = 1e-12;
/** So that one hard value of the scan cannot use up the effort of the whole search. */
const SCAN_EFFORT = 1 / 10;
/** Each round of narrowing looks this part of the bracket to either side of the estimate. */
const STRADDLE = 0.2;
/** The curve is straight enough once the slope across the bracket has changed by less than this, twice running. */
const SLOPE_AGREEMENT = 0.2;
/** Further from the level, log odds say little about where it is met. */
const MOST_GAP = 2;
/** Rounds without progress, each at half the error, after which the curve is taken to lie on the level. */
const MOST_STALLS = 6;

/**
 * Where a noisy curve of any shape meets ½. Positions run from 0 to 1, and it asks for none beyond them. It scans them,
 * narrows the first change of side until the curve is straight across it, and then refines as `RootSearch` does.
 */
export class RangeSearch extends RootSearch {
  /** Every reading whose side is known, by rising position. */
  private sided: Reading[] = [];
  /** Positions of the scan whose side is not. */
  private undecided: number[];
  /** 1 if the curve falls through the level, −1 if it rises. */
  private sign = 1;

  constructor(scan: number[], width: number) {
    super(NaN, width, false);
    this.undecided = scan;
  }

  protected override finding(outcome: Finding['outcome']): Finding {
    const found = super.finding(outcome);
    const within = (position: number | null): number | null => position && Math.min(1, Math.max(0, position));
    const crossings = crossingsAmong(this.sided.map(({ cost, value }) => ({ at: cost, value })));
    const isOutside = (position: number): boolean =>
      crossings.every(({ low, high }) => position < low || position > high);
    return {
      ...found,
      estimate: within(found.estimate),
      low: within(found.low),
      high: within(found.high),
      crossings,
      undecided: this.undecided.filter(isOutside),
    };
  }

  /** The wings are certain, so the crossing lies between them even if a noisy estimate does not. */
  protected override verdict(): Finding['outcome'] {
    const { low, high } = this.best ?? this.bracket();
    if (high! < this.left!.cost || low! > this.right!.cost) this.best = undefined;
    return 'found';
  }

  /** As if the curve fell. */
  protected override *read(position: number, error: number): Search<Reading> {
    const reading = yield* super.read(Math.min(this.right!.cost, Math.max(this.left!.cost, position)), error);
    return { ...reading, value: this.sign * reading.value };
  }

  /** Keeps a reading if its side is clear. The wings are always those of the first crossing. */
  private learn(position: number, measurement: Parameters<typeof readingOf>[1]): boolean {
    if (!(Math.abs(measurement.mean - 0.5) > SURE * measurement.standardError + ROUNDING)) return false;
    this.sided = [...this.sided, readingOf(position, measurement)].sort((a, b) => a.cost - b.cost);
    this.sign = Math.sign(this.sided[0].value);
    const first = this.sided.findIndex(({ value }) => this.sign * value < 0);
    if (first > 0)
      [this.left, this.right] = this.sided.slice(first - 1).map((wing) => ({ ...wing, value: this.sign * wing.value }));
    return true;
  }

  /** Whether a crossing hidden at this position would have to lie within half the width asked for. */
  private isSettled(position: number, error: number): boolean {
    const distance = (reading: Reading): number => Math.abs(reading.cost - position);
    const [nearest] = this.sided.toSorted((a, b) => distance(a) - distance(b));
    return nearest && 2 * SURE * error * distance(nearest) < (Math.abs(nearest.value) * this.width) / 2;
  }

  protected override *enclose(): Search<Finding['outcome']> {
    // A position at which runs do not mix, or take too long, is passed over: a crossing elsewhere does not rest on it.
    const failed = new Map<number, Finding['flags']>();
    const open = (): number[] => this.undecided.filter((position) => !failed.has(position));
    const isBeyondWings = (position: number): boolean => position < this.left!.cost || position > this.right!.cost;
    for (let error = COARSE_ERROR; error > LEAST_ERROR; error /= 4) {
      const wasEnclosed = this.left !== undefined;
      for (const position of open()) {
        const measurement = yield { cost: position, error, level: 0.5, effort: SCAN_EFFORT };
        if (measurement.flags.length > 0) failed.set(position, measurement.flags);
        else if (this.learn(position, measurement))
          this.undecided = this.undecided.filter((other) => other !== position);
      }
      // One closer look at what is left may show a crossing before the first, or after it.
      if (this.left && (wasEnclosed || !open().some(isBeyondWings))) break;
      if (!this.left && open().every((position) => this.isSettled(position, error))) break;
    }
    if (this.left) {
      this.undecided = this.undecided.filter(isBeyondWings);
      return 'found';
    }
    if (failed.size > 0) throw new Stop([...failed.values()].flat());
    return outcomeWithout(this.sided);
  }

  protected override *narrow(): Search<boolean | 'flat'> {
    const wings = (): [above: number, below: number, span: number] => [
      Math.min(MOST_GAP, this.left!.value),
      Math.min(MOST_GAP, -this.right!.value),
      this.right!.cost - this.left!.cost,
    ];
    for (let stalls = 0, agreements = 0; stalls <= MOST_STALLS;) {
      const [above, below, span] = wings();
      if (span <= this.width) return true;
      const start = this.left!.cost;
      // Where a straight line has led nowhere, the curve is bent, and the middle is as good a guess.
      const centre = stalls % 2 === 1 ? 0.5 : above / (above + below);
      const error = Math.min(COARSE_ERROR, (STRADDLE * (above + below)) / (SURE + 2)) / (1 << stalls);
      for (const part of [centre - STRADDLE, centre + STRADDLE]) {
        const position = start + part * span;
        if (part < STRADDLE / 2 || part > 1 - STRADDLE / 2 || position >= this.right!.cost) continue;
        this.learn(position, yield* this.ask({ cost: position, error, level: 0.5 }));
      }
      const [nextAbove, nextBelow, nextSpan] = wings();
      const hasShrunk = nextSpan < 0.75 * span;
      stalls = hasShrunk ? 0 : stalls + 1;
      const change = ((nextAbove + nextBelow) * span) / ((above + below) * nextSpan) - 1;
      const isBalanced = Math.min(nextAbove, nextBelow) > Math.max(nextAbove, nextBelow) / 3;
      const isNear = Math.max(nextAbove, nextBelow) <= WING_REACH;
      agreements = hasShrunk && isNear && Math.abs(change) < SLOPE_AGREEMENT ? agreements + 1 : 0;
      if (agreements >= 2 && isBalanced) return false;
    }
    return 'flat';
  }
}
