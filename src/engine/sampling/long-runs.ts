import type { Flag } from '../experiment/result';
import { Simulation } from '../simulators/simulation';
import { square } from '../math/portable';
import { seedWords } from '../math/random';
import type { Model } from '../model/model';
import type { Checkpoint, Job } from '../tasks/job';
import { chainState, loadChain, saveChain, type ChainState } from './chain-state';
import { emptyPool, freedomOf, standardErrorOf, withRound, type Pool } from './pool';
import { estimateRound, isRare } from './round';
import { BATCHES, BATCHES_A_CHAIN, CHAINS, scheduleFor, sliceTrials, type Schedule } from './schedule';

export interface Goal {
  /** The standard error wanted at this abundance. */
  error(mean: number): number;
  maxTrials: number;
  /** For a caller that only needs to know which side of a level the abundance is on. */
  isDecided?(mean: number, standardError: number): boolean;
}

export interface Measurement {
  mean: number;
  standardError: number;
  trials: number;
  flags: Flag[];
  /** It stopped for want of effort, not because it was done. */
  limited: boolean;
}

export interface LongRunOutcome extends Measurement {
  batches: number;
  controlled: boolean;
  /** Absent where a longer run would have been laid out differently from the start. */
  continuation?: Checkpoint;
}

interface State {
  /** A run that a lower effort limit cut short cannot be continued as a full one. */
  burnIn: number;
  chains: ChainState[];
  pool: Pool;
  trials: number;
  /** The greatest share that the rarer kind was seen to have. */
  peak: number;
  /** Observations in each batch of the latest round. */
  batchLength: number;
  /** Absent between rounds. */
  round?: { batches: number[][]; sums: number[]; observed: number; untilObservation: number };
}

const LEAST_FREEDOM = 20;
const LEAST_FREEDOM_UNFLAGGED = 6;
const FEWEST_FREEDOM = 2;
const WITHIN_REACH = 0.25;
const TAKEOVERS_AN_ERROR = 16;
const LEAST_TRIALS_WHEN_RARE = 2e7;
/** The part of the effort limit spent waiting for chains to agree, or for rare events to add up; less if trials are slow. */
const PATIENCE = 1e-3;

/** Abundance from four long chains, run in rounds of growing length until the error bar is small enough. */
export class LongRuns implements Job<LongRunOutcome> {
  private readonly simulation: Simulation;
  private readonly schedule: Schedule;
  private readonly state: State;
  /** The controls of all defectors and all cooperators, where a population can spend most of its time. */
  private readonly uniformControls: Float64Array[];

  constructor(
    private readonly model: Model,
    seedName: string,
    private readonly goal: Goal,
    checkpoint?: Checkpoint,
  ) {
    const simulation = (this.simulation = new Simulation(model, seedName));
    this.schedule = scheduleFor(model, goal.maxTrials);
    const uniform = (kind: number): Uint8Array => new Uint8Array(simulation.size).fill(kind);
    this.uniformControls = [0, 1].map((kind) => {
      simulation.setSites(uniform(kind));
      return this.schedule.useControls ? simulation.controls().slice() : new Float64Array();
    });
    const saved = checkpoint ? (JSON.parse(checkpoint) as State) : undefined;
    this.state =
      saved?.burnIn === this.schedule.burnIn
        ? saved
        : {
            burnIn: this.schedule.burnIn,
            chains: Array.from(seedWords(seedName), (stream, chain) => chainState(stream, uniform(1 - (chain % 2)))),
            pool: emptyPool(),
            trials: 0,
            peak: 0,
            batchLength: 0,
          };
  }

  advance(): LongRunOutcome | undefined {
    const { state, schedule } = this;
    if (!state.round) {
      const outcome = state.pool.rounds > 0 ? this.outcome() : undefined;
      if (outcome) {
        this.simulation.release();
        return outcome;
      }
      state.batchLength = this.nextBatchLength();
      state.round = { batches: [], sums: this.emptySums(), observed: 0, untilObservation: this.firstWait() };
    }
    this.runSlice(state.round);
    if (state.round.batches.length === BATCHES) {
      const weight = BATCHES * state.batchLength * schedule.interval;
      state.pool = withRound(state.pool, estimateRound(state.round.batches, BATCHES_A_CHAIN), weight);
      delete state.round;
    }
    return undefined;
  }

  checkpoint(): Checkpoint {
    return JSON.stringify(this.state);
  }

  progress(): number {
    const { pool, trials, round, batchLength } = this.state;
    const planned =
      pool.weight + (round ? BATCHES * batchLength * this.schedule.interval : 0) + CHAINS * this.schedule.burnIn;
    const needed = pool.rounds > 0 ? 1.2 * pool.weight * square(standardErrorOf(pool) / this.goal.error(pool.mean)) : 0;
    return Math.min(0.99, trials / Math.min(this.goal.maxTrials, Math.max(planned, needed)));
  }

  private emptySums(): number[] {
    const { pool } = this.state;
    const controls = pool.rounds > 0 && isRare(pool.mean) ? 0 : this.uniformControls[0].length;
    return new Array<number>(1 + controls).fill(0);
  }

  private firstWait(): number {
    return this.schedule.interval + (this.state.pool.rounds === 0 ? this.schedule.burnIn : 0);
  }

  /** It does not depend on the goal, so a run to a tighter goal passes through the same rounds. */
  private nextBatchLength(): number {
    const { pool, batchLength } = this.state;
    const grown = pool.mixed ? Math.ceil((0.4 * pool.weight) / (BATCHES * this.schedule.interval)) : 2 * batchLength;
    return Math.max(this.schedule.firstBatch, batchLength, grown);
  }

  private runSlice(round: NonNullable<State['round']>): void {
    const { simulation, schedule, state } = this;
    const chain = Math.floor(round.batches.length / BATCHES_A_CHAIN);
    loadChain(simulation, state.chains[chain]);
    for (let budget = sliceTrials(simulation.size, schedule.cyclesPerTrial); budget > 0;) {
      const trials = simulation.run(Math.min(budget, round.untilObservation));
      budget -= trials;
      state.trials += trials;
      if ((round.untilObservation -= trials) > 0) continue;
      this.observe(round.sums);
      round.untilObservation = schedule.interval;
      if (++round.observed < state.batchLength) continue;
      round.batches.push(round.sums.map((total) => total / state.batchLength));
      round.sums.fill(0);
      round.observed = 0;
      if (round.batches.length % BATCHES_A_CHAIN > 0) continue;
      round.untilObservation = this.firstWait();
      break;
    }
    state.chains[chain] = saveChain(simulation);
  }

  private observe(sums: number[]): void {
    const { simulation } = this;
    const abundance = simulation.cooperators() / simulation.size;
    sums[0] += abundance;
    this.state.peak = Math.max(this.state.peak, Math.min(abundance, 1 - abundance));
    if (sums.length === 1) return;
    const controls = abundance === 0 || abundance === 1 ? this.uniformControls[abundance] : simulation.controls();
    for (let index = 0; index < controls.length; index++) sums[index + 1] += controls[index];
  }

  /**
   * The error that can be claimed whatever the doubts about its estimate. A variance with few degrees of freedom is
   * taken to have the fewest. Bursts of a rare kind can dominate the mean, and a run that meets few of them underrates
   * both mean and error: so if the rare kind ever came within reach of taking over, one takeover, which lasts at least
   * the 1/μ trials to the next mutation, must be small beside the error bar.
   */
  private cautiousError(): number {
    const { pool, trials, peak } = this.state;
    const isSettled = freedomOf(pool) >= (pool.controlled ? LEAST_FREEDOM / 2 : LEAST_FREEDOM);
    const takeover = isRare(pool.mean) && peak >= WITHIN_REACH ? 1 / (this.model.mu * trials) : 0;
    return Math.max(standardErrorOf(pool, isSettled ? undefined : FEWEST_FREEDOM), TAKEOVERS_AN_ERROR * takeover);
  }

  /** The outcome, if it is time to stop. */
  private outcome(): LongRunOutcome | undefined {
    const { goal, schedule } = this;
    const { pool, trials } = this.state;
    const mean = Math.min(1, Math.max(0, pool.mean));
    const estimated = standardErrorOf(pool);
    const decided = goal.isDecided?.(mean, estimated) ?? false;
    const standardError = decided || !pool.mixed ? estimated : this.cautiousError();
    const precise = decided || standardError <= goal.error(mean);
    const isThin = freedomOf(pool) < LEAST_FREEDOM_UNFLAGGED || (isRare(mean) && trials < LEAST_TRIALS_WHEN_RARE);
    const trusted = decided || (standardError === estimated && !isThin);
    const patience = PATIENCE * goal.maxTrials * Math.min(1, 100 / schedule.cyclesPerTrial);
    const waited = trials >= Math.max(patience, LEAST_TRIALS_WHEN_RARE);
    const exhausted = trials + BATCHES * this.nextBatchLength() * schedule.interval > goal.maxTrials;
    const done = pool.mixed && precise && trusted;
    if (!done && !exhausted && !(waited && (precise || !pool.mixed))) return undefined;

    const flags: Flag[] = [];
    if (schedule.cutShort) flags.push('short-burn-in');
    if (!pool.mixed) flags.push('chains-disagree');
    else if (!decided && isThin) flags.push('rare-events');
    if (exhausted && !precise) flags.push('effort-limit');
    return {
      mean,
      standardError,
      trials,
      flags,
      limited: flags.length > 0,
      batches: pool.rounds * BATCHES,
      controlled: pool.controlled,
      continuation: schedule.cutShort ? undefined : this.checkpoint(),
    };
  }
}
