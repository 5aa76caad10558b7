import { square } from '../math/portable';
import { seedWords } from '../math/random';
import type { Model } from '../model/model';
import { codeOf } from '../model/strategies';
import { Simulation } from '../simulators/simulation';
import type { Checkpoint, Job } from '../tasks/job';
import { chainState, loadChain, saveChain, type ChainState } from './chain-state';
import { Observer, type Watch } from './observer';
import { MOST_PROBED_SITES, Prober, PROBING_PART, withVisit, type Landmarks, type Probing } from './probes';
import { estimateRound, isRare, type Batch, type RoundEstimate } from './round';
import { emptyEstimate, standardErrorOf, unseenError, withRound, type RunningEstimate } from './running-estimate';
import {
  BATCHES_A_CHAIN,
  firstLayout,
  firstRoundTrials,
  nextLayout,
  OVERSHOOT,
  roundTrials,
  scheduleFor,
  sliceTrials,
  type Layout,
  type Schedule,
} from './schedule';
import { beginSettling, lifetimeBehindBarrier, settle, settledRelaxation, type Settling } from './settling';
import { measurementIfOver, type Goal, type Measurement } from './stopping';

export interface LongRunOutcome extends Measurement {
  batches: number;
  controlled: boolean;
  /** Absent where the rounds were not probed. */
  unseenError?: number;
  /** Absent where a longer run would have been laid out differently from the start. */
  continuation?: Checkpoint;
}

interface Round extends Watch {
  batches: Batch[];
  sums: number[];
  observed: number;
  landmarks?: Landmarks;
  /** Once the batches are complete. */
  estimates?: RoundEstimate[];
  probing?: Probing;
}

/** Stored in projects. A checkpoint of engine version 1 has none of the optional fields, and one `pool`. */
interface State {
  /** A run that a lower effort limit cut short cannot be continued as a full one. */
  burnIn: number;
  chains: ChainState[];
  /** For each share that is followed. They all have the same rounds. */
  pools: RunningEstimate[];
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

/** A probe is looked at this often in a first batch: four times in a relaxation time. */
const SEGMENTS_A_BATCH = 16;

function savedState(checkpoint: Checkpoint): State {
  const { pool, ...state } = JSON.parse(checkpoint) as State & { pool?: RunningEstimate };
  return pool ? { ...state, pools: [pool] } : state;
}

/** Two chains for each strategy, which start with it everywhere. */
function firstChains({ size, strategyCount }: Simulation, seedName: string, count: number): ChainState[] {
  const streams = seedWords(seedName);
  return Array.from({ length: count }, (_, chain) => {
    const stream = streams.at(chain) ?? seedWords(`${seedName} chain ${chain}`)[0];
    return chainState(stream, new Uint8Array(size).fill(codeOf(chain % strategyCount)), strategyCount);
  });
}

/** Shares from long chains, run in rounds of growing length until every error bar is small enough. */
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
    const saved = checkpoint ? savedState(checkpoint) : undefined;
    this.state =
      saved?.burnIn === schedule.burnIn
        ? saved
        : {
            burnIn: schedule.burnIn,
            chains: firstChains(this.simulation, seedName, schedule.chains),
            pools: Array.from({ length: this.observer.followed }, emptyEstimate),
            trials: 0,
            batchLength: 0,
            ...((schedule.measuresRelaxation || goal.looksEarly) && { settling: beginSettling() }),
          };
  }

  advance(): LongRunOutcome | undefined {
    const { state } = this;
    if (state.settling) this.settle(state.settling);
    else if (state.round?.estimates) this.probe(state.round, state.round.estimates);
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
    const { pools, trials, round, settling, relaxation } = this.state;
    const [{ rounds, weight }] = pools;
    const first = firstRoundTrials(this.schedule, settling?.relaxation ?? relaxation);
    const planned = rounds === 0 ? first : weight + (round ? this.roundTrials() : 0);
    const shortfall = (pool: RunningEstimate): number => standardErrorOf(pool) / this.goal.error(pool.mean);
    const needed = rounds > 0 ? OVERSHOOT * weight * square(Math.max(...pools.map(shortfall))) : 0;
    return Math.min(0.99, trials / Math.min(this.goal.maxTrials, Math.max(planned, needed)));
  }

  /** For forecasts: the largest variance of a mean times the trials averaged, and the relaxation time if it was measured. */
  learnt(): { rounds: number; varianceByTrial: number; relaxation?: number } {
    const { pools, relaxation } = this.state;
    const varianceByTrial = Math.max(...pools.map(({ variance, weight }) => variance * weight));
    return { rounds: pools[0].rounds, varianceByTrial, relaxation };
  }

  private isProbed(): boolean {
    return this.simulation.size <= MOST_PROBED_SITES && !this.schedule.cutShort;
  }

  private layout(): Layout {
    const { batchLength, interval = this.schedule.interval } = this.state;
    return { batchLength, interval };
  }

  private roundTrials(layout = this.layout()): number {
    return roundTrials(this.schedule, layout);
  }

  /** Batches shorter than the neutral schedule's rest on the measured relaxation time. */
  private relaxationsABatch(): number | undefined {
    const { schedule, state } = this;
    const trials = this.roundTrials();
    const isShort = state.relaxation !== undefined && trials < this.roundTrials(firstLayout(schedule));
    return isShort ? trials / (schedule.chains * BATCHES_A_CHAIN) / state.relaxation! : undefined;
  }

  private comingLayout(): Layout {
    const { pools, relaxation } = this.state;
    const [pool] = pools;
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
    const [pool] = state.pools;
    const controls = pool.rounds > 0 && isRare(pool.mean) ? 0 : this.observer.controlCount;
    const sums = new Array<number>(state.pools.length + controls).fill(0);
    return (state.round = { batches: [], sums, observed: 0, untilObservation: this.firstWait() });
  }

  private firstWait(): number {
    const { pools, relaxation } = this.state;
    return this.layout().interval + (pools[0].rounds === 0 && relaxation === undefined ? this.schedule.burnIn : 0);
  }

  private sample(round: Round): void {
    const { simulation, observer, state } = this;
    const { batchLength, interval } = this.layout();
    const isProbed = this.isProbed();
    const chain = Math.floor(round.batches.length / BATCHES_A_CHAIN);
    loadChain(simulation, state.chains[chain]);
    for (let budget = this.slice; budget > 0;) {
      const trials = observer.approach(round, interval, budget);
      budget -= trials;
      state.trials += trials;
      if (round.untilObservation > 0) continue;
      const shares = observer.addTo(round.sums, round, interval);
      if (isProbed) round.landmarks = withVisit(round.landmarks, simulation, shares);
      if (++round.observed < batchLength) continue;
      round.batches.push(round.sums.map((total) => total / batchLength));
      round.sums.fill(0);
      round.observed = 0;
      if (round.batches.length % BATCHES_A_CHAIN > 0) continue;
      round.untilObservation = this.firstWait();
      break;
    }
    state.chains[chain] = saveChain(simulation);
    if (round.batches.length < state.chains.length * BATCHES_A_CHAIN) return;
    const estimates = estimateRound(round.batches, state.pools.length, this.relaxationsABatch());
    if (round.landmarks && estimates[0].mixed) Object.assign(round, { estimates, batches: [] });
    else this.endRound(estimates);
  }

  private probe(round: Round, estimates: RoundEstimate[]): void {
    const { schedule, state } = this;
    const layout = this.layout();
    const prober = new Prober(this.simulation, this.observer, {
      name: `${this.seedName} probes ${state.trials}`,
      estimates,
      layout,
      landmarks: round.landmarks!,
      segment: Math.ceil(Math.min(layout.batchLength, schedule.firstBatch / SEGMENTS_A_BATCH)),
    });
    const probing = (round.probing ??= prober.begin());
    state.trials += prober.advance(probing, this.slice);
    if (prober.isOver(probing)) this.endRound(estimates, probing);
  }

  private endRound(estimates: RoundEstimate[], probing?: Probing): void {
    const { state } = this;
    // Until a short round has mixed, the measured relaxation time was too short, and the rounds so far were burn-in.
    const wasBurnIn = state.relaxation !== undefined && state.pools[0].rounds === 1 && !state.pools[0].mixed;
    if (wasBurnIn) state.relaxation! *= 2;
    // A return is one more event that the run may not have seen; in a population too large to probe it is out of reach.
    const lifetime = this.isProbed() ? lifetimeBehindBarrier(state.relaxation, this.schedule) : 0;
    state.pools = state.pools.map((pool, share) =>
      withRound(wasBurnIn ? { ...emptyEstimate(), mixed: false } : pool, estimates[share], this.roundTrials(), {
        impact: Math.max(probing?.impacts[share] ?? 0, lifetime * Math.sqrt(estimates[share].fit?.varianceLeft ?? 1)),
        trapped: probing?.trapped ?? false,
      }),
    );
    delete state.round;
  }

  private outcome(): LongRunOutcome | undefined {
    const { pools, trials, chains } = this.state;
    const [pool] = pools;
    if (pool.rounds === 0) return undefined;
    const nextRound = (1 + PROBING_PART) * this.roundTrials(this.comingLayout());
    const measurement = measurementIfOver(pools, this.goal, this.schedule, { trials, nextRound });
    return (
      measurement && {
        ...measurement,
        batches: pool.rounds * chains.length * BATCHES_A_CHAIN,
        controlled: pool.controlled,
        ...(this.isProbed() && pool.mixed && { unseenError: unseenError(pool) }),
        continuation: this.schedule.cutShort ? undefined : this.checkpoint(),
      }
    );
  }
}
