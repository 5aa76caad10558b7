import type { FixationSide } from '../experiment/result';
import type { ThresholdQuestion } from '../experiment/schema';
import { square } from '../math/portable';
import { sum } from '../math/statistics';
import type { Model } from '../model/model';
import { strategyCount } from '../model/strategies';
import { isNeutral } from '../rules';
import { mapJob, type Checkpoint, type Job } from '../tasks/job';
import { FixationAttempts } from './fixation';
import { LongRuns } from './long-runs';
import { RangeSearch } from './range-search';
import { logOdds, RootSearch, type Finding, type Request } from './root-search';
import type { Measurement } from './stopping';

export interface ThresholdProblem {
  question: ThresholdQuestion;
  modelAt(cost: number | 'band'): Model;
  /** Where to look first. It affects the time taken, not what is estimated. */
  guess: number;
  /** For a search of a range, whose `modelAt` takes positions from 0 to 1: those to scan, and the width in that unit. */
  range?: { scan: number[]; width: number; isStepped: boolean };
  maxTrials: number;
}

export interface ThresholdOutcome extends Finding {
  trials: number;
  limited: boolean;
  controlled: boolean;
  continuation?: Checkpoint;
}

type Share = Pick<Measurement, 'mean' | 'standardError'>;

/** A checkpoint holds answers without their requests, so a range search that asked for others must start again. */
const RANGE_EDITION = 2;
/** What is left of a measurement that cannot be trusted. */
const UNKNOWN = { mean: 0.5, standardError: 0.5 };

/** ρ_C/(ρ_C + ρ_D): the abundance in the limit of rare mutation, which is ½ where the two are equal. */
export function fixationShare(cooperator: FixationSide, defector: FixationSide): Share {
  const total = cooperator.probability + defector.probability;
  if (total === 0) return UNKNOWN;
  const mean = cooperator.probability / total;
  const variance = square((1 - mean) * cooperator.standardError) + square(mean * defector.standardError);
  return { mean, standardError: Math.sqrt(variance) / total };
}

function errorFor({ error, level }: Request, mean: number): number {
  return error * Math.max(mean * (1 - mean), level === undefined ? 0 : level * (1 - level));
}

function isFarFromLevel({ level }: Request, mean: number, standardError: number): boolean {
  return (
    level !== undefined && Math.abs(mean - level) > 8 * standardError && Math.abs(logOdds(mean) - logOdds(level)) > 1.5
  );
}

/** A share among more than two strategies, with its odds scaled so that the neutral share becomes ½. */
export function againstNeutral<Given extends Share>(measurement: Given, strategies: number): Given {
  if (strategies === 2) return measurement;
  const [others, { mean, standardError }] = [strategies - 1, measurement];
  const total = 1 + (others - 1) * mean;
  return { ...measurement, mean: (others * mean) / total, standardError: (others * standardError) / square(total) };
}

/** Runs the measurements that a `RootSearch` asks for. */
export class ThresholdSearch implements Job<ThresholdOutcome> {
  private readonly search: ReturnType<RootSearch['run']>;
  private step: IteratorResult<Request, Finding>;
  private readonly answers: Measurement[] = [];
  private current?: Job<Measurement>;

  constructor(
    private readonly problem: ThresholdProblem,
    private readonly seedName: string,
    checkpoint?: Checkpoint,
  ) {
    const { question, guess, range } = problem;
    const search = range
      ? new RangeSearch(range.scan, range.width, range.isStepped)
      : new RootSearch(guess, question.width, question.definition === 'calibrated');
    this.search = search.run();
    this.step = isNeutral(problem.modelAt(guess))
      ? { done: true, value: { outcome: 'flat', estimate: null, low: null, high: null, flags: [] } }
      : this.search.next();
    const [answers, current, edition] = JSON.parse(checkpoint ?? '[[]]') as [Measurement[], Checkpoint | null, number?];
    if (range && edition !== RANGE_EDITION) return;
    for (const answer of answers) if (!this.step.done) this.answer(answer);
    if (current && !this.step.done) this.current = this.measure(this.step.value, current);
  }

  advance(): ThresholdOutcome | undefined {
    if (this.step.done) {
      const limited = this.answers.some((answer) => answer.limited);
      return {
        ...this.step.value,
        trials: this.trials(),
        limited,
        controlled: this.answers.some((answer) => answer.controlled),
        continuation: limited ? undefined : this.checkpoint(),
      };
    }
    this.current ??= this.measure(this.step.value);
    const measurement = this.current.advance();
    if (measurement) this.answer(measurement);
    return undefined;
  }

  checkpoint(): Checkpoint {
    return JSON.stringify([this.answers, this.current?.checkpoint(), ...(this.problem.range ? [RANGE_EDITION] : [])]);
  }

  progress(): number {
    if (this.step.done) return 1;
    const { question, range } = this.problem;
    const locating = Math.min(1, (this.answers.length + (this.current?.progress() ?? 0)) / (range ? 14 : 8));
    return Math.min(0.99, 0.2 * locating + 0.8 * square((range ?? question).width / (this.step.value.width ?? 1)));
  }

  private trials(): number {
    return sum(this.answers.map((answer) => answer.trials));
  }

  private answer({ mean, standardError, trials, flags, limited, controlled }: Measurement): void {
    const answer = { mean, standardError, trials, flags, limited, controlled };
    this.answers.push(answer);
    this.current = undefined;
    this.step = this.search.next(answer);
  }

  private measure(request: Request, checkpoint?: Checkpoint): Job<Measurement> {
    const model = this.problem.modelAt(request.cost);
    const seedName = `${this.seedName} measurement ${this.answers.length}`;
    const allowed = (request.effort ?? 1) * this.problem.maxTrials;
    const maxTrials = Math.max(1e4, Math.min(this.problem.maxTrials - this.trials(), allowed));
    if (this.problem.question.definition !== 'fixation') {
      const strategies = strategyCount(model);
      const asked = strategies > 2 && request.level ? { ...request, level: 1 / strategies } : request;
      const goal = {
        error: (mean: number) => errorFor(asked, mean),
        isDecided: (mean: number, error: number) => isFarFromLevel(asked, mean, error),
        maxTrials,
      };
      const runs = new LongRuns(model, seedName, goal, checkpoint);
      // Late in a search, runs are cut short because the effort is spent, not because mutation is too rare.
      const isSpent = maxTrials < allowed && (this.problem.range || this.answers.every(({ limited }) => !limited));
      return mapJob(runs, (outcome) =>
        isSpent && outcome.flags.includes('short-burn-in')
          ? { ...outcome, ...UNKNOWN, flags: ['effort-limit'] }
          : againstNeutral(outcome, strategies),
      );
    }
    const shortfall = (cooperator: FixationSide, defector: FixationSide): number => {
      const { mean, standardError } = fixationShare(cooperator, defector);
      return isFarFromLevel(request, mean, standardError) ? 0 : standardError / errorFor(request, mean);
    };
    return mapJob(new FixationAttempts(model, seedName, { shortfall, maxTrials }, checkpoint), (outcome) => ({
      ...outcome,
      ...fixationShare(outcome.cooperator, outcome.defector),
      controlled: [outcome.cooperator, outcome.defector].some(({ estimator }) => estimator === 'drift'),
    }));
  }
}
