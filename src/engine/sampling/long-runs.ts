import { square } from '../math/portable';
import { seedWords } from '../math/random';
import type { Model } from '../model/model';
import { Simulation } from '../simulators/simulation';
import type { Checkpoint, Job } from '../tasks/job';
import { chainState, loadChain, saveChain, type ChainState } from './chain-state';
import { Observer } from './observer';
import { MOST_PROBED_SITES, Prober, PROBING_PART, withVisit, type Landmarks, type Probing } from './probes';
import { estimateRound, isRare, type Batch, type RoundEstimate } from './round';
import { emptyEstimate, standardErrorOf, unseenError, withRound, type RunningEstimate } from './running-estimate';
import {
  BATCHES,
  BATCHES_A_CHAIN,
  firstLayout,
  firstRoundTrials,
  nextLayout,
  roundTrials,
  scheduleFor,
  sliceTrials,
  type Layout,
  type Schedule,
} from './schedule';
import { beginSettling, settle, settledRelaxation, type Settling } from './settling';
import { measurementIfOver, type Goal, type Measurement } from './stopping';

export interface LongRunOutcome extends Measurement {
  batches: number;
  controlled: boolean;
  /** Absent where the rounds were not probed. */
  unseenError?: number;
  /** Absent where a longer run would have been laid out differently from the start. */
  continuation?: Checkpoint;
}

interface Round {
  batches: Batch[];
  sums: number[];
  observed: number;
  untilObservation: number;
  landmarks?: Landmarks;
  /** Once the batches are complete. */
  estimate?: RoundEstimate;
  probing?: Probing;
}

/** Stored in projects. A checkpoint of engine version 1 is one of these without the optional fields. */
interface State {
  /** A run that a lower effort limit cut short cannot be continued as a full one. */
  burnIn: number;
  chains: ChainState[];
  pool: RunningEstimate;
  trials: number;
  /** The latest round's layout. */
  batchLength: number;
  interval?: number;
  /** Only where relaxation is measured: while it is, and from then on. */
  settling?: Settling;
  relaxation?: number;
  /** Absent between rounds. */
  round?: Round;
}

const NOTHING_UNSEEN = { impact: 0, trapped: false };
/** A probe is looked at this often in a first batch: four times in a relaxation time. */
const SEGMENTS_A_BATCH = 16;

/** Abundance from four long chains, run in rounds of growing length until the error bar is small enough. */
export class LongRuns implements Job<LongRunOutcome> {
  private readonly simulation: Simulation;
  private readonly observer: Observer;
  private readonly schedule: Schedule;
  private readonly slice: number;
  private readonly state: State;

  constructor(
    model: Model,
    private readonly seedName: string,
    private readonly goal: Goal,
    checkpoint?: Checkpoint,
  ) {
    const { size } = (this.simulation = new Simulation(model, seedName));
    const schedule = (this.schedule = scheduleFor(model, goal.maxTrials));
    this.observer = new Observer(this.simulation, schedule.useControls);
    this.slice = sliceTrials(size, schedule.cyclesPerTrial);
    const saved = checkpoint ? (JSON.parse(checkpoint) as State) : undefined;
    this.state =
      saved?.burnIn === schedule.burnIn
        ? saved
        : {
            burnIn: schedule.burnIn,
            chains: Array.from(seedWords(seedName), (stream, chain) =>
              chainState(stream, new Uint8Array(size).fill(1 - (chain % 2))),
            ),
            pool: emptyEstimate(),
            trials: 0,
            batchLength: 0,
            ...((schedule.measuresRelaxation || goal.looksEarly) && { settling: beginSettling() }),
          };
  }

  advance(): LongRunOutcome | undefined {
    const { state } = this;
    if (state.settling) this.settle(state.settling);
    else if (state.round?.estimate) this.probe(state.round, state.round.estimate);
    else if (state.round) this.sample(state.round);
    else {
      const outcome = this.outcome();
      if (outcome) this.simulation.release();
      else this.sample(this.beginRound());
      return outcome;
    }
    return undefined;
  }

  checkpoint(): Checkpoint {
    return JSON.stringify(this.state);
  }

  progress(): number {
    const { pool, trials, round, settling, relaxation } = this.state;
    const first = firstRoundTrials(this.schedule, settling?.relaxation ?? relaxation);
    const planned = pool.rounds === 0 ? first : pool.weight + (round ? roundTrials(this.layout()) : 0);
    const needed = pool.rounds > 0 ? 1.2 * pool.weight * square(standardErrorOf(pool) / this.goal.error(pool.mean)) : 0;
    return Math.min(0.99, trials / Math.min(this.goal.maxTrials, Math.max(planned, needed)));
  }

  /** For forecasts: the variance of the mean times the trials averaged, and the relaxation time if it was measured. */
  learnt(): { rounds: number; varianceByTrial: number; relaxation?: number } {
    const { pool, relaxation } = this.state;
    return { rounds: pool.rounds, varianceByTrial: pool.variance * pool.weight, relaxation };
  }

  private isProbed(): boolean {
    return this.simulation.size <= MOST_PROBED_SITES && !this.schedule.cutShort;
  }

  private layout(): Layout {
    const { batchLength, interval = this.schedule.interval } = this.state;
    return { batchLength, interval };
  }

  /** Batches shorter than the neutral schedule's rest on the measured relaxation time. */
  private relaxationsABatch(): number | undefined {
    const { schedule, state } = this;
    const trials = roundTrials(this.layout());
    const isShort = state.relaxation !== undefined && trials < roundTrials(firstLayout(schedule));
    return isShort ? trials / BATCHES / state.relaxation! : undefined;
  }

  private comingLayout(): Layout {
    const { pool, relaxation } = this.state;
    return pool.rounds === 0 ? firstLayout(this.schedule, relaxation) : nextLayout(this.schedule, this.layout(), pool);
  }

  private settle(settling: Settling): void {
    const { simulation, schedule, state } = this;
    state.trials += settle(settling, simulation, state.chains, schedule, this.slice);
    state.relaxation = settledRelaxation(settling, schedule);
    if (state.relaxation !== undefined) delete state.settling;
  }

  private beginRound(): Round {
    const { state } = this;
    Object.assign(state, this.comingLayout());
    const controls = state.pool.rounds > 0 && isRare(state.pool.mean) ? 0 : this.observer.controlCount;
    const sums = new Array<number>(1 + controls).fill(0);
    return (state.round = { batches: [], sums, observed: 0, untilObservation: this.firstWait() });
  }

  private firstWait(): number {
    const { pool, relaxation } = this.state;
    return this.layout().interval + (pool.rounds === 0 && relaxation === undefined ? this.schedule.burnIn : 0);
  }

  private sample(round: Round): void {
    const { simulation, state } = this;
    const { batchLength, interval } = this.layout();
    const isProbed = this.isProbed();
    const chain = Math.floor(round.batches.length / BATCHES_A_CHAIN);
    loadChain(simulation, state.chains[chain]);
    for (let budget = this.slice; budget > 0;) {
      const trials = simulation.run(Math.min(budget, round.untilObservation));
      budget -= trials;
      state.trials += trials;
      if ((round.untilObservation -= trials) > 0) continue;
      const abundance = this.observer.addTo(round.sums);
      if (isProbed) round.landmarks = withVisit(round.landmarks, simulation, abundance);
      round.untilObservation = interval;
      if (++round.observed < batchLength) continue;
      round.batches.push(round.sums.map((total) => total / batchLength));
      round.sums.fill(0);
      round.observed = 0;
      if (round.batches.length % BATCHES_A_CHAIN > 0) continue;
      round.untilObservation = this.firstWait();
      break;
    }
    state.chains[chain] = saveChain(simulation);
    if (round.batches.length < BATCHES) return;
    const estimate = estimateRound(round.batches, this.relaxationsABatch());
    if (round.landmarks && estimate.mixed) Object.assign(round, { estimate, batches: [] });
    else this.endRound(estimate, NOTHING_UNSEEN);
  }

  private probe(round: Round, estimate: RoundEstimate): void {
    const { schedule, state } = this;
    const layout = this.layout();
    const prober = new Prober(this.simulation, this.observer, {
      name: `${this.seedName} probes ${state.trials}`,
      estimate,
      layout,
      landmarks: round.landmarks!,
      segment: Math.ceil(Math.min(layout.batchLength, schedule.firstBatch / SEGMENTS_A_BATCH)),
    });
    const probing = (round.probing ??= prober.begin());
    state.trials += prober.advance(probing, this.slice);
    if (prober.isOver(probing)) this.endRound(estimate, probing);
  }

  private endRound(estimate: RoundEstimate, unseen: typeof NOTHING_UNSEEN): void {
    const { state } = this;
    // Until a short round has mixed, the measured relaxation time was too short, and the rounds so far were burn-in.
    const wasBurnIn = state.relaxation !== undefined && state.pool.rounds === 1 && !state.pool.mixed;
    if (wasBurnIn) {
      state.pool = { ...emptyEstimate(), mixed: false };
      state.relaxation! *= 2;
    }
    state.pool = withRound(state.pool, estimate, roundTrials(this.layout()), unseen);
    delete state.round;
  }

  private outcome(): LongRunOutcome | undefined {
    const { pool, trials } = this.state;
    if (pool.rounds === 0) return undefined;
    const nextRound = (1 + PROBING_PART) * roundTrials(this.comingLayout());
    const measurement = measurementIfOver(pool, this.goal, this.schedule, { trials, nextRound });
    return (
      measurement && {
        ...measurement,
        batches: pool.rounds * BATCHES,
        controlled: pool.controlled,
        ...(this.isProbed() && pool.mixed && { unseenError: unseenError(pool) }),
        continuation: this.schedule.cutShort ? undefined : this.checkpoint(),
      }
    );
  }
}
