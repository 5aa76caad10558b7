import { square } from '../math/portable';
import type { Observed } from './local-root';
import { readingOf, SURE } from './root-search';
import type { Measurement } from './stopping';

/** Where all strategies earn alike, control variates leave no error but this. */
const ROUNDING = 1e-12;

type Share = Pick<Measurement, 'mean' | 'standardError' | 'trials'>;

function pooled(a: Share, b: Share): Share {
  const part = square(a.standardError) / (square(a.standardError) + square(b.standardError));
  const mean = a.mean + part * (b.mean - a.mean);
  return { mean, standardError: Math.sqrt(part) * b.standardError, trials: a.trials + b.trials };
}

/** All that a search of a range has measured, pooled by position. */
export class RangeReadings {
  private readonly shares = new Map<number, Share & { sure: number }>();
  /** In log odds, by rising position: all of them, and those whose side of ½ is known. */
  all: Observed[] = [];
  sided: Observed[] = [];

  /** `sure` is the standard errors from ½ at which its side counts as known. */
  add(position: number, { mean, standardError, trials }: Share, sure = SURE): void {
    const [earlier, latest] = [this.shares.get(position), { mean, standardError: standardError + ROUNDING, trials }];
    this.shares.set(position, { ...(earlier ? pooled(earlier, latest) : latest), sure });
    this.all = Array.from(this.shares, ([at, share]) => ({ at, ...readingOf(at, share) })).sort((a, b) => a.at - b.at);
    this.sided = this.all.filter(({ at }) => this.isSided(at));
  }

  /** `error` is in log odds near ½, and `score` is the standard errors above it. */
  at(position: number): { error: number; score: number; trials: number } {
    const { mean = 0.5, standardError = Infinity, trials = 0 } = this.shares.get(position) ?? {};
    return { error: 4 * standardError, score: (mean - 0.5) / standardError, trials };
  }

  isSided(position: number): boolean {
    return Math.abs(this.at(position).score) > (this.shares.get(position)?.sure ?? SURE);
  }

  /** The readings of known side that lie next to the first crossing. */
  wings(): [Observed, Observed] | undefined {
    const first = this.sided.findIndex(({ value }) => value * this.sided[0].value < 0);
    return first > 0 ? [this.sided[first - 1], this.sided[first]] : undefined;
  }
}
