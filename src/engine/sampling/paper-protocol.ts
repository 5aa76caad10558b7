import type { Flag } from '../experiment/result';
import type { MethodOf } from '../experiment/schema';
import { loopChoices } from '../simulators/choice';
import { Simulation } from '../simulators/simulation';
import { square } from '../math/portable';
import { addTo, emptyTally, standardErrorOf, type Tally } from '../math/statistics';
import type { Model } from '../model/model';
import type { Checkpoint, Job } from '../tasks/job';
import { loadChain, saveChain, type ChainState } from './chain-state';
import type { Measurement } from './stopping';
import { sliceTrials } from './schedule';

interface State {
  chain: ChainState;
  samples: Tally;
  /** Of the sample under way. */
  trials: number;
  cooperators: number;
  /** The least and the greatest sample. */
  range?: [number, number];
}

/** In relaxation times of 1/(2μ) steps. The paper's own settings give 11.8. */
const LEAST_BURN_IN = 5;
/** Among this many samples, chance all but never gives one of them this part of the variance; a rare event does. */
const MANY_SAMPLES = 50;
const MOST_FROM_ONE = 0.5;

/** Independent samples from fair coin flips, each averaged over its last steps. */
export class PaperProtocol implements Job<Measurement> {
  private readonly simulation: Simulation;
  private readonly slice: number;
  private readonly state: State;

  constructor(
    private readonly model: Model,
    seedName: string,
    private readonly method: MethodOf<'paper'>,
    checkpoint?: Checkpoint,
  ) {
    this.simulation = new Simulation(model, seedName);
    const { size } = this.simulation;
    this.slice = sliceTrials(size, loopChoices(model)[0].cyclesPerTrial + 200 / size);
    this.state = checkpoint
      ? (JSON.parse(checkpoint) as State)
      : { chain: saveChain(this.simulation), samples: emptyTally(), trials: 0, cooperators: 0 };
  }

  advance(): Measurement | undefined {
    const { simulation, state } = this;
    const { steps, measured, samples } = this.method;
    const { size } = simulation;
    loadChain(simulation, state.chain);
    for (let budget = this.slice; budget > 0 && state.samples.count < samples;) {
      if (state.trials === 0) simulation.randomise();
      const nextMeasured = size * Math.max(steps - measured + 1, Math.floor(state.trials / size) + 1);
      const trials = simulation.run(Math.min(budget, nextMeasured - state.trials));
      budget -= trials;
      if ((state.trials += trials) < nextMeasured) continue;
      state.cooperators += simulation.cooperators();
      if (state.trials < size * steps) continue;
      const sample = state.cooperators / (size * measured);
      addTo(state.samples, sample);
      state.range = [Math.min(sample, state.range?.[0] ?? 1), Math.max(sample, state.range?.[1] ?? 0)];
      state.trials = state.cooperators = 0;
    }
    state.chain = saveChain(simulation);
    if (state.samples.count < samples) return undefined;
    simulation.release();
    return {
      mean: state.samples.mean,
      standardError: standardErrorOf(state.samples),
      trials: samples * steps * size,
      flags: this.flags(),
      limited: false,
    };
  }

  private flags(): Flag[] {
    const { steps, measured } = this.method;
    if ((steps - measured) * 2 * this.model.mu < LEAST_BURN_IN) return ['short-burn-in'];
    const { samples, range = [] } = this.state;
    const greatest = Math.max(0, ...range.map((sample) => square(sample - samples.mean)));
    const restsOnOne = samples.count >= MANY_SAMPLES && greatest > MOST_FROM_ONE * samples.squares;
    return samples.squares === 0 || restsOnOne ? ['rare-events'] : [];
  }

  checkpoint(): Checkpoint {
    return JSON.stringify(this.state);
  }

  progress(): number {
    const { samples, trials } = this.state;
    return (samples.count + trials / (this.method.steps * this.simulation.size)) / this.method.samples;
  }
}
