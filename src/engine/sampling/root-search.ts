import type { Flag, ThresholdResult } from '../experiment/result';
import { exp, log, square } from '../math/portable';
import { sum, Z95 } from '../math/statistics';
import type { Measurement } from './stopping';

/**
 * Where a noisy, falling curve meets a level. The search is a generator that asks for measurements, so that its whole
 * state is the list of answers so far. It works in log odds, in which the curve is close to straight.
 */

export interface Request {
  /** `band` asks for the level itself. In a `RangeSearch` it is a position in the range, from 0 to 1. */
  cost: number | 'band';
  /** The standard error wanted, in log odds. */
  error: number;
  /** If given, only the side of this level matters once the point is far from it. */
  level?: number;
  /** The part of the effort limit that it may take, if not all that is left. */
  effort?: number;
  /** The interval's width so far. */
  width?: number;
}

export type Finding = Pick<
  ThresholdResult,
  'outcome' | 'estimate' | 'low' | 'high' | 'band' | 'flags' | 'crossings' | 'undecided'
>;
export type Search<Outcome> = Generator<Request, Outcome, Measurement>;

/** Log odds at a cost, pooled over its measurements. */
interface Reading {
  cost: number;
  value: number;
  variance: number;
}

/** Standard errors from the level at which a reading's side is taken as known. */
export const SURE = 4;
/** The standard error in log odds at which a search finds its wings. */
export const COARSE_ERROR = 0.08;
/** The first step from the guess, and how the steps grow. */
export const FIRST_STEP = 0.03;
export const STEP_GROWTH = 3;
/** The two readings that give the slope lie at most this far from the level. */
const WING_REACH = 0.9;
const SLOPE_ERROR = 0.08;
/** How far the slope at the root may be from that between the wings. */
const CURVATURE = 0.15;
/** Costs beyond (0, 1) are valid games; they give the slope when the threshold is close to an end. */
const OVERHANG = 0.5;

export function logOdds(share: number): number {
  return log(share / (1 - share));
}

export function readingOf(cost: number, { mean, standardError }: Pick<Measurement, 'mean' | 'standardError'>): Reading {
  const share = Math.min(1 - 1e-9, Math.max(1e-9, mean));
  return { cost, value: logOdds(share), variance: square(standardError / (share * (1 - share))) };
}

function pooled(a: Reading, b: Reading): Reading {
  const share = a.variance / (a.variance + b.variance);
  return { cost: a.cost, value: a.value + share * (b.value - a.value), variance: share * b.variance };
}

class Stop extends Error {
  constructor(readonly flags: Flag[]) {
    super('The search cannot go on.');
  }
}

export class RootSearch {
  private level: Reading = { cost: NaN, value: 0, variance: 0 };
  private band?: Finding['band'];
  /** The nearest costs known to lie below and above the threshold. */
  private left?: Reading;
  private right?: Reading;
  private best?: Pick<Finding, 'estimate' | 'low' | 'high'>;
  private readonly flags = new Set<Flag>();

  constructor(
    private readonly guess: number,
    private readonly width: number,
    private readonly calibrated: boolean,
  ) {}

  *run(): Search<Finding> {
    try {
      const outcome = yield* this.enclose();
      if (outcome !== 'found') return this.finding(outcome);
      if (!(yield* this.narrow())) yield* this.refine();
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      for (const flag of error.flags) this.flags.add(flag);
      if (!this.left || !this.right) return this.finding('unresolved');
    }
    return this.finding(this.verdict());
  }

  /** Once there are two wings. */
  private verdict(): Finding['outcome'] {
    const { low, high } = this.best ?? this.bracket();
    return high! < 0 ? 'below' : low! > 1 ? 'above' : 'found';
  }

  private finding(outcome: Finding['outcome']): Finding {
    const numbers = outcome === 'found' ? (this.best ?? this.bracket()) : { estimate: null, low: null, high: null };
    return { outcome, ...numbers, ...(this.band && { band: this.band }), flags: [...this.flags] };
  }

  /** What is known without a slope. */
  private bracket(): { estimate: number; low: number; high: number } {
    const { left, right } = this;
    const low = left?.cost ?? Math.min(0, right?.cost ?? 0);
    const high = right?.cost ?? Math.max(1, low);
    const part = left && right ? (left.value - this.level.value) / (left.value - right.value) : 0.5;
    return { estimate: low + Math.min(1, Math.max(0, part)) * (high - low), low, high };
  }

  private *ask(request: Request): Search<Measurement> {
    const { low, high } = this.best ?? this.bracket();
    const measurement = yield { ...request, width: high! - low! };
    if (measurement.flags.some((flag) => flag !== 'rare-events')) throw new Stop(measurement.flags);
    for (const flag of measurement.flags) this.flags.add(flag);
    return measurement;
  }

  private *read(cost: number, error: number): Search<Reading> {
    return readingOf(cost, yield* this.ask({ cost, error }));
  }

  private *sharpenLevel(error: number): Search<void> {
    const reading = readingOf(NaN, yield* this.ask({ cost: 'band', error }));
    this.level = this.band ? pooled(this.level, reading) : reading;
    const mean = this.levelShare();
    this.band = { mean, standardError: Math.sqrt(this.level.variance) * mean * (1 - mean) };
  }

  private levelShare(): number {
    return 1 / (1 + exp(-this.level.value));
  }

  /** Measures a cost and, if its side is clear, makes it that side's wing. Returns 1 for left, −1 for right, or 0. */
  private *probe(cost: number, error: number): Search<number> {
    const level = this.levelShare();
    const measurement = yield* this.ask({ cost, error, level });
    const gap =
      (measurement.mean - level) / Math.sqrt(square(measurement.standardError) + square(this.band?.standardError ?? 0));
    const side = Math.abs(gap) > SURE ? Math.sign(gap) : 0;
    if (side > 0) this.left = readingOf(cost, measurement);
    if (side < 0) this.right = readingOf(cost, measurement);
    return side;
  }

  /** Steps outwards from the guess until there is a wing on each side. */
  private *enclose(): Search<Finding['outcome']> {
    for (let error = COARSE_ERROR; error > 1e-4; error /= 4) {
      if (this.calibrated) yield* this.sharpenLevel(error / 3);
      for (const direction of [-1, 1]) {
        const wing = (): Reading | undefined => (direction < 0 ? this.left : this.right);
        const end = direction < 0 ? 0 : 1;
        let cost = (direction < 0 ? this.right : this.left)?.cost ?? this.guess;
        cost = direction < 0 ? Math.min(cost, this.guess) : Math.max(cost, this.guess);
        for (let step = FIRST_STEP; !wing() && direction * (cost - end) < OVERHANG; step *= STEP_GROWTH) {
          const next = cost + direction * step;
          cost = (cost - end) * (next - end) < 0 ? end : next;
          const side = yield* this.probe(cost, error);
          if (side === direction && direction * (cost - end) >= 0) return direction < 0 ? 'below' : 'above';
        }
      }
      if (this.left && this.right) return 'found';
    }
    return 'flat';
  }

  /** Bisects until both wings are where the curve is nearly straight. True if the wings alone are close enough. */
  private *narrow(): Search<boolean> {
    let unclear: number | undefined;
    for (let probes = 0; probes < 40; probes++) {
      const [left, right] = [this.left!, this.right!];
      const far = [left, right].find((wing) => Math.abs(wing.value - this.level.value) > WING_REACH);
      if (!far) return false;
      if (right.cost - left.cost <= this.width) return true;
      if (unclear !== undefined && (unclear <= left.cost || unclear >= right.cost)) unclear = undefined;
      const anchor = unclear ?? (far === left ? right : left).cost;
      const cost = (anchor + far.cost) / 2;
      const side = yield* this.probe(cost, COARSE_ERROR / (1 + probes / 8));
      if (side === 0) unclear = cost;
    }
    return false;
  }

  /** Measures at the estimate again and again, moving it by Newton's rule with the slope between the wings. */
  private *refine(): Search<void> {
    let [left, right] = [this.left!, this.right!];
    const drop = (): number => left.value - right.value;
    const slopeError = (): number => Math.sqrt(left.variance + right.variance) / Math.abs(drop());
    while (slopeError() > SLOPE_ERROR) {
      if (left.variance > right.variance) left = pooled(left, yield* this.read(left.cost, Math.sqrt(left.variance)));
      else right = pooled(right, yield* this.read(right.cost, Math.sqrt(right.variance)));
    }
    const slope = drop() / (right.cost - left.cost);
    const stretch = 1 / Math.sqrt(1 - square(Z95 * slopeError()));
    const readings: Reading[] = [];
    let root = left.cost + (left.value - this.level.value) / slope;
    let variance = square(Math.min(COARSE_ERROR, drop() / 8));
    for (;;) {
      // Each measurement adds about half to what is known. The width decides only when to stop.
      if (readings.length > 0 && this.level.variance > variance)
        yield* this.sharpenLevel(Math.sqrt(2 * this.level.variance));
      else readings.push(yield* this.read(root, Math.sqrt(readings.length > 0 ? 2 * variance : variance)));
      for (let pass = 0; pass < 3; pass++) {
        const level = this.level.value;
        const weights = readings.map(
          (reading) => 1 / (reading.variance + square(CURVATURE * slope * (reading.cost - root))),
        );
        variance = 1 / sum(weights);
        root =
          variance * sum(readings.map(({ cost, value }, index) => weights[index] * (cost + (value - level) / slope)));
      }
      const half = (stretch * Z95 * Math.sqrt(variance + this.level.variance)) / slope;
      const [low, high] = [root - half, root + half];
      this.best = { estimate: root, low, high };
      // Until a reading lies close to the root, the interval is an allowance for curvature more than a sampling error.
      const isCentred = readings.some(
        (reading) => square(CURVATURE * slope * (reading.cost - root)) < (reading.variance + this.level.variance) / 4,
      );
      if ((isCentred && high - low <= this.width) || high < 0 || low > 1) return;
    }
  }
}
