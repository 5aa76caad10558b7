import type { Flag } from '../experiment/result';
import type { MethodOf } from '../experiment/schema';
import { loopChoices } from '../simulators/choice';
import { Simulation } from '../simulators/simulation';
import { addTo, emptyTally, restsOnFew, standardErrorOf, type Tally } from '../math/statistics';
import type { Model } from '../model/model';
import type { Checkpoint, Job } from '../tasks/job';
import { loadChain, saveChain, type ChainState } from './chain-state';
import { followedShares } from './observer';
import { withShares, type Measurement } from './stopping';
import { neutralRate, sliceTrials } from './schedule';

/** What is known of one strategy's share. */
interface Share {
  samples: Tally;
  /** Its players, summed over the measured steps of the sample under way. */
  cooperators: number;
  /** The least and the greatest sample. */
  range?: [number, number];
}

/** It is itself the first strategy's share. */
interface State extends Share {
  chain: ChainState;
  /** Of the sample under way. */
  trials: number;
  /** Among three or more strategies. */
  others?: Share[];
}

/** In neutral relaxation times. The paper's own settings give 11.8. */
const LEAST_BURN_IN = 5;

const noShare = (): Share => ({ samples: emptyTally(), cooperators: 0 });

function restsOnRareEvents({ samples, range }: Share): boolean {
  return samples.squares === 0 || restsOnFew(samples, range ?? []);
}

/** Independent samples from sites that take any strategy with equal chance, each averaged over its last steps. */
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
    const { size, strategyCount } = this.simulation;
    const others = Array.from({ length: followedShares(strategyCount) - 1 }, noShare);
    this.slice = sliceTrials(size, loopChoices(model)[0].cyclesPerTrial + 200 / size);
    this.state = checkpoint
      ? (JSON.parse(checkpoint) as State)
      : { chain: saveChain(this.simulation), trials: 0, ...noShare(), ...(others.length > 0 && { others }) };
  }

  advance(): Measurement | undefined {
    const { simulation, state } = this;
    const { steps, measured, samples } = this.method;
    const { size } = simulation;
    const shares: Share[] = [state, ...(state.others ?? [])];
    loadChain(simulation, state.chain);
    for (let budget = this.slice; budget > 0 && state.samples.count < samples;) {
      if (state.trials === 0) simulation.randomise();
      const nextMeasured = size * Math.max(steps - measured + 1, Math.floor(state.trials / size) + 1);
      const trials = simulation.run(Math.min(budget, nextMeasured - state.trials));
      budget -= trials;
      if ((state.trials += trials) < nextMeasured) continue;
      if (shares.length === 1) state.cooperators += simulation.cooperators();
      else simulation.counts().forEach((count, strategy) => (shares[strategy].cooperators += count));
      if (state.trials < size * steps) continue;
      for (const share of shares) {
        const sample = share.cooperators / (size * measured);
        addTo(share.samples, sample);
        share.range = [Math.min(sample, share.range?.[0] ?? 1), Math.max(sample, share.range?.[1] ?? 0)];
        share.cooperators = 0;
      }
      state.trials = 0;
    }
    state.chain = saveChain(simulation);
    if (state.samples.count < samples) return undefined;
    simulation.release();
    return {
      ...withShares(
        shares.map((share) => share.samples.mean),
        shares.map((share) => standardErrorOf(share.samples)),
      ),
      trials: samples * steps * size,
      flags: this.flags(shares),
      limited: false,
    };
  }

  private flags(shares: Share[]): Flag[] {
    const { steps, measured } = this.method;
    if ((steps - measured) * neutralRate(this.model) < LEAST_BURN_IN) return ['short-burn-in'];
    return shares.some(restsOnRareEvents) ? ['rare-events'] : [];
  }

  checkpoint(): Checkpoint {
    return JSON.stringify(this.state);
  }

  progress(): number {
    const { samples, trials } = this.state;
    return (samples.count + trials / (this.method.steps * this.simulation.size)) / this.method.samples;
  }
}
