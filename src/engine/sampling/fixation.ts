import { InputError } from '../errors';
import type { FixationSide, Flag } from '../experiment/result';
import { loopChoices, observationCycles, shapeOf, STRONG_SPREAD } from '../simulators/choice';
import { Simulation } from '../simulators/simulation';
import { square } from '../math/portable';
import { goldenPlace } from '../math/random';
import { addTo, emptyTally, type Tally } from '../math/statistics';
import type { Model } from '../model/model';
import { graphOf, isConnected } from '../model/weights';
import { ruleOf } from '../rules';
import type { Checkpoint, Job } from '../tasks/job';
import { loadChain, saveChain, type ChainState } from './chain-state';
import { addDrift, fixationSide, noDrifts, type DriftsByFate } from './lineages';
import { sliceTrials } from './schedule';

export interface FixationGoal {
  /** The standard error reached over the one wanted: sampling ends when it is at most 1. */
  shortfall(cooperator: FixationSide, defector: FixationSide): number;
  maxTrials: number;
}

export interface FixationOutcome {
  cooperator: FixationSide;
  defector: FixationSide;
  trials: number;
  flags: Flag[];
  limited: boolean;
  continuation: Checkpoint;
}

/** Stored in projects. A checkpoint of engine version 1 has no `drifts`, and goes on by counting. */
interface State {
  chain: ChainState;
  /** Finished attempts. A defector's and a cooperator's alternate. */
  attempts: number;
  /** The count at which the goal is next looked at. */
  nextLook: number;
  /** The times of those that took over, by the mutant's strategy. */
  times: [Tally, Tally];
  trials: number;
  /** Of the attempt under way. */
  attemptTrials: number;
  /** By the mutant's strategy; and the drift of the attempt under way. */
  drifts?: { finished: [DriftsByFate, DriftsByFate]; current: number };
}

/** Enough for about thirty takeovers without selection. */
export function firstAttempts(size: number): number {
  return Math.max(1000, 30 * size);
}

/**
 * The trials between two samples of a lineage's drift, where it can be taken. Sampling gets about half of the time, and
 * a ninth at strong selection, where the drift gains little on the count.
 */
export function driftInterval(model: Model): number | undefined {
  const cycles = observationCycles(model);
  const work = shapeOf(model).spread > STRONG_SPREAD ? 8 : 1;
  return cycles && Math.ceil((work * cycles) / loopChoices(model)[0].cyclesPerTrial);
}

/** Single mutants of each kind, followed without mutation until they take over, die out or freeze. */
export class FixationAttempts implements Job<FixationOutcome> {
  private readonly simulation: Simulation;
  private readonly slice: number;
  private readonly interval?: number;
  /** Under a rule that compares payoffs, both kinds can stay for ever where they are. */
  private readonly canFreeze: boolean;
  private readonly state: State;

  constructor(
    model: Model,
    seedName: string,
    private readonly goal: FixationGoal,
    checkpoint?: Checkpoint,
  ) {
    if (!isConnected(graphOf(model.population).competition)) {
      throw new InputError('No mutant can take over: competition does not join all sites into one population.');
    }
    this.simulation = new Simulation(model, seedName);
    const { size } = this.simulation;
    this.slice = sliceTrials(size, loopChoices(model)[0].cyclesPerTrial + 10);
    this.interval = driftInterval(model);
    this.canFreeze = !ruleOf(model.rule).usesOmega;
    this.state = checkpoint
      ? (JSON.parse(checkpoint) as State)
      : {
          chain: saveChain(this.simulation),
          attempts: 0,
          nextLook: 2 * firstAttempts(size),
          times: [emptyTally(), emptyTally()],
          trials: 0,
          attemptTrials: 0,
          ...(this.interval && { drifts: { finished: [noDrifts(), noDrifts()], current: 0 } }),
        };
  }

  advance(): FixationOutcome | undefined {
    const { state, goal } = this;
    if (state.attempts === state.nextLook) {
      if (goal.shortfall(...this.sides()) <= 1) return this.outcome([]);
      state.nextLook = 2 * Math.ceil(0.65 * state.attempts);
    }
    // A neutral lineage on a ring needs about N³/6 trials; one that takes far longer is held by coexistence.
    const { size } = this.simulation;
    if (state.attemptTrials > Math.max(goal.maxTrials / 1000, 20 * size * size * size))
      return this.outcome(['no-fixation']);
    if (state.trials >= goal.maxTrials) {
      return this.outcome(state.attemptTrials > state.trials / 10 ? ['no-fixation', 'effort-limit'] : ['effort-limit']);
    }
    this.runSlice();
    return undefined;
  }

  checkpoint(): Checkpoint {
    return JSON.stringify(this.state);
  }

  progress(): number {
    const { attempts, nextLook } = this.state;
    return Math.min(0.99, attempts / Math.max(nextLook, attempts * square(this.goal.shortfall(...this.sides()))));
  }

  /**
   * The trials until the attempt's drift is next sampled. Attempts begin at phases spread evenly over the interval, so
   * that every trial is as likely to be sampled as any other.
   */
  private untilSample(interval: number): number {
    const { attempts, attemptTrials } = this.state;
    const phase = Math.floor(goldenPlace(Math.floor(attempts / 2) + 0.5) * interval);
    return (interval - ((attemptTrials + phase) % interval)) % interval;
  }

  /** Runs the attempt under way up to its next sample, or `most` trials, and returns how many it ran. */
  private follow(mutant: number, most: number): number {
    const { simulation, interval } = this;
    const { drifts, attemptTrials } = this.state;
    if (this.canFreeze) return simulation.run(Math.min(most, simulation.size + Math.ceil(attemptTrials / 2)));
    if (!drifts || !interval) return simulation.run(most);
    const wait = this.untilSample(interval);
    // The first control is the expected change of the cooperators' X in a step.
    if (wait === 0) drifts.current += ((2 * mutant - 1) * simulation.controls()[0] * interval) / simulation.size;
    return simulation.run(Math.min(most, wait || interval));
  }

  private runSlice(): void {
    const { simulation, state } = this;
    const { size } = simulation;
    loadChain(simulation, state.chain);
    for (let budget = this.slice; budget > 0 && state.attempts < state.nextLook;) {
      const mutant = state.attempts % 2;
      if (state.attemptTrials === 0) simulation.placeMutant(mutant);
      const trials = this.follow(mutant, budget);
      budget -= trials + size;
      state.trials += trials;
      state.attemptTrials += trials;
      const cooperators = simulation.cooperators();
      if (cooperators % size === 0 || (this.canFreeze && simulation.isFrozen()))
        this.endAttempt(mutant, cooperators === mutant * size);
    }
    state.chain = saveChain(simulation);
  }

  private endAttempt(mutant: number, tookOver: boolean): void {
    const { state } = this;
    if (tookOver) addTo(state.times[mutant], state.attemptTrials / this.simulation.size);
    if (state.drifts) {
      addDrift(state.drifts.finished[mutant][Number(tookOver)], state.drifts.current);
      state.drifts.current = 0;
    }
    state.attempts++;
    state.attemptTrials = 0;
  }

  private sides(): [FixationSide, FixationSide] {
    const { attempts, times, drifts } = this.state;
    const side = (mutant: number): FixationSide =>
      fixationSide(
        Math.floor((attempts + 1 - mutant) / 2),
        times[mutant],
        this.simulation.size,
        drifts?.finished[mutant],
      );
    return [side(1), side(0)];
  }

  private outcome(flags: Flag[]): FixationOutcome {
    const [cooperator, defector] = this.sides();
    return {
      cooperator,
      defector,
      trials: this.state.trials,
      flags,
      limited: flags.length > 0,
      continuation: this.checkpoint(),
    };
  }
}
