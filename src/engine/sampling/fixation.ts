import { InputError } from '../errors';
import type { FixationSide, Flag } from '../experiment/result';
import { loopChoices } from '../simulators/choice';
import { Simulation } from '../simulators/simulation';
import { square } from '../math/portable';
import { addTo, emptyTally, standardErrorOf, Z95, type Tally } from '../math/statistics';
import type { Model } from '../model/model';
import { graphOf, isConnected } from '../model/weights';
import type { Checkpoint, Job } from '../tasks/job';
import { loadChain, saveChain, type ChainState } from './chain-state';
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
}

const LEAST_TIMES = 10;

/** Enough for about twenty takeovers without selection. */
export function firstAttempts(size: number): number {
  return Math.max(1000, 20 * size);
}

function sideOf(times: Tally, attempts: number): FixationSide {
  // Wilson's interval. The standard error is taken at its centre, so that it is not 0 when no mutant succeeded.
  const widened = attempts + square(Z95);
  const centre = (times.count + square(Z95) / 2) / widened;
  const probability = times.count / Math.max(1, attempts);
  const half = (Z95 * Math.sqrt(times.count * (1 - probability) + square(Z95) / 4)) / widened;
  const timed = times.count >= LEAST_TIMES;
  return {
    probability,
    standardError: Math.sqrt((centre * (1 - centre)) / widened),
    low: times.count === 0 ? 0 : centre - half,
    high: times.count === attempts ? 1 : centre + half,
    attempts,
    meanTime: timed ? times.mean : null,
    meanTimeError: timed ? standardErrorOf(times) : null,
  };
}

/** Single mutants of each kind, followed without mutation until they take over or die out. */
export class FixationAttempts implements Job<FixationOutcome> {
  private readonly simulation: Simulation;
  private readonly slice: number;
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
    this.state = checkpoint
      ? (JSON.parse(checkpoint) as State)
      : {
          chain: saveChain(this.simulation),
          attempts: 0,
          nextLook: 2 * firstAttempts(size),
          times: [emptyTally(), emptyTally()],
          trials: 0,
          attemptTrials: 0,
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

  private runSlice(): void {
    const { simulation, state } = this;
    const { size } = simulation;
    loadChain(simulation, state.chain);
    for (let budget = this.slice; budget > 0 && state.attempts < state.nextLook;) {
      const mutant = state.attempts % 2;
      if (state.attemptTrials === 0) simulation.placeMutant(mutant);
      const trials = simulation.run(budget);
      budget -= trials + size;
      state.trials += trials;
      state.attemptTrials += trials;
      const cooperators = simulation.cooperators();
      if (cooperators % size > 0) continue;
      if (cooperators === mutant * size) addTo(state.times[mutant], state.attemptTrials / size);
      state.attempts++;
      state.attemptTrials = 0;
    }
    state.chain = saveChain(simulation);
  }

  private sides(): [FixationSide, FixationSide] {
    const { attempts, times } = this.state;
    return [sideOf(times[1], Math.floor(attempts / 2)), sideOf(times[0], Math.ceil(attempts / 2))];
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
